// The cache beside a Map. It may forget, and must never give anything but what was set last.
import { Bytes } from '@heddle/bytes';
import { SharedCache } from '@heddle/cache';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const KEYS = [0, 1, 2, 3, 4, 5].flatMap((i) => [i, `${i}`, `${i}`.repeat(90), Bytes.from(`${i}`)]);
const HOUR = 3.6e6;
/** It is over before the next call. */
const INSTANT = 1e-6;

const index = fc.nat(KEYS.length - 1);
const ttl = fc.constantFrom(0, 0, HOUR, 5 * HOUR, INSTANT);
const value = fc.oneof(
  fc.integer(),
  fc.nat(900).map((length) => 'x'.repeat(length)),
  fc.string(),
);
const step = fc.oneof(
  { weight: 12, arbitrary: fc.tuple(fc.constant('set'), index, value, ttl) },
  { weight: 6, arbitrary: fc.tuple(fc.constant('add'), index, fc.nat(9), ttl) },
  { weight: 12, arbitrary: fc.tuple(fc.constantFrom('get', 'get', 'delete'), index) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('clear')) },
);

function run(options, mayForget, steps) {
  const cache = new SharedCache(options);
  const model = new Map();
  const remember = (i, value, ttl) => (ttl === INSTANT ? model.delete(i) : model.set(i, { value, ttl }));
  for (const [call, i, argument, ttl] of steps) {
    const [key, known] = [KEYS[i], model.get(i)];
    if (call === 'set') {
      cache.set(key, argument, ttl);
      remember(i, argument, ttl);
    } else if (call === 'add' && typeof known?.value === 'string') {
      expect(() => cache.add(key, argument, ttl)).toThrow(TypeError);
    } else if (call === 'add') {
      const sum = (known?.value ?? 0) + argument;
      expect(cache.add(key, argument, ttl)).toBe(sum);
      remember(i, sum, known?.ttl ?? ttl);
    } else if (call === 'get') {
      expect(cache.get(key)).toBe(known?.value);
    } else if (call === 'delete') {
      expect(cache.delete(key)).toBe(model.delete(i));
    } else {
      cache.clear();
      model.clear();
    }

    // Only a change that needs room may forget, and never the key that it is for.
    const mayHaveEvicted = mayForget && (call === 'set' || call === 'add');
    if (mayHaveEvicted)
      for (const other of model.keys()) if (other !== i && !cache.has(KEYS[other])) model.delete(other);
    const found = KEYS.map((key) => Math.ceil(cache.getRemainingTTL(key) / HOUR));
    expect(found).toEqual(KEYS.map((_, i) => (model.has(i) ? model.get(i).ttl / HOUR || Infinity : 0)));
    expect(cache.size).toBeLessThanOrEqual(options.maxEntries ?? Infinity);
  }

  expect(new Set(cache)).toEqual(new Set([...model].map(([i, { value }]) => [KEYS[i], value])));
  for (const key of KEYS) cache.delete(key);
  expect([cache.size, cache.stats.bytes]).toEqual([0, 0]);
}

test.each([
  [{ maxBytes: 65536 }, false],
  [{ maxBytes: 4096 }, true],
  [{ maxBytes: 65536, maxEntries: 1 }, true],
  [{ maxBytes: 4096, maxEntries: 7 }, true],
])('any calls on %o', (options, mayForget) => {
  const steps = fc.array(step, { minLength: 50, maxLength: 200 });
  fc.assert(
    fc.property(steps, (steps) => run(options, mayForget, steps)),
    { seed: 1, numRuns: 40 },
  );
});
