import { BalancedTree } from '@heddle/btree';
import { expect, test } from 'vitest';
import { abridge, replay } from '../src/recording.js';

// The recording's keys are numbers. Each kind of key below sorts as they do, and takes its own path through the tree.
const OBJECTS = {
  toKey: (number) => ({ number }),
  toNumber: (key) => key.number,
  compare: (a, b) => a.number - b.number,
};
const DATES = { toKey: (number) => new Date(number), toNumber: Number };
const NUMBERS = { toKey: (number) => number / 4 - 20, toNumber: (key) => (key + 20) * 4 };
const BIGINTS = { toKey: (number) => 2n ** 60n + BigInt(number), toNumber: (key) => Number(key - 2n ** 60n) };
const STRINGS = {
  toKey: (number) => `key ${String(number).padStart(4, '0')}`,
  toNumber: (key) => Number(key.slice(4)),
};

/** The calls of judge/tree.c. */
function callsFor({ toKey, toNumber, compare }, Tree = BalancedTree) {
  const serials = new WeakMap();
  const nameOf = (key) => (serials.has(key) ? [`k${serials.get(key)}`] : []);
  const disposed = [];
  const tree = new Tree([], {
    compare,
    disposeKey: (key) => disposed.push(...nameOf(key)),
    disposeValue: (value) => disposed.push(`v${value}`),
  });
  let serial = 0;

  const show = (entry) => (entry ? `${toNumber(entry.key)}:${entry.value}` : 'none');
  const add = (method, number) => {
    const key = toKey(number);
    serial++;
    if (typeof key === 'object') serials.set(key, serial);
    tree[method](key, serial);
    return disposed.splice(0);
  };
  const take = (method, number) => {
    const found = tree[method](toKey(number));
    return [...disposed.splice(0), Number(found)];
  };
  const list = (order, last) => {
    const numbers = [];
    tree.traverse((key) => {
      numbers.push(toNumber(key));
      return toNumber(key) === last;
    }, order);
    return numbers;
  };

  return {
    insert: (number) => add('set', number),
    replace: (number) => add('replace', number),
    remove: (number) => take('delete', number),
    steal: (number) => take('steal', number),
    clear() {
      tree.clear();
      return disposed.splice(0);
    },
    shape: () => [
      abridge([tree.size, tree.height, ...['in', 'pre', 'post'].flatMap((order) => ['/', ...list(order)])]),
    ],
    lookup(number) {
      const entry = tree.getEntry(toKey(number));
      return entry ? [show(entry), ...nameOf(entry.key), show(entry.previous()), show(entry.next())] : [show(entry)];
    },
    bounds: (number) => [tree.lowerBound(toKey(number)), tree.upperBound(toKey(number))].map(show),
    search: (tens) => [show(tree.search((key) => tens - Math.floor(toNumber(key) / 10)))],
    ends: () => [tree.first(), tree.last()].map(show),
    foreach: (last) => [abridge(list('in', last))],
  };
}

/** Equal primitives cannot be told apart, so what GLib says about which of two keys it kept does not apply to them. */
const withoutKeyNames = (answer) => answer.replace(/ ?k\d+/g, '').trim();

test.each([
  ['objects with a comparator', OBJECTS, undefined],
  ['Dates', DATES, undefined],
  ['numbers', NUMBERS, withoutKeyNames],
  ['bigints too close for a float to tell apart', BIGINTS, withoutKeyNames],
  ['strings with a common start', STRINGS, withoutKeyNames],
])('a BalancedTree of %s answers as GTree does', (_, kind, expected) => {
  const calls = callsFor(kind);
  expect(replay('tree', calls, expected)).toEqual(new Set(Object.keys(calls)));
});

test('the replay catches a tree with the right entries in another shape', () => {
  class Reshaped extends BalancedTree {
    traverse(visit, order) {
      return BalancedTree.fromSorted(this).traverse(visit, order);
    }
  }
  expect(() => replay('tree', callsFor(DATES, Reshaped))).toThrow(/to "shape" GLib answers/);
});

test('the replay catches a tree that keeps the wrong one of two equal keys', () => {
  class Replacing extends BalancedTree {
    set(key, value) {
      return this.replace(key, value);
    }
  }
  expect(() => replay('tree', callsFor(DATES, Replacing))).toThrow(/to "insert \d+" GLib answers/);
});
