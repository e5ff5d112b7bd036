import { Bytes } from '@heddle/bytes';
import { registerClass, SharedCache } from '@heddle/cache';
import { rejection, runProgram, thrown } from '@heddle/check-support';
import { describe, expect, test } from 'vitest';
import { expiry, range } from './support.js';

describe('keys and values', () => {
  test('kinds of key mix, and come back from iteration as they went in', () => {
    const cache = new SharedCache();
    const keys = [
      1,
      '1',
      Bytes.from('1'),
      '',
      'a',
      'a\0',
      -0.5,
      '\ud800',
      '界'.repeat(4096),
      Bytes.from(new Uint8Array(4096)),
    ];
    for (const [i, key] of keys.entries()) cache.set(key, i);
    expect(keys.map((key) => cache.get(key))).toEqual(range(keys.length));
    expect([...cache].sort((a, b) => a[1] - b[1]).map(([key]) => key)).toEqual(keys);
    expect([[...cache.keys()].length, [...cache.values()].length, cache.size]).toEqual(Array(3).fill(keys.length));
  });

  test('get gives a copy', () => {
    const value = { at: new Date(5), tags: new Set(['a']), nothing: null };
    const cache = new SharedCache().set('a', value);
    cache.get('a').tags.clear();
    expect(cache.get('a')).toEqual(value);
  });

  test('delete and clear remove, and tell what was there', () => {
    const cache = new SharedCache().set('a', 1).set('b', 2);
    expect([cache.delete('a'), cache.delete('a'), cache.has('a'), cache.has('b')]).toEqual([true, false, false, true]);
    cache.clear();
    expect([cache.size, cache.get('b'), cache.stats.bytes, cache.set('b', 3).get('b')]).toEqual([0, undefined, 0, 3]);
  });

  test('a getter, and the decode of a class, may use the cache', () => {
    const cache = new SharedCache();
    class Box {}
    registerClass(Box, { encode: () => cache.add('encoded', 1), decode: (n) => [n, cache.add('decoded', 1)] });
    cache.set('a', new Box());
    expect([cache.get('a'), thrown(() => cache.add('a', 1)), cache.get('decoded')]).toEqual([
      [1, 1],
      expect.any(TypeError),
      1,
    ]);
  });

  test('a loop may change the cache, and meets each key that stays once', () => {
    const cache = new SharedCache({ maxBytes: 65536 });
    for (const key of range(300)) cache.set(key, 0);
    for (const [key, value] of cache) key % 2 ? cache.delete(key) : cache.set(key, value + 1);
    expect([...cache.values()]).toEqual(Array(150).fill(1));
  });
});

describe('time', () => {
  test('an expired entry is given by no call', async () => {
    const cache = new SharedCache({ ttl: 1 }).set('a', 1).set('b', 2, 0);
    await expiry(cache, 'a');
    expect([cache.get('a'), cache.getRemainingTTL('a'), [...cache.keys()], [...cache], cache.delete('a')]).toEqual([
      undefined,
      0,
      ['b'],
      [['b', 2]],
      false,
    ]);
  });

  test("a call's ttl wins over the cache's, and a new set starts it again", () => {
    const hours = (key) => Math.ceil(cache.getRemainingTTL(key) / 3.6e6);
    const cache = new SharedCache({ ttl: 3.6e6 }).set('default', 0).set('number', 0, 7.2e6).set('never', 0, { ttl: 0 });
    cache.set('again', 0, 1).set('again', 0, { ttl: 3.6e12 });
    expect(['default', 'number', 'never', 'again', 'missing'].map(hours)).toEqual([1, 2, Infinity, 1e6, 0]);
  });

  test('add starts its ttl only when it makes the key', async () => {
    const cache = new SharedCache();
    expect([cache.add('a', 2, { ttl: 3.6e6 }), cache.add('a', 0.5, { ttl: 7.2e6 })]).toEqual([2, 2.5]);
    expect(cache.getRemainingTTL('a')).toBeLessThanOrEqual(3.6e6);
    cache.add('b', 5, { ttl: 1 });
    await expiry(cache, 'b');
    expect([cache.add('b', 1), cache.getRemainingTTL('b')]).toEqual([1, Infinity]);
  });
});

test('stats count get alone, and evictions', () => {
  const cache = new SharedCache({ maxEntries: 2 }).set('a', 1);
  void [cache.get('a'), cache.get('a'), cache.get('b'), cache.has('a'), cache.has('b'), [...cache]];
  cache.set('b', 1).set('c', 1).delete('c');
  expect(cache.stats).toEqual({ hits: 2, misses: 1, evictions: 1, bytes: 64 });
});

describe('refusals', () => {
  test.each([
    [{ maxBytes: 1023 }, RangeError],
    [{ maxBytes: '1' }, TypeError],
    [{ maxEntries: 0 }, RangeError],
    [{ ttl: -1 }, RangeError],
    [{ name: 1 }, TypeError],
  ])('of the option %o', (options, Type) => {
    const error = thrown(() => new SharedCache(options));
    expect([error, error.message]).toEqual([expect.any(Type), expect.stringContaining(Object.keys(options)[0])]);
  });

  test('of a key, a value or a ttl change nothing', async () => {
    const cache = new SharedCache().set('a', 'text');
    const calls = [
      ...['get', 'has', 'delete', 'getRemainingTTL', 'set', 'add'].map((call) => () => cache[call]({}, 1)),
      ...[undefined, new SharedArrayBuffer(4), () => {}].map((value) => () => cache.set('a', value)),
      () => cache.set('a', 1, '5'),
      () => cache.add('a', 1),
      () => cache.add('b', '1'),
    ];
    for (const call of calls) expect(call).toThrow(TypeError);
    expect(() => cache.set('x'.repeat(4097), 1)).toThrow(RangeError);
    expect(() => cache.set('a', 1, Number.NaN)).toThrow(RangeError);
    const fetches = [
      [{}, () => 1],
      ['b'],
      ['b', () => 1, { onError: 1 }],
      ['b', () => 1, { staleFor: '1' }],
      ['b', () => new SharedArrayBuffer(4)],
    ];
    for (const args of fetches) expect(await rejection(cache.fetch(...args))).toBeInstanceOf(TypeError);
    expect([...cache]).toEqual([['a', 'text']]);
  });

  test('add warns too, of a key for which the whole cache is too small', () => {
    const { stdout, stderr } = runProgram(`import { SharedCache } from '@heddle/cache';
      const cache = new SharedCache({ maxBytes: 1024 });
      console.log(cache.add('k'.repeat(2000), 1), cache.size);`);
    expect([stdout, stderr]).toEqual(['1 0\n', expect.stringContaining('HEDDLE_VALUE_TOO_LARGE')]);
  });

  test('a value above a quarter of maxBytes takes the old one with it, with one warning', () => {
    const { stdout, stderr } = runProgram(`import { SharedCache } from '@heddle/cache';
      const cache = new SharedCache({ maxBytes: 4096 }).set('a', 'x'.repeat(1000)).set('b', 1);
      console.log(cache.has('a'), cache.set('a', 'x'.repeat(1100)).set('c', 'x'.repeat(9000)).has('a'), cache.size);
      console.log(cache.set('k'.repeat(4096), 1).size);`);
    expect([stdout, stderr.match(/HEDDLE_VALUE_TOO_LARGE/g).length]).toEqual(['true false 1\n1\n', 1]);
  });
});
