import { describe, expect, test } from 'vitest';
import { assertAvl, keysOf, treeOf, upTo } from './support.js';

describe('iteration', () => {
  test.each([
    ['for...of', (tree, visit) => Array.from(tree, ([key]) => visit(key)), upTo(500)],
    ['forEach', (tree, visit) => tree.forEach((_, key) => void visit(key)), upTo(500)],
    ['traverse', (tree, visit) => tree.traverse((key) => void visit(key)), upTo(500)],
    ['range', (tree, visit) => Array.from(tree.range({ reverse: true }), ([key]) => visit(key)), upTo(500).reverse()],
  ])('by %s leaves no key if each is deleted', (_, loop, expected) => {
    const tree = treeOf(upTo(500));
    const seen = [];
    loop(tree, (key) => seen.push(key) && tree.delete(key));
    expect([seen, tree.size]).toEqual([expected, 0]);
  });

  test('sees keys added ahead and none added behind, even across a clear', () => {
    const tree = treeOf([10, 20]);
    const keys = tree.keys();
    tree.set(5, 0);
    expect([keys.next().value, keys.next().value]).toEqual([5, 10]);
    tree.clear();
    tree.set(1, 0).set(10, 0).set(15, 0);
    expect([...keys]).toEqual([15]);
    tree.set(30, 0);
    expect(keys.next()).toEqual({ value: undefined, done: true });
  });

  test('can be taken up again after a break', () => {
    const keys = treeOf([1, 2, 3]).keys();
    const [first] = keys;
    expect([first, ...keys]).toEqual([1, 2, 3]);
  });

  test('keeps the bounds that it was given', () => {
    const bounds = { lte: new Date(2) };
    const range = treeOf([1, 2, 3].map((time) => new Date(time))).range(bounds);
    bounds.lte.setTime(0);
    expect(keysOf(range).map(Number)).toEqual([1, 2]);
  });

  test.each(['pre', 'post', 'level'])('in %s order may change values but not keys', (order) => {
    const tree = treeOf([1, 2, 3]);
    for (const change of [() => tree.set(4, 0), () => tree.delete(1), () => tree.clear()]) {
      expect(() => tree.traverse(change, order)).toThrow(/Only an 'in' traversal can add or delete keys/);
    }
    tree.traverse((key) => tree.set(key, -key), order);
    expect([...tree.set(4, -4).values()]).toEqual([-1, -2, -3, -4]);
  });
});

describe('an entry', () => {
  test('is one object, which follows its value and is read-only', () => {
    const tree = treeOf([1, 2]);
    const entry = tree.last();
    expect(tree.first().next()).toBe(entry);
    tree.set(2, 'new');
    expect(() => Object.assign(entry, { value: 'assigned' })).toThrow(TypeError);
    expect(entry.value).toBe('new');
  });

  test('keeps its key and place while all around it is deleted and the storage shrinks', () => {
    const tree = treeOf(upTo(3000));
    const held = [0, 1000, 2000].map((key) => tree.getEntry(key));
    for (const key of upTo(3000)) if (key % 1000 !== 0) tree.delete(key);
    tree.set(1000, 'new');
    expect(held.map(({ key, value }) => `${key} ${value}`)).toEqual(['0 v0', '1000 new', '2000 v2000']);
    expect(held[1].next()).toBe(held[2]);
    expect(held[1].previous()).toBe(held[0]);
    assertAvl(tree);
  });

  test.each([
    ['delete', 20],
    ['deleteRange', { gte: 20 }],
    ['clear', undefined],
  ])('after %s keeps its last value, and steps from where its key was', (method, argument) => {
    const tree = treeOf([10, 20, 30]);
    const entry = tree.getEntry(20);
    tree.set(20, 'last')[method](argument);
    tree.set(19, 0).set(20, 'again').set(21, 0);
    expect([entry.key, entry.value, entry.previous().key, entry.next().key]).toEqual([20, 'last', 19, 21]);
    expect(tree.getEntry(20).value).toBe('again');
  });
});
