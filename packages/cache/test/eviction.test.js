import { SharedCache } from '@heddle/cache';
import { expect, test } from 'vitest';
import { expiry, range } from './support.js';

const shareKept = (cache, keys) => keys.filter((key) => cache.has(key)).length / keys.length;
const use = (cache, key) => cache.get(key) ?? cache.set(key, 0);

test.each([{ maxEntries: 1000 }, { maxBytes: 72_000 }])('a scan leaves the popular keys: %o', (options) => {
  const cache = new SharedCache(options);
  const popular = range(500);
  for (const key of [...popular, ...popular, ...range(20_000, 1000)]) use(cache, key);
  expect(shareKept(cache, popular)).toBeGreaterThan(0.99);
});

test('has and iteration do not count as use', () => {
  const cache = new SharedCache({ maxEntries: 100 });
  for (const key of range(100)) cache.set(key, 0).has(key);
  void [...cache];
  for (const key of range(100, 100)) cache.set(key, 0);
  expect(shareKept(cache, range(100))).toBe(0);
});

test('a key that returns soon after its eviction outlasts the next scan', () => {
  const cache = new SharedCache({ maxEntries: 1000 });
  const early = range(100);
  for (const key of [...range(1100), ...early, ...range(5000, 2000)]) use(cache, key);
  expect(shareKept(cache, early)).toBeGreaterThan(0.8);
});

test('keys that were popular once give way to those that are now', () => {
  const cache = new SharedCache({ maxEntries: 1000 });
  for (const from of [0, 5000])
    for (let round = 0; round < 6; round++) for (const key of range(800, from)) use(cache, key);
  expect(shareKept(cache, range(800, 5000))).toBeGreaterThan(0.95);
});

test('a new value is kept even if every other entry is in use', () => {
  const cache = new SharedCache({ maxEntries: 2000 });
  for (const key of range(8000)) use(cache, key % 2000);
  expect([cache.set('new', 1).get('new'), cache.size]).toEqual([1, 2000]);
});

test.each([0, 3.6e6])('values of 1 kB fill 70% of maxBytes as sizes shift, with a ttl of %i', (ttl) => {
  const maxBytes = 2 ** 20;
  const cache = new SharedCache({ maxBytes, ttl });
  const fill = (label, size) => {
    // Reading every third key makes entries leave in another order than they came, which cuts the free memory up.
    for (const i of range((4 * maxBytes) / (size + 64)))
      cache.set(`${label}:${i}`, 'x'.repeat(size)).get(`${label}:${i - (i % 3)}`);
  };
  for (const [round, size] of [1, 100_000, 1].entries()) {
    fill(`other ${round}`, size);
    for (const i of range(12_000)) cache.set(`${round}/${i}`, 'y'.repeat(1024)).get(`${round}/${i}`);
    const payload = [...cache.values()].reduce((sum, value) => sum + (value.length === 1024 ? 1024 : 0), 0);
    expect(payload / maxBytes).toBeGreaterThan(0.7);
    expect(cache.stats.bytes).toBeLessThanOrEqual(maxBytes);
  }
});

test('expired entries go before live ones, wherever they lie', async () => {
  const cache = new SharedCache({ maxEntries: 900 });
  for (const key of range(900)) cache.set(key, 0, [0, 3.6e6, 20][key % 3]);
  await expiry(cache, 899);
  for (const key of range(300, 1000)) cache.set(key, 0);
  expect([[...cache.keys()].length, cache.stats.evictions]).toEqual([900, 0]);
});
