import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'vitest';
import { BalancedTree } from '../src/index.ts';
import { assertAvl, keysIn } from './support.js';

const natural = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const small = fc.integer({ min: -40, max: 40 });
const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 3 });

const KINDS = {
  'numbers and bigints': {
    key: fc.oneof(
      small,
      small.map(BigInt),
      small.map((n) => (n + 0.5) / 4),
      small.map((n) => 2 ** 53 + n),
      small.map((n) => 2n ** 53n + BigInt(n)),
      fc.constantFrom(Infinity, -Infinity, 10n ** 400n, -(10n ** 400n), Number.MAX_VALUE, Number.MIN_VALUE),
    ),
  },
  // Around the edges of the cached prefix: its length, its largest digit, and NUL beside the end of a string.
  strings: {
    key: fc
      .tuple(fc.constantFrom('', 'prefi', 'prefix!'), text('\0', 'a', '~', '\x7f', '\x80', 'é', '\ud83d', '\uffff'))
      .map((parts) => parts.join('')),
  },
  Dates: { key: small.map((n) => new Date(n * 2e14)) },
  'a descending comparator': { key: small, compare: (a, b) => b - a },
};

/** What a tree should be: a sorted array of pairs. */
class Model {
  pairs = [];

  constructor(compare) {
    this.compare = compare;
  }

  indexOf(key) {
    return this.pairs.findIndex(([stored]) => this.compare(stored, key) === 0);
  }

  put(key, value, takeKey) {
    const pair = this.pairs[this.indexOf(key)];
    if (pair) pair.splice(0, 2, takeKey ? key : pair[0], value);
    else this.pairs = [...this.pairs, [key, value]].sort(([a], [b]) => this.compare(a, b));
  }

  within({ gt, gte, lt, lte }) {
    const passes = (key, bound, test) => bound === undefined || test(this.compare(key, bound));
    return this.pairs.filter(
      ([key]) =>
        passes(key, gt, (sign) => sign > 0) &&
        passes(key, gte, (sign) => sign >= 0) &&
        passes(key, lt, (sign) => sign < 0) &&
        passes(key, lte, (sign) => sign <= 0),
    );
  }

  remove(bounds) {
    const doomed = this.within(bounds);
    this.pairs = this.pairs.filter((pair) => !doomed.includes(pair));
    return doomed.length;
  }
}

const pairOf = (entry) => entry && [entry.key, entry.value];

function assertAgree(tree, model, key, bounds) {
  assert.deepEqual([...tree], model.pairs);
  assertAvl(tree);
  const index = model.indexOf(key);
  assert.equal(tree.indexOf(key), index);
  assert.equal(tree.has(key), index >= 0);
  assert.equal(tree.get(key), model.pairs[index]?.[1]);
  assert.deepEqual(pairOf(tree.at(index)), model.pairs.at(index));
  assert.deepEqual(pairOf(tree.lowerBound(key)), model.within({ gte: key })[0]);
  assert.deepEqual(pairOf(tree.upperBound(key)), model.within({ gt: key })[0]);
  assert.deepEqual(pairOf(tree.floor(key)), model.within({ lte: key }).at(-1));
  assert.deepEqual(pairOf(tree.before(key)), model.within({ lt: key }).at(-1));
  assert.deepEqual([...tree.range(bounds)], model.within(bounds));
  assert.deepEqual([...tree.range({ ...bounds, reverse: true })], model.within(bounds).reverse());
}

test.each(Object.entries(KINDS))(
  'a tree of %s, its entries and an iterator follow the model',
  (_, { key, compare }) => {
    const end = (...names) =>
      fc.tuple(fc.constantFrom(...names), key).map(([name, at]) => (name ? { [name]: at } : {}));
    const step = fc.record({
      call: fc.constantFrom(...'set set set set set set replace replace delete steal deleteAt deleteAt'.split(' ')),
      sweep: fc.nat(60),
      key,
      bounds: fc.tuple(end('gt', 'gte', ''), end('lt', 'lte', '')).map(([low, high]) => ({ ...low, ...high })),
    });

    const property = fc.property(fc.array(key, { size: '+1' }), fc.array(step, { size: '+1' }), (initial, steps) => {
      const tree = new BalancedTree([], { compare });
      const model = new Model(compare ?? natural);
      for (const key of initial) {
        tree.set(key, -1);
        model.put(key, -1);
      }
      const held = new Map();
      let iterator = tree.entries();
      let last;

      for (const [value, { call, sweep, key, bounds }] of steps.entries()) {
        if (sweep === 0) {
          assert.equal(tree.deleteRange(bounds), model.remove(bounds));
        } else if (call === 'set' || call === 'replace') {
          tree[call](key, value);
          model.put(key, value, call === 'replace');
        } else {
          const doomed = call === 'deleteAt' ? (model.pairs[sweep % model.pairs.length]?.[0] ?? key) : key;
          assert.equal(tree[call.replace('At', '')](doomed), model.remove({ gte: doomed, lte: doomed }) === 1);
        }
        assertAgree(tree, model, key, bounds);

        if (sweep % 8 === 1 && tree.size > 0) held.set(tree.at(sweep % tree.size), model.pairs[sweep % tree.size]);
        for (const [entry, pair] of held) {
          assert.deepEqual(pairOf(entry), pair);
          assert.deepEqual(pairOf(entry.next()), model.within({ gt: pair[0] })[0]);
          assert.deepEqual(pairOf(entry.previous()), model.within({ lt: pair[0] }).at(-1));
        }

        const yielded = iterator.next().value;
        assert.deepEqual(yielded, model.within({ gt: last })[0]);
        last = yielded?.[0];
        if (!yielded) iterator = tree.entries();
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  },
);

test('whole trees that are made at once are sound, and stay so when changed', () => {
  const keys = fc.uniqueArray(small, { size: '+1', maxLength: 60 });
  const property = fc.property(keys, keys, (ours, theirs) => {
    const pairs = (list, value) => list.toSorted(natural).map((key) => [key, value]);
    const a = new BalancedTree(ours.map((key) => [key, 'a']));
    const b = BalancedTree.fromSorted(pairs(theirs, 'b'));
    const shared = ours.filter((key) => theirs.includes(key));
    const onlyOurs = ours.filter((key) => !theirs.includes(key));
    const all = [...new Map([...pairs(theirs, 'b'), ...pairs(ours, 'a')])].sort(([x], [y]) => x - y);

    assert.equal(b.height, Math.ceil(Math.log2(theirs.length + 1)));
    assert.deepEqual(keysIn(a.clone(), 'pre'), keysIn(a, 'pre'));
    for (const [tree, expected] of [
      [a.clone(), pairs(ours, 'a')],
      [a.union(b), all],
      [a.intersection(b), pairs(shared, 'a')],
      [a.difference(b), pairs(onlyOurs, 'a')],
      [b, pairs(theirs, 'b')],
    ]) {
      assert.deepEqual([...tree], expected);
      assertAvl(tree);
      for (const key of [...ours, ...theirs]) if (!tree.delete(key)) tree.set(key, 'c');
      assertAvl(tree);
    }
    assert.deepEqual([...a], pairs(ours, 'a'));
  });
  fc.assert(property, { seed: 2, numRuns: 150 });
});
