import { expect, test } from 'vitest';
import { keysOf, treeOf, upTo } from './support.js';

function logged(keys, compare) {
  const log = [];
  const note = (item) => log.push(item);
  return { log, tree: treeOf(keys, { compare, disposeKey: note, disposeValue: note }) };
}

test('set and replace dispose the old value, then the key that is not kept', () => {
  const { log, tree } = logged(['a'], (a, b) => a.localeCompare(b, 'en', { sensitivity: 'base' }));
  tree.set('A', 1).replace('Á', 2);
  expect(log).toEqual(['va', 'A', 1, 'a']);
  expect([...tree]).toEqual([['Á', 2]]);
});

test('nothing identical to what is kept is disposed', () => {
  const { log, tree } = logged([1]);
  tree.set(1, 'v1').replace(1, 'v1').set(2, NaN).set(2, NaN);
  expect(log).toEqual([]);
});

test('removal disposes the key, then the value, in ascending order; steal disposes nothing', () => {
  const { log, tree } = logged(upTo(6));
  tree.steal(0);
  tree.delete(3);
  tree.deleteRange({ gt: 3, reverse: true });
  tree.clear();
  expect(log.join(' ')).toBe('3 v3 4 v4 5 v5 1 v1 2 v2');
});

test('a refused entry stays with the caller', () => {
  const { log, tree } = logged([1]);
  expect(() => tree.set('a', 'mine')).toThrow(TypeError);
  expect(log).toEqual([]);
});

test('a dispose function sees the finished change, and may make another', () => {
  const seen = [];
  const disposeKey = (key) => {
    seen.push(keysOf(tree));
    if (key < 10) tree.set(key + 10, 0);
  };
  const tree = treeOf([1, 2, 3], { disposeKey });
  tree.deleteRange({ lt: 3 });
  tree.clear();
  expect(seen).toEqual([[3], [3, 11], [], [13], [13]]);
});

test('one that throws stops neither the change nor the others', () => {
  const values = [];
  const disposeKey = (key) => {
    throw key;
  };
  const tree = treeOf(['a', 'b', 'c'], { disposeKey, disposeValue: (value) => values.push(value) });
  expect(() => tree.delete('a')).toThrow('a');
  expect(() => tree.clear()).toThrow(expect.objectContaining({ name: 'AggregateError', errors: ['b', 'c'] }));
  expect([tree.size, values]).toEqual([0, ['va', 'vb', 'vc']]);
});
