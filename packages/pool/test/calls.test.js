import { SHARE_ENV } from 'node:worker_threads';
import { cells, raise, rejection, thrown, turn, until } from '@heddle/check-support';
import { Mutex } from '@heddle/mutex';
import { describe, expect, test } from 'vitest';
import { gatedPool, poolOf } from './support.js';

const fixture = (name) => new URL(`./fixtures/${name}`, import.meta.url);

test("a module's functions are called by name", async () => {
  const pool = poolOf(fixture('functions.js'), { data: 10, maxThreads: 1 });
  const { double, add } = await pool.functions();
  expect(await Promise.all([double(2), add(1, { priority: 1 }), pool.run(3, { name: 'double' })])).toEqual([4, 11, 6]);
  for (const name of ['triple', 'limit', 'toString']) {
    const error = await rejection(pool.run(1, { name }));
    expect([error.constructor, error.message]).toEqual([TypeError, expect.stringMatching(/has: add, double\.$/)]);
  }
  await expect(pool.run(1)).rejects.toThrow(/default export/);
  expect(await poolOf(fixture('functions.cjs')).functions().double(4)).toBe(8);
});

describe('runSync', () => {
  test('gives the result of an async entry, or throws, among tasks that are not awaited', async () => {
    const pool = poolOf(async (task) => (await 0) || JSON.parse(task.text ?? task), { maxThreads: 1 });
    const earlier = pool.run('1');
    expect([pool.runSync('2'), pool.runSync({ text: '3', memory: cells() })]).toEqual([2, 3]);
    expect(() => pool.runSync('{')).toThrow(SyntaxError);
    expect(() => pool.runSync('1', { signal: new AbortController().signal })).toThrow(TypeError);
    expect([await earlier, pool.stats]).toMatchObject([1, { running: 0, completed: 3, failed: 1 }]);
  });

  test('hears of a timeout, a death and an entry that cannot load, and goes on, with no turn of the event loop', () => {
    const entry = (task) =>
      task === 'exit' ? process.exit() : task === 'hang' ? new Promise(() => setInterval(() => {}, 1e3)) : task;
    const pool = poolOf(entry, { maxThreads: 1 });
    expect(pool.runSync(1)).toBe(1);
    expect(thrown(() => pool.runSync('hang', { timeout: 20 })).code).toBe('ERR_TIMEOUT');
    expect(thrown(() => pool.runSync('exit')).code).toBe('ERR_THREAD_DIED');
    expect(pool.runSync(2)).toBe(2);
    expect(thrown(() => poolOf(fixture('missing.js')).runSync(1)).code).toBe('ERR_MODULE_NOT_FOUND');
  });
});

describe('concurrency', () => {
  const waitForGate = async (gate, gates) => {
    Atomics.add(gates, 0, 1);
    const alive = setInterval(() => {}, 1000);
    await Atomics.waitAsync(gates, gate, 0).value;
    clearInterval(alive);
    return gate;
  };

  test('is how many async tasks a thread runs at once', async () => {
    const gates = cells(6);
    const pool = poolOf(waitForGate, { data: gates, maxThreads: 1, concurrency: 3, maxQueue: 1 });
    const tasks = [1, 2, 3, 4].map((gate) => pool.run(gate));
    await until(() => Atomics.load(gates, 0) === 3);
    expect([pool.stats.running, pool.pending, (await rejection(pool.run(5))).code]).toEqual([3, 1, 'ERR_QUEUE_FULL']);
    raise(gates, 2);
    await until(() => Atomics.load(gates, 0) === 4);
    const closed = pool.close();
    for (const gate of [1, 3, 4]) raise(gates, gate);
    expect([await Promise.all(tasks), await closed]).toEqual([[1, 2, 3, 4], undefined]);
  });

  test('means that interrupting a task ends its neighbours', async () => {
    const gates = cells(3);
    const pool = poolOf(waitForGate, { data: gates, maxThreads: 1, concurrency: 2 });
    const stop = new AbortController();
    const tasks = [pool.run(1, { signal: stop.signal }), pool.run(2)].map(rejection);
    await until(() => Atomics.load(gates, 0) === 2);
    stop.abort('stopped');
    expect((await Promise.all(tasks)).map((error) => error.code ?? error)).toEqual(['stopped', 'ERR_THREAD_DIED']);
  });
});

test('with interrupt: false, a call rejects at once, and its task runs to its end and poisons no lock', async () => {
  const data = { mutex: new Mutex(), gate: cells() };
  const pool = poolOf((_, { mutex, gate }) => mutex.withLock(() => Atomics.wait(gate, 0, 0)), { data });
  const stop = new AbortController();
  const call = rejection(pool.run(0, { signal: stop.signal, interrupt: false }));
  await until(() => data.mutex.isLocked);
  stop.abort('hung up');
  expect([await call, pool.stats]).toMatchObject(['hung up', { running: 1, completed: 0, failed: 1 }]);
  const closed = pool.close();
  raise(data.gate);
  await closed;
  expect([data.mutex.isLocked, pool.stats]).toMatchObject([false, { running: 0, completed: 0, failed: 1 }]);
});

describe('waitForRoom', () => {
  test('lets any number of producers run without ERR_QUEUE_FULL', async () => {
    const pool = poolOf((n) => n, { maxThreads: 2, maxQueue: 1 });
    const produce = async (_, n) => {
      await pool.waitForRoom();
      return pool.run(n);
    };
    expect(await Promise.all(Array.from({ length: 300 }, produce))).toEqual([...new Array(300).keys()]);
    for (let i = 0; i < 10; i++) await pool.waitForRoom();
  });

  test('ends with a timeout, an abort, more threads or the pool', async () => {
    const { pool, gates } = gatedPool({ maxThreads: 1, maxQueue: 0 });
    const tasks = [pool.run({ gate: 0 })];
    expect((await rejection(pool.waitForRoom({ timeout: 1 }))).code).toBe('ERR_TIMEOUT');
    expect(await rejection(pool.waitForRoom({ signal: AbortSignal.abort('no') }))).toBe('no');
    const room = pool.waitForRoom();
    pool.maxThreads = 2;
    await room;
    tasks.push(pool.run({ gate: 0 }));
    const last = rejection(pool.waitForRoom());
    await turn();
    void pool.close();
    expect((await last).code).toBe('ERR_CLOSED');
    raise(gates);
    await Promise.all(tasks);
  });
});

test('close with a timeout terminates what is left', async () => {
  const { pool, running } = gatedPool({ maxThreads: 1 });
  const tasks = [pool.run({ gate: 0 }), pool.run({})].map(rejection);
  await running(1);
  await expect(pool.close({ timeout: -1 })).rejects.toThrow(RangeError);
  await pool.close({ timeout: 5 });
  expect((await Promise.all(tasks)).map(({ code }) => code)).toEqual(['ERR_CLOSED', 'ERR_CLOSED']);
});

test('env is as for a Worker', async () => {
  expect(await poolOf(() => ({ ...process.env }), { env: { ONLY: 'this' } }).run()).toEqual({ ONLY: 'this' });
  await poolOf(() => void Object.assign(process.env, { SET_IN_A_POOL: 'yes' }), { env: SHARE_ENV }).run();
  expect(process.env.SET_IN_A_POOL).toBe('yes');
});
