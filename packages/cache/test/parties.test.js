import { SharedCache } from '@heddle/cache';
import { cells, joinAll, raise, rejection, turn, until } from '@heddle/check-support';
import { Thread } from '@heddle/thread';
import { describe, expect, test } from 'vitest';
import { range } from './support.js';

test('add loses nothing, and the counts are of all parties', async () => {
  const cache = new SharedCache();
  function count(cache) {
    for (let i = 0; i < 5000; i++) {
      cache.add('n', 1);
      cache.get('n');
    }
  }
  await joinAll(range(3).map(() => Thread.spawn(count, cache)));
  expect([cache.stats.hits, cache.stats.misses, cache.get('n')]).toEqual([15_000, 0, 15_000]);
});

test('a reader never sees a torn or an older value, nor misses a key that is being replaced', async () => {
  const data = { cache: new SharedCache({ maxBytes: 16_384 }), done: cells() };
  for (const key of range(4)) data.cache.set(key, [key, 0, 0]);
  const writer = Thread.spawn(({ cache, done }) => {
    for (let n = 1; !Atomics.load(done, 0); n++) cache.set(n % 4, [n % 4, ...Array(2 + (n % 101)).fill(n)]);
  }, data);
  const newest = [0, 0, 0, 0];
  const faults = [];
  for (let changes = 0, i = 0; changes < 2000 && newest[0] < 300_000 && faults.length === 0; i++) {
    const [key, n, ...rest] = data.cache.get(i % 4) ?? [];
    if (key !== i % 4 || n < newest[key] || rest.some((it) => it !== n)) faults.push([i % 4, key, n, rest]);
    if (n !== newest[key]) changes++;
    newest[key] = n;
  }
  raise(data.done);
  await writer.joinAsync();
  expect(faults).toEqual([]);
});

describe('fetch', () => {
  /** A party whose load of 'a' has begun, and ends with `outcome` once its gate is raised. */
  async function loading(cache, outcome) {
    const data = { cache, outcome, started: cells(), gate: cells() };
    const thread = Thread.spawn(({ cache, outcome, started, gate }) => {
      const load = () => {
        Atomics.store(started, 0, 1);
        Atomics.wait(gate, 0, 0);
        return outcome ?? Promise.reject('down');
      };
      return cache.fetch('a', load).catch((error) => error);
    }, data);
    await until(() => Atomics.load(data.started, 0));
    return { thread, finish: () => raise(data.gate) };
  }

  test("gives the value of another party's load", async () => {
    const cache = new SharedCache();
    const { thread, finish } = await loading(cache, 'theirs');
    const waiting = cache.fetch('a', () => 'ours');
    expect(await cache.fetch('b', () => 'free')).toBe('free');
    finish();
    expect([await waiting, await thread.joinAsync()]).toEqual(['theirs', 'theirs']);
  });

  test('loads for itself once the other has failed', async () => {
    const cache = new SharedCache();
    const { thread, finish } = await loading(cache);
    const waiting = cache.fetch('a', () => 'ours');
    finish();
    expect([await waiting, await thread.joinAsync()]).toEqual(['ours', 'down']);
  });

  test('loads for itself once the other has died', async () => {
    const cache = new SharedCache();
    const { thread } = await loading(cache, 'theirs');
    const waiting = cache.fetch('a', () => 'ours');
    await thread.terminate();
    expect([await waiting, cache.get('a')]).toEqual(['ours', 'ours']);
  });

  test("a delete wins over another party's load", async () => {
    const cache = new SharedCache();
    const { thread, finish } = await loading(cache, 'theirs');
    cache.delete('a');
    finish();
    expect([await thread.joinAsync(), cache.has('a')]).toEqual(['theirs', false]);
  });

  test('runs no function for a caller that has left', async () => {
    const cache = new SharedCache();
    const { thread, finish } = await loading(cache);
    const error = await rejection(cache.fetch('a', () => 'ours', { timeout: 1 }));
    finish();
    await thread.joinAsync();
    expect([error.code, await cache.fetch('a', () => turn().then(() => 'later'))]).toEqual(['ERR_TIMEOUT', 'later']);
  });

  test('loads each key once among parties that race', async () => {
    const data = { cache: new SharedCache(), loads: cells() };
    function fetchAll({ cache, loads }) {
      function load(key) {
        Atomics.add(loads, 0, 1);
        return new Promise((resolve) => setImmediate(resolve, key));
      }
      return Promise.all(Array.from({ length: 500 }, (_, key) => cache.fetch(key, load)));
    }
    expect(await joinAll(range(3).map(() => Thread.spawn(fetchAll, data)))).toEqual(Array(3).fill(range(500)));
    expect(data.loads[0]).toBe(500);
  });
});
