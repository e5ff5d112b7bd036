import assert from 'node:assert';
import { BalancedTree } from '@heddle/btree';
import { Bytes } from '@heddle/bytes';
import lodash from 'lodash';
import { describe, expect, test, vi } from 'vitest';
import { KINDS } from './support.js';

const { cloneDeep } = lodash;
const PLACES = Object.entries({
  alone: cloneDeep,
  nested: (value) => cloneDeep({ list: [value] }).list[0],
  frozen: (value) => cloneDeep(Object.freeze(value)),
});

describe.each(KINDS)('%s', (kind, { make, read }) => {
  test('is refused by structuredClone', () => {
    expect(() => structuredClone(make('text'))).toThrow(expect.objectContaining({ name: 'DataCloneError' }));
  });

  if (kind === 'entry') {
    test.each(PLACES)('gets a copy of its key and value from cloneDeep, %s', (_, copy) => {
      expect(copy(make('text')).toJSON()).toEqual({ key: 1, value: { text: 'text' } });
    });
    return;
  }

  if (['leaf', 'branch'].includes(kind)) {
    test.each(PLACES)('is refused by cloneDeep, %s', (_, copy) => {
      expect(() => copy(make('text'))).toThrow(/A deep copy of a .* would not work|frozen node/);
    });
    return;
  }

  test.each(PLACES)('gets a working copy of its own from cloneDeep, %s', (_, copy) => {
    const original = make('text');
    const copied = copy(original);
    expect(copied).not.toBe(original);
    assert.deepStrictEqual(copied, original);
    expect(read(copy(copied))).toBe('text');
    expect(read(copied)).toBe('text');
    assert.deepStrictEqual(original, make('text'));
    expect({}.toString.call(original)).toMatch(/Tree|Bytes|Map/);
  });
});

test("a tree's copy has copies of its keys and values, its cycles and its class, and no dispose functions", () => {
  class Index extends BalancedTree {}
  const disposeValue = vi.fn();
  const tree = new Index([], { compare: Bytes.compare, disposeValue });
  const value = { tree };
  tree.set(Bytes.from('a'), value);
  const copy = cloneDeep(tree);
  expect(copy).toBeInstanceOf(Index);
  expect(copy.get(Bytes.from('a'))).not.toBe(value);
  expect(copy.get(Bytes.from('a')).tree).toBe(copy);
  copy.clear();
  expect([tree.size, disposeValue.mock.calls]).toEqual([1, []]);
});

test('an empty tree and large bytes are copied whole', () => {
  expect(cloneDeep(new BalancedTree()).set(1, 2).size).toBe(1);
  const large = Bytes.concat([new Uint8Array(2 ** 20), 'end']);
  const copy = cloneDeep(large);
  copy.toUint8Array().fill(1);
  expect(large.equals(copy)).toBe(true);
});
