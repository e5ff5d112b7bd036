import { expect, onTestFinished, test, vi } from 'vitest';
import { DefaultOrder } from '../src/default-order.ts';
import { add, assertAvl, keysOf, treeOf, upTo } from './support.js';

// The real limit takes gigabytes to reach.
vi.mock('../src/layout.ts', async (original) => ({ ...(await original()), MAX_SIZE: 50_000 }));

function drop(order, key) {
  order.remove(order.find(key));
  order.trim();
}

test('a full tree refuses a new key, and takes one again after a deletion', () => {
  const tree = treeOf(upTo(50_000));
  expect(() => tree.set(-1, 0)).toThrow(new RangeError('A BalancedTree holds at most 50000 entries'));
  expect([tree.set(0, 'new').size, tree.has(-1)]).toEqual([50_000, false]);
  tree.delete(7);
  expect(keysOf(tree.set(-1, 0).range({ lt: 1 }))).toEqual([-1, 0]);
  assertAvl(tree);
});

test('storage stays in proportion to the size, on the way up and down', () => {
  const order = new DefaultOrder();
  const slack = (factor) => order.words.byteLength - 32 * (factor * order.size + 64);
  let worst = -Infinity;
  for (const key of upTo(45_000)) {
    add(order, key);
    worst = Math.max(worst, slack(order.size < 2 ** 15 ? 2 : 1.5));
  }
  for (const key of upTo(45_000)) {
    drop(order, key);
    worst = Math.max(worst, slack(8));
  }
  expect(worst).toBeLessThanOrEqual(0);
});

test.each([1, 2])('a tree stays whole when allocation %i of a move fails', (failing) => {
  const tree = treeOf(upTo(1000));
  const entry = tree.getEntry(998);
  let allocations = 0;
  const construct = (target, args) => {
    if (++allocations === failing) throw new RangeError('Array buffer allocation failed');
    return new target(...args);
  };
  vi.stubGlobal('Int32Array', new Proxy(Int32Array, { construct }));
  onTestFinished(vi.unstubAllGlobals);

  expect(() => upTo(990).every((key) => tree.delete(key))).toThrow('allocation failed');
  expect(keysOf(tree)).toEqual(upTo(1000).slice(-tree.size));
  expect([entry.next()?.key, tree.get(999)]).toEqual([999, 'v999']);
  assertAvl(tree);
});

test('a removed node lets go of its key and value, and its record is used again', () => {
  const order = new DefaultOrder();
  for (const key of upTo(100)) add(order, key);
  const node = order.find(50);
  drop(order, 50);
  expect([order.key(node), order.value(node)]).toEqual([undefined, undefined]);
  add(order, 500);
  expect(order.find(500)).toBe(node);
});

test('empty trees share one record, which stays blank', () => {
  const { words } = new DefaultOrder();
  const tree = treeOf([1, 2]);
  tree.clear();
  tree
    .clone()
    .set(1, 0)
    .difference([[1, 0]])
    .set(2, 0);
  expect(new DefaultOrder().words).toBe(words);
  expect(words.some(Boolean)).toBe(false);
});
