// The size and kind of a task change nothing but its speed.
import { cells, raise, rejection, runProgram, until } from '@heddle/check-support';
import { park } from '@heddle/native';
import { describe, expect, onTestFinished, test } from 'vitest';
import { countWorkers, gatedPool, PAYLOADS, poolOf } from './support.js';

describe.each(Object.entries(PAYLOADS))('with %s', (_, { make, transferOf, needsPort }) => {
  function run(pool, task, options) {
    const pad = make();
    return pool.run({ ...task, pad }, { ...options, transfer: transferOf?.(pad) });
  }

  test('aborting waiting tasks replaces no thread', async () => {
    const workers = countWorkers();
    const { pool, gates, running } = gatedPool({ maxThreads: 2 });
    const kept = [0, 0].map((gate) => run(pool, { gate }));
    await running(2);
    const stop = new AbortController();
    const dropped = Array.from({ length: 100 }, () => rejection(run(pool, {}, { signal: stop.signal })));
    stop.abort('dropped');
    raise(gates);
    await Promise.all(kept);
    expect([new Set(await Promise.all(dropped)), await run(pool, {}), workers.count]).toEqual([
      new Set(['dropped']),
      2,
      2,
    ]);
  });

  test('a timeout does not kill a thread that is still loading', async () => {
    const workers = countWorkers();
    const gate = new BroadcastChannel('may load');
    onTestFinished(() => gate.close());
    const source = `const gate = new BroadcastChannel('may load'); gate.postMessage(0);
      await new Promise((go) => { gate.onmessage = go; }); gate.close(); export default () => 'done'`;
    const loading = new Promise((resolve) => gate.addEventListener('message', resolve));
    const pool = poolOf(new URL(`data:text/javascript,${source}`), { maxThreads: 1 });
    for (let i = 0; i < 3; i++) expect((await rejection(run(pool, {}, { timeout: 1 }))).code).toBe('ERR_TIMEOUT');
    await loading;
    gate.postMessage(0);
    expect([await run(pool, {}), workers.count]).toEqual(['done', 1]);
  });

  test('tasks of mixed priorities all run while the owner is blocked', async () => {
    const count = cells(2);
    const total = make().length > 1e5 || needsPort ? 30 : 3000;
    const entry = ({ total }, count) =>
      Atomics.add(count, 0, 1) === total - 1 && Atomics.store(count, 1, 1) && Atomics.notify(count, 1);
    const pool = poolOf(entry, { data: count, maxThreads: 2 });
    const results = Array.from({ length: total }, (_, i) => run(pool, { total }, { priority: i % 3 }));
    // What only a port can carry needs an owner that is at least in a wait of Heddle's.
    if (needsPort) while (Atomics.load(count, 1) === 0) park(count, 1, 0, { timeout: 60_000 });
    else expect(Atomics.wait(count, 1, 0, 60_000)).not.toBe('timed-out');
    expect(await Promise.all(results)).toHaveLength(total);
  });
});

test('a task whose port has closed while it waited fails alone', async () => {
  const { pool, gates, running } = gatedPool({ maxThreads: 1 });
  const first = pool.run({ gate: 0 });
  await running(1);
  const { port1, port2 } = new MessageChannel();
  const second = pool.run({ port2 }, { transfer: [port2] }).catch((error) => error.name);
  await new Promise((resolve) => port1.close(resolve));
  raise(gates);
  expect([await first, await second]).toEqual([0, expect.toBeOneOf([1, 'TypeError'])]);
  expect(await pool.run({})).toBeGreaterThan(0);
});

test("one task's AsyncLocalStorage is not the next task's", async () => {
  const entry = (user) => {
    globalThis.users ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
    if (user) globalThis.users.enterWith(user);
    return globalThis.users.getStore();
  };
  const pool = poolOf(entry, { maxThreads: 1 });
  expect(await Promise.all(['alice', null, 'bob'].map((user) => pool.run(user)))).toEqual(['alice', undefined, 'bob']);
  expect(await pool.run(null)).toBeUndefined();
});

test('an owner whose results never keep it waiting still has its timers', async () => {
  const pool = poolOf((n) => n, { maxThreads: 1 });
  await pool.run(0);
  let hasFired = false;
  setTimeout(() => {
    hasFired = true;
  });
  for (let n = 0; !hasFired && n < 1e6; n++) await pool.run(n);
  expect(hasFired).toBe(true);
});

test('memory comes back after a burst of large tasks', () => {
  const { stdout } = runProgram(`import { ThreadPool } from '@heddle/pool';
    const pool = new ThreadPool((bytes) => bytes, { minThreads: 2, maxThreads: 2 });
    const megabytes = () => process.memoryUsage.rss() / 2 ** 20;
    await Promise.all([pool.run(0), pool.run(0)]);
    const before = megabytes();
    const task = 'x'.repeat(100_000);
    await Promise.all(Array.from({ length: 6000 }, () => pool.run(task).then(() => {})));
    // The tasks came to 600 MB. What V8 and malloc keep of their own is left.
    for (let tries = 0; megabytes() > before + 200 && tries < 600; tries++) await new Promise((done) => setTimeout(done, 50));
    console.log(megabytes() - before);`);
  expect(Number.parseFloat(stdout)).toBeLessThan(200);
});

describe('an error that belongs to no task', () => {
  function watchedPool(entry, options) {
    const errors = [];
    return { errors, pool: poolOf(entry, { maxThreads: 1, onError: (error) => errors.push(error), ...options }) };
  }

  test('reaches onError, and the task that was running is told only that its thread died', async () => {
    const entry = (user) =>
      user === 'alice' ? void Promise.reject(new Error('declined')) : user && new Promise(() => {});
    const { pool, errors } = watchedPool(entry);
    const [alice, bob] = [pool.run('alice'), rejection(pool.run('bob'))];
    expect([await alice, (await bob).code, await pool.run(0)]).toEqual([undefined, 'ERR_THREAD_DIED', 0]);
    expect(errors.map(({ message }) => message)).toEqual(['declined']);
  });

  test.each([
    [() => void setTimeout(() => JSON.parse('{')), /JSON/],
    [() => void setTimeout(() => process.exit(3)), /process\.exit\(3\)/],
  ])('reaches it from an idle thread, which minThreads then replaces: %#', async (entry, message) => {
    const { pool, errors } = watchedPool(entry, { minThreads: 1 });
    await pool.run();
    await until(() => errors.length > 0);
    expect([errors.length, errors[0].message, pool.threadCount]).toEqual([1, expect.stringMatching(message), 1]);
  });

  test('reaches it from an async destructor, before close settles', async () => {
    const { pool, errors } = watchedPool(async () => {
      const { Private } = await import('@heddle/thread');
      new Private({ destroy: () => new Promise(setImmediate).then(() => Promise.reject('flush failed')) }).set(1);
    });
    await pool.run();
    await pool.close();
    expect(errors).toEqual(['flush failed']);
  });

  test('reaches it from an entry that cannot load, if no task is there to hear', async () => {
    const { errors } = watchedPool(new URL('data:text/javascript,throw "broken"'), { minThreads: 1 });
    await until(() => errors.length > 0);
    expect(errors).toEqual(['broken']);
  });

  test('is printed by default, and makes the exit code 1', () => {
    const { stderr, status } = runProgram(`import { ThreadPool } from '@heddle/pool';
      const pool = new ThreadPool(() => void Promise.reject(new Error('audit failed')), { name: 'audit' });
      await pool.run();
      await pool.close();`);
    expect([stderr, status]).toEqual([expect.stringMatching(/ThreadPool "audit".*audit failed/s), 1]);
  });
});

test('Thread.exit in a task is a death that says what happened', async () => {
  const error = await rejection(poolOf(async () => (await import('@heddle/thread')).Thread.exit(1)).run());
  expect([error.code, error.message]).toEqual(['ERR_THREAD_DIED', expect.stringMatching(/called Thread\.exit/)]);
});
