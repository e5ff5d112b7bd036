import { SharedCache } from '@heddle/cache';
import { rejection, runProgram, turn, until } from '@heddle/check-support';
import { describe, expect, test } from 'vitest';
import { expiry, loader, range } from './support.js';

const HOUR = 3.6e6;

test('callers of one key share one load, each gets a copy, and other keys go on', async () => {
  const cache = new SharedCache();
  const { load, calls, started } = loader();
  const callers = [cache, cache, SharedCache.fromHandle(cache.toHandle())].map((it) =>
    it.fetch('a', load, { ttl: HOUR }),
  );
  expect(await cache.fetch('b', (key) => key)).toBe('b');
  await started(1);
  calls[0].resolve({ n: 1 });
  const values = await Promise.all([...callers, cache.fetch('a', load)]);
  expect([values, new Set(values).size, calls.length]).toEqual([Array(4).fill({ n: 1 }), 4, 1]);
  expect(Math.ceil(cache.getRemainingTTL('a') / HOUR)).toBe(1);
});

test('an error goes to all who wait, undefined is given, and neither is kept', async () => {
  const cache = new SharedCache();
  const { load, calls, started } = loader();
  const failing = [0, 1].map(() => rejection(cache.fetch('a', load)));
  await started(1);
  calls[0].reject('down');
  expect(await Promise.all(failing)).toEqual(['down', 'down']);
  expect([await cache.fetch('a', () => undefined), cache.size, await cache.fetch('a', () => null)]).toEqual([
    undefined,
    0,
    null,
  ]);
});

describe.each([
  ['set', (cache) => cache.set('a', 'newer'), 'newer'],
  ['add', (cache) => cache.add('a', 1), 1],
  ['delete', (cache) => cache.delete('a'), undefined],
  ['clear', (cache) => cache.clear(), undefined],
])('%s during a load', (_, change, left) => {
  test('wins over it', async () => {
    const cache = new SharedCache();
    const { load, calls, started } = loader();
    const fetching = cache.fetch('a', load);
    await started(1);
    change(cache);
    calls[0].resolve('older');
    expect([await fetching, cache.get('a')]).toEqual(['older', left]);
  });

  test('keeps its value from a later caller', async () => {
    const cache = new SharedCache();
    const { load, calls, started } = loader();
    cache.fetch('a', load);
    await started(1);
    change(cache);
    const later = cache.fetch('a', () => 'loaded again');
    calls[0].resolve('older');
    expect([await later, cache.get('a')]).toEqual(Array(2).fill(left ?? 'loaded again'));
  });
});

test('changes to other keys do not spoil a load', async () => {
  const cache = new SharedCache({ maxBytes: 1024 });
  await cache.fetch('a', () => range(100).map((key) => cache.set(key, 0).delete(key)).length);
  expect(cache.get('a')).toBe(100);
});

test("a timeout and a signal end only their caller's wait", async () => {
  const cache = new SharedCache();
  const { load, calls } = loader();
  const stop = new AbortController();
  const leavers = [{ timeout: 1 }, { signal: stop.signal }].map((options) =>
    rejection(cache.fetch('a', load, options)),
  );
  stop.abort('enough');
  expect(await Promise.all(leavers)).toMatchObject([{ code: 'ERR_TIMEOUT' }, 'enough']);
  const patient = cache.fetch('a', load, { timeout: HOUR });
  calls[0].resolve(1);
  expect([await patient, cache.get('a'), calls.length]).toEqual([1, 1, 1]);
});

describe('a stale value', () => {
  async function staleCache(staleFor = HOUR) {
    const cache = new SharedCache();
    await cache.fetch('a', () => 'old', { ttl: 1, staleFor });
    await expiry(cache, 'a');
    return cache;
  }

  test('is given at once, while one caller loads anew', async () => {
    const cache = await staleCache();
    const { load, calls } = loader();
    const fetch = () => cache.fetch('a', load, { staleFor: HOUR });
    expect([await fetch(), await fetch(), cache.get('a')]).toEqual(['old', 'old', undefined]);
    await turn();
    calls[0].resolve('new');
    await until(() => cache.has('a'));
    expect([await fetch(), calls.length]).toEqual(['new', 1]);
  });

  test('stays if that fails, and the error goes to onError', async () => {
    const cache = await staleCache();
    const errors = [];
    const fetch = () =>
      cache.fetch('a', () => Promise.reject('down'), { staleFor: HOUR, onError: (...it) => errors.push(it) });
    expect(await fetch()).toBe('old');
    await until(() => errors.length > 0);
    expect([errors[0], await fetch()]).toEqual([['down', 'a'], 'old']);
  });

  test('is given only while both the call that stored it and this one allow', async () => {
    const [lenient, strict, deleted] = [await staleCache(), await staleCache(0), await staleCache()];
    deleted.delete('a');
    expect(await lenient.fetch('a', () => 'new')).toBe('new');
    for (const cache of [strict, deleted]) expect(await cache.fetch('a', () => 'new', { staleFor: HOUR })).toBe('new');
  });

  test('whose load fails with no onError is a warning', () => {
    const { stderr, status } = runProgram(`import { SharedCache } from '@heddle/cache';
      const cache = new SharedCache();
      await cache.fetch('a', () => 1, { ttl: 1e-6, staleFor: 1e9 });
      await cache.fetch('a', () => { throw new Error('down'); }, { staleFor: 1e9 });`);
    expect([stderr, status]).toEqual([expect.stringMatching(/HEDDLE_REFRESH_FAILED.*"a".*down/), 0]);
  });
});

test('loads past the limit give their values, with one warning', () => {
  const { stdout, stderr } = runProgram(`import { SharedCache } from '@heddle/cache';
    const cache = new SharedCache({ maxBytes: 2 ** 21 });
    const values = await Promise.all(Array.from({ length: 10_010 }, (_, key) => cache.fetch(key, () => key)));
    console.log(values.every((value, key) => value === key), cache.size);`);
  expect([stdout, stderr.match(/HEDDLE_TOO_MANY_LOADS/g).length]).toEqual(['true 10000\n', 1]);
});

test('a load past the limit gives nothing to a caller who comes after a delete', () => {
  const { stdout } = runProgram(`import { SharedCache } from '@heddle/cache';
    const cache = new SharedCache({ maxBytes: 1024 });
    for (let key = 0; key < 10_000; key++) cache.fetch(key, () => new Promise(() => {}));
    const finish = await new Promise((begun) => cache.fetch('a', () => new Promise(begun)));
    cache.delete('a');
    const later = cache.fetch('a', () => 'newer');
    finish('older');
    console.log(await later);`);
  expect(stdout).toBe('newer\n');
});
