import { cells, raise, rejection } from '@heddle/check-support';
import { describe, expect, test } from 'vitest';
import { poolOf, reaches, taskPool, toArray } from './support.js';

describe.each(['numbers', 'numbersAsync'])('the generator %s', (name) => {
  test('gives its values, then what it returns or throws; run refuses it', async () => {
    const { pool } = taskPool();
    const stream = pool.stream({ length: 1 }, { name });
    expect(await Promise.all([stream.next(), stream.next(), stream.next()])).toEqual([
      { value: 0, done: false },
      { value: 'end', done: true },
      { value: undefined, done: true },
    ]);
    const seen = [];
    const read = async () => {
      for await (const n of pool.stream({ length: 100, error: 'late' }, { name })) seen.push(n);
    };
    expect([await rejection(read()), seen]).toEqual([new RangeError('late'), [...Array(100).keys()]]);
    await expect(pool.run({}, { name })).rejects.toThrow(/stream\(\)/);
    expect(() => pool.runSync({}, { name })).toThrow(/stream\(\)/);
  });

  test('runs 16 values ahead; leaving runs its finally, and keeps its thread', async () => {
    const { pool, work, made, cleaned } = taskPool({ concurrency: 2 });
    const thread = await work.id();
    const stream = pool.stream({}, { name });
    await reaches(made, 16);
    // A task's trip through the same thread gives the generator a chance to go further.
    expect([await work.id(), made[0]]).toEqual([thread, 16]);
    let leftAt;
    for await (const n of stream) {
      await reaches(made, n + 17);
      expect([await work.id(), made[0]]).toEqual([thread, n + 17]);
      leftAt = performance.now();
      if (n === 3) break;
    }
    // Leaving waits for the `finally`, for up to a second.
    expect(Atomics.load(cleaned, 0) === 1 || performance.now() - leftAt > 900).toBe(true);
    expect([await work.id(), made[0], cleaned[0]]).toEqual([thread, 20, 1]);
  });
});

test('an inline generator takes and yields shared memory and large values', async () => {
  const pool = poolOf(function* (shared) {
    yield shared;
    yield 'é'.repeat(300_000);
  });
  const shared = cells();
  const [same, text] = await toArray(pool.stream(shared));
  raise(same);
  expect([shared[0], text.length]).toEqual([1, 300_000]);
});

test('a value that cannot cross ends the generator, and a plain function is refused', async () => {
  const cleaned = cells();
  function* entry(_, cleaned) {
    try {
      yield { log() {} };
    } finally {
      cleaned[0]++;
    }
  }
  await expect(toArray(poolOf(entry, { data: cleaned }).stream())).rejects.toThrow(/value\.log is a function/);
  expect(cleaned[0]).toBe(1);
  await expect(toArray(poolOf(() => [1]).stream())).rejects.toThrow(/needs a generator.*run\(\)/);
});

test('streams in one thread keep their own values', async () => {
  const { pool } = taskPool({ concurrency: 3 });
  const lengths = [50, 0, 70, 20];
  const all = await Promise.all(lengths.map((length) => toArray(pool.stream({ length }, { name: 'numbersAsync' }))));
  expect(all).toEqual(lengths.map((length) => [...Array(length).keys()]));
});

test('a stream waits by its priority, counts for maxQueue, and never runs if it is left first', async () => {
  const { pool, work, gates, made, running } = taskPool({ maxQueue: 3 });
  const held = work.hold(0);
  await running(1);
  const left = pool.stream({}, { name: 'numbers', priority: 2 });
  const after = work.count();
  const urgent = toArray(pool.stream({ length: 5 }, { name: 'numbers', priority: 1 }));
  expect((await rejection(pool.stream({}).next())).code).toBe('ERR_QUEUE_FULL');
  const waiting = left.next();
  await left.return();
  raise(gates);
  await Promise.all([held, urgent]);
  expect([(await waiting).done, await after, made[0]]).toEqual([true, 5, 6]);
});

test('leaving does not wait without end for a generator that is held up', async () => {
  const { pool, work, gates, cleaned, running } = taskPool();
  const thread = await work.id();
  for await (const _ of pool.stream({ length: 1, gate: 0 }, { name: 'numbers' })) {
    await running(1);
    break;
  }
  expect(cleaned[0]).toBe(0);
  raise(gates);
  expect([await work.id(), cleaned[0]]).toEqual([thread, 1]);
});

test.each([
  ['an abort', (_, stop) => stop.abort({ code: 'aborted' }), 'aborted'],
  ['terminate', (pool) => pool.terminate(), 'ERR_CLOSED'],
])('%s comes after the values that were yielded before it', async (_, end, code) => {
  const { pool, started } = taskPool();
  const stop = new AbortController();
  const stream = pool.stream({ length: 2, gate: 0 }, { name: 'numbers', signal: stop.signal });
  while (Atomics.load(started, 0) === 0) Atomics.wait(started, 0, 0, 1);
  await end(pool, stop);
  expect([(await stream.next()).value, (await stream.next()).value, (await rejection(stream.next())).code]).toEqual([
    0,
    1,
    code,
  ]);
});

test('so does the death of its thread', async () => {
  const stream = poolOf(function* () {
    yield 'last';
    process.exit();
  }).stream();
  expect([(await stream.next()).value, (await rejection(stream.next())).code]).toEqual(['last', 'ERR_THREAD_DIED']);
});

test('with interrupt: false, an abort ends the generator at a yield and keeps its thread', async () => {
  const { pool, work, made, cleaned } = taskPool();
  const [thread, stop] = [await work.id(), new AbortController()];
  const stream = pool.stream({}, { name: 'numbers', signal: stop.signal, interrupt: false });
  await reaches(made, 16);
  stop.abort('enough');
  expect([await rejection(toArray(stream)), await work.id(), cleaned[0]]).toEqual(['enough', thread, 1]);
});

test('close lets a stream be read to its end', async () => {
  const { pool } = taskPool();
  const stream = pool.stream({ length: 50 }, { name: 'numbers' });
  const closed = pool.close();
  expect(await toArray(stream)).toHaveLength(50);
  await closed;
});
