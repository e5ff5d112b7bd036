import { cells, raise, rejection, turn, until } from '@heddle/check-support';
import { expect, test } from 'vitest';
import { countWorkers, poolOf, reaches, taskPool } from './support.js';

test('it runs once on each thread, even one that is still loading, and may hold shared memory', async () => {
  const entry = (count) => [Atomics.add(count, 0, 1), process.getBuiltinModule('node:worker_threads').threadId];
  const count = cells();
  const results = await poolOf(entry, { minThreads: 3, maxThreads: 3 }).runOnEach(count);
  expect([count[0], new Set(results.map(([, id]) => id)).size]).toEqual([3, 3]);
});

test('it starts no thread, in an empty pool or a busy one', async () => {
  const workers = countWorkers();
  const { pool, work, gates, running } = taskPool({ maxThreads: 4 });
  expect([await pool.runOnEach(), workers.count]).toEqual([[], 0]);
  const held = work.hold(0);
  await running(1);
  const ids = pool.runOnEach(0, { name: 'id' });
  await turn();
  raise(gates);
  expect([await ids, workers.count]).toEqual([[await held], 1]);
});

test('a task does not wait behind it while the pool may grow', async () => {
  const { pool, work, gates, running } = taskPool({ minThreads: 1, maxThreads: 2 });
  const held = pool.runOnEach(0, { name: 'hold' });
  await running(1);
  const other = await work.id();
  raise(gates);
  expect(await held).not.toContain(other);
});

test('it goes ahead of waiting tasks, and takes no place in the queue', async () => {
  const { pool, work, gates, running } = taskPool({ maxQueue: 2 });
  const held = work.hold(0);
  await running(1);
  const first = work.count(0, { priority: Infinity });
  const each = pool.runOnEach(0, { name: 'count' });
  const second = work.count();
  const again = pool.runOnEach(0, { name: 'count' });
  raise(gates);
  await held;
  expect(await Promise.all([each, again, first, second])).toEqual([[0], [1], 2, 3]);
});

test('with concurrency, it runs beside a task that awaits', async () => {
  const { pool, work, gates, running } = taskPool({ concurrency: 2 });
  const held = work.holdAsync(0);
  await running(1);
  const ids = await pool.runOnEach(0, { name: 'id' });
  raise(gates);
  expect(ids).toEqual([await held]);
});

test('it rejects with the first failure, after all have ended', async () => {
  const data = { arrived: cells(), gate: cells() };
  const entry = (_, { arrived, gate }) => {
    if (Atomics.add(arrived, 0, 1) === 0) throw 'first';
    Atomics.wait(gate, 0, 0);
    throw 'second';
  };
  const pool = poolOf(entry, { data, minThreads: 2, maxThreads: 2 });
  const failure = rejection(pool.runOnEach());
  await reaches(data.arrived, 2);
  await until(() => pool.stats.failed === 1);
  expect(await Promise.race([failure, turn().then(() => 'pending')])).toBe('pending');
  raise(data.gate);
  expect(await failure).toBe('first');
});

test('it can time out or be aborted while it waits, which harms no thread', async () => {
  const { pool, work, gates, made, running } = taskPool();
  const [held, stop] = [work.hold(0), new AbortController()];
  await running(1);
  const aborted = rejection(pool.runOnEach(0, { name: 'count', signal: stop.signal }));
  stop.abort('enough');
  const late = await rejection(pool.runOnEach(0, { name: 'count', timeout: 1 }));
  raise(gates);
  expect([await aborted, late.code, await work.id(), made[0]]).toEqual(['enough', 'ERR_TIMEOUT', await held, 0]);
});

test('a thread that dies fails it, and one that is recycled does not', async () => {
  const { pool, work, gates, running } = taskPool({ minThreads: 1, recycleAfterTasks: 2 });
  expect((await rejection(pool.runOnEach(0, { name: 'die' }))).code).toBe('ERR_THREAD_DIED');
  const held = work.hold(0);
  await running(1);
  const [ids, recycled] = [pool.runOnEach(0, { name: 'id' }), pool.recycle()];
  raise(gates);
  await recycled;
  expect(await ids).toEqual([await held]);
  for (let i = 0; i < 6; i++) await Promise.all([work.id(), pool.runOnEach()]);
  expect(pool.stats.failed).toBe(1);
});
