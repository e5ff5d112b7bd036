import { Bytes, BytesMap } from '@heddle/bytes';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BytesMap as CrowdedMap } from '../src/index.ts';
import { check } from './support.js';

// The secret hash hardly ever collides, so the source runs here with one that nearly always does.
vi.mock('../src/hash.ts', async (original) => ({ ...(await original()), secretHash: (view) => view.length % 2 }));

const keys = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 5 });
const methods = fc.constantFrom('set', 'set', 'set', 'get', 'has', 'delete', 'delete');
const calls = fc.oneof(
  { arbitrary: fc.tuple(methods, keys, fc.option(fc.nat(), { nil: undefined })), weight: 30 },
  {
    arbitrary: fc.constant(['clear', '']),
    weight: 1,
  },
);

test.each([
  ['its own hash', BytesMap],
  ['a hash that collides', CrowdedMap],
])('agrees with a Map of strings, under %s', (_, MapOfBytes) =>
  check(fc.array(calls, { maxLength: 60, size: 'max' }), (script) => {
    const [map, model] = [new MapOfBytes(), new Map()];
    for (const [method, key, value] of script) {
      const expected = model[method](key, value);
      expect(map[method](Bytes.from(`.${key}`).slice(1), value)).toBe(expected === model ? map : expected);
    }
    expect(Array.from(map, ([key, value]) => [key.toString(), value])).toEqual([...model]);
    expect(map.size).toBe(model.size);
  }),
);

test.each([
  ['short keys', 13, ''],
  ['long keys that differ at the end', 8, 'x'.repeat(20_001)],
])('compares about one key for each look-up, among %s that collide under hash()', (_, blocks, prefix) => {
  // 33 * 'a' + 'z' = 33 * 'b' + 'Y', so all strings of these two blocks have one hash.
  const spell = (n) => n.toString(2).padStart(blocks, '0').replaceAll('0', 'az').replaceAll('1', 'bY');
  const colliding = Array.from({ length: 2 ** blocks }, (_, n) => Bytes.from(prefix + spell(n)));
  expect(new Set(colliding.map((key) => key.hash())).size).toBe(1);

  const equals = vi.spyOn(Bytes.prototype, 'equals');
  onTestFinished(() => equals.mockRestore());
  const map = new BytesMap(colliding.map((key, n) => [key, n]));
  expect(colliding.every((key, n) => map.get(Bytes.from(key)) === n)).toBe(true);
  expect(equals.mock.calls.length).toBeGreaterThanOrEqual(colliding.length);
  expect(equals.mock.calls.length).toBeLessThan(colliding.length * 1.1);
});

test('keeps the first of equal keys', () => {
  const first = Bytes.from('key');
  const [[key, value], ...rest] = new BytesMap([[first, 1]]).set(Bytes.from('key'), 2);
  expect(key).toBe(first);
  expect([value, rest]).toEqual([2, []]);
});

test('getOrInsert and getOrInsertComputed insert only what is missing', () => {
  const map = new BytesMap([[Bytes.from('unset'), undefined]]);
  expect(map.getOrInsert(Bytes.from('a'), 1)).toBe(1);
  expect(map.getOrInsert(Bytes.from('a'), 2)).toBe(1);
  expect(map.getOrInsert(Bytes.from('unset'), 2)).toBeUndefined();
  expect(map.getOrInsertComputed(Bytes.from('b'), (key) => map.set(Bytes.from(key), 0).size)).toBe(3);
  expect([...map.values()]).toEqual([undefined, 1, 3]);
  expect(() => map.getOrInsertComputed(Bytes.from('a'), 1)).toThrow('compute must be a function');
});

test('entries may be deleted during iteration', () => {
  const map = new BytesMap(['a', 'b', 'c'].map((key) => [Bytes.from(key), key]));
  for (const key of map.keys()) map.delete(key);
  expect(map.size).toBe(0);
});

test.each(['get', 'has', 'set', 'delete'])('%s refuses a key that is not a Bytes', (method) => {
  const map = new BytesMap([[Bytes.from('a'), 1]]);
  for (const key of ['a', Buffer.from('a'), null]) expect(() => map[method](key, 2)).toThrow(/key must be a Bytes/);
  expect([...map.values()]).toEqual([1]);
});

test('JSON is pairs of base64 and value, and never changes', () => {
  expect(JSON.stringify(new BytesMap([[Bytes.from('hi'), { n: 1 }]]))).toBe('[["aGk=",{"n":1}]]');
});
