import { Bytes } from '@heddle/bytes';
import { cells, isThorough, raise, rejection, runProgram, turn, until, withoutSlices } from '@heddle/check-support';
import { Mutex } from '@heddle/mutex';
import { ThreadPool } from '@heddle/pool';
import { describe, expect, onTestFinished, test } from 'vitest';
import { gatedPool, poolOf } from './support.js';

const bulk = 'x'.repeat(2000);

describe('with slices off', () => {
  withoutSlices();

  test('tasks and results of every size get to their own callers', async () => {
    const pool = poolOf(async (task) => (task.n % 7 ? task : { ...task, extra: new Set([task.n]) }), { maxThreads: 3 });
    const tasks = Array.from({ length: 5000 }, (_, n) => ({ n, text: n % 50 ? 'x'.repeat(n % 300) : bulk }));
    const expected = tasks.map((task) => (task.n % 7 ? task : { ...task, extra: new Set([task.n]) }));
    expect(await Promise.all(tasks.map((task) => pool.run(task)))).toEqual(expected);
    for (let n = 1; n < 500; n++) expect((await pool.run({ n })).n).toBe(n);
  });

  test('the threads go on with a long run of submissions before the event loop has a turn', async () => {
    const done = cells();
    const entry = (_, count) => {
      const place = Atomics.add(count, 0, 1);
      Atomics.notify(count, 0);
      return place;
    };
    const pool = poolOf(entry, { data: done, maxThreads: 1 });
    const results = [];
    // Several pages of slots, in batches that each start once half of the last is done.
    while (results.length < 4096) {
      for (let i = 0; i < 512; i++) results.push(pool.run(i));
      for (let seen = 0; seen < results.length - 256; seen = Atomics.load(done, 0)) {
        expect(Atomics.wait(done, 0, seen, 20_000)).not.toBe('timed-out');
      }
    }
    expect(await Promise.all(results)).toEqual(results.map((_, i) => i));
  });

  test.each([false, true])('a thread that is never idle gives its event loop turns (async: %s)', async (isAsync) => {
    const gate = cells();
    const entry = (first, { gate, isAsync }) => {
      if (first) {
        Atomics.wait(gate, 0, 0);
        setImmediate(() => Atomics.store(gate, 0, 2));
      }
      for (const end = performance.now() + 1; performance.now() < end; );
      const hadTurn = Atomics.load(gate, 0) === 2;
      return isAsync ? Promise.resolve(hadTurn) : hadTurn;
    };
    const pool = poolOf(entry, { data: { gate, isAsync }, maxThreads: 1 });
    const results = Array.from({ length: 30 }, (_, i) => pool.run(i === 0));
    raise(gate);
    expect([await results[0], await results.at(-1)]).toEqual([false, true]);
  });

  test('data, tasks and results carry locks and Bytes; a task is copied at the call, or moved', async () => {
    const data = { mutex: new Mutex(), count: cells() };
    const pool = poolOf((task, { mutex, count }) => mutex.withLock(() => ++count[0]) && task, { data, maxThreads: 1 });
    const [small, large, buffer] = [
      { n: 1 },
      { n: 1, bytes: Bytes.from('abc'), mutex: data.mutex },
      new ArrayBuffer(8),
    ];
    const results = [pool.run(small), pool.run(large), pool.run({ buffer }, { transfer: [buffer] })];
    small.n = large.n = 2;
    expect(buffer.byteLength).toBe(0);
    const [first, second, third] = await Promise.all(results);
    expect([first.n, second.n, `${second.bytes}`, third.buffer.byteLength, data.count[0]]).toEqual([1, 1, 'abc', 8, 3]);
    expect(second.mutex).toBeInstanceOf(Mutex);
  });

  test('an error arrives whole, and its thread goes on', async () => {
    const entry = async (task) => {
      if (task === 'throw') throw Object.assign(new RangeError('bad', { cause: new Error('why') }), { code: 'E_X' });
      return task === 'function' ? { run() {} } : (await import('node:worker_threads')).threadId;
    };
    const pool = poolOf(entry, { maxThreads: 1 });
    const before = await pool.run();
    const error = await rejection(pool.run('throw'));
    expect([error.constructor, error.code, error.cause.message]).toEqual([RangeError, 'E_X', 'why']);
    await expect(pool.run('function')).rejects.toThrow(/^result\.run is a function/);
    await expect(pool.run({ run() {} })).rejects.toThrow(/^task\.run is a function/);
    expect(await pool.run()).toBe(before);
  });

  test.each([undefined, bulk])('no task waits behind a slow one while a thread is free: %#', async (pad) => {
    const { pool, gates } = gatedPool({ maxThreads: 2 });
    const slow = pool.run({ gate: 0, pad });
    expect(await Promise.all(Array.from({ length: 2000 }, () => pool.run({ pad })))).toHaveLength(2000);
    raise(gates);
    await slow;
  });

  test('higher priorities start first, and ties in order', async () => {
    const { pool, gates } = gatedPool({ maxThreads: 1 });
    const first = pool.run({ gate: 0 });
    const priorities = Array.from({ length: 1500 }, (_, i) => (i < 1200 ? 0 : ((i * 7) % 5) - 1));
    const places = priorities.map((priority, i) => pool.run({ pad: i % 100 === 99 ? bulk : '' }, { priority }));
    raise(gates);
    const started = (await Promise.all(places)).map((place, i) => [place, i]).sort(([a], [b]) => a - b);
    expect(started.map(([, i]) => i)).toEqual([...priorities.keys()].sort((a, b) => priorities[b] - priorities[a]));
    expect(await first).toBe(0);
  });

  test('past maxQueue, run rejects at once', async () => {
    const { pool, gates } = gatedPool({ maxThreads: 1, maxQueue: 2 });
    const accepted = [pool.run({ gate: 0 }), pool.run({}), pool.run({})];
    expect([(await rejection(pool.run({}))).code, pool.pending]).toEqual(['ERR_QUEUE_FULL', 2]);
    raise(gates);
    await Promise.all(accepted);
    expect([pool.pending, await pool.run({})]).toEqual([0, 3]);
  });

  test('a waiting task that is given up never runs; a running one has its thread replaced', async () => {
    const { pool, running } = gatedPool({ maxThreads: 1 });
    const [stop, drop] = [new AbortController(), new AbortController()];
    const calls = [
      pool.run({ gate: 0 }, { signal: stop.signal }),
      pool.run({}, { signal: drop.signal }),
      pool.run({}, { timeout: 1 }),
    ].map(rejection);
    const last = pool.run({});
    await Promise.all([running(1), calls[2]]);
    drop.abort('dropped');
    stop.abort('stopped');
    expect((await Promise.all(calls)).map((error) => error.code ?? error)).toEqual([
      'stopped',
      'dropped',
      'ERR_TIMEOUT',
    ]);
    expect([await last, pool.threadCount]).toEqual([1, 1]);
    expect((await rejection(pool.run({ gate: 1 }, { timeout: 30 }))).code).toBe('ERR_TIMEOUT');
    expect(await pool.run({})).toBeGreaterThan(1);
  });

  test('threads start on demand, follow maxThreads, and retire to minThreads', async () => {
    const { pool, gates, running } = gatedPool({ maxThreads: 2, minThreads: 1, idleTimeout: 5 });
    expect(pool.threadCount).toBe(1);
    const tasks = [0, 0, 0].map((gate) => pool.run({ gate }));
    await running(2);
    expect([pool.threadCount, pool.pending]).toEqual([2, 1]);
    pool.maxThreads = 3;
    await running(3);
    pool.maxThreads = 2;
    expect([pool.threadCount, pool.maxThreads]).toEqual([2, 2]);
    raise(gates);
    expect((await Promise.all(tasks)).sort()).toEqual([0, 1, 2]);
    await until(() => pool.threadCount === 1);
    expect(await pool.run({})).toBe(3);
  });

  test('close finishes the tasks that it has, and terminate rejects them', async () => {
    const closing = gatedPool({ maxThreads: 1 });
    const finished = [closing.pool.run({ gate: 0 }), closing.pool.run({})];
    const closed = closing.pool[Symbol.asyncDispose]();
    expect((await rejection(closing.pool.run({}))).code).toBe('ERR_CLOSED');
    raise(closing.gates);
    await closed;
    expect([await Promise.all(finished), closing.pool.threadCount]).toEqual([[0, 1], 0]);

    const { pool, running } = gatedPool({ maxThreads: 1 });
    const cut = [pool.run({ gate: 0 }), pool.run({}), pool.run({ pad: bulk })].map(rejection);
    await running(1);
    await pool.terminate();
    expect((await Promise.all(cut)).map(({ code }) => code)).toEqual(new Array(3).fill('ERR_CLOSED'));
  });

  test('map keeps order, reads no further ahead than its window, and closes its source when left', async () => {
    const pool = poolOf(async (n) => new Promise((resolve) => setTimeout(resolve, (n * 3) % 4, n)), { maxThreads: 2 });
    let read = 0;
    let closed = false;
    function* endless() {
      try {
        for (;;) yield read++;
      } finally {
        closed = true;
      }
    }
    let next = 0;
    for await (const n of pool.map(endless(), { window: 8 })) {
      await turn();
      expect([n, read - n <= 10]).toEqual([next++, true]);
      if (n === 50) break;
    }
    expect(closed).toBe(true);
  });

  test('map gives a result while its source waits, and throws a failure in its turn', async () => {
    const pool = poolOf((text) => JSON.parse(text), { maxThreads: 2, maxQueue: 0 });
    const seen = [];
    async function* source() {
      yield '1';
      await until(() => seen.length === 1);
      yield* ['2', '3', '{', '5'];
    }
    const loop = async (tasks) => {
      for await (const value of pool.map(tasks)) seen.push(value);
    };
    await expect(loop(source())).rejects.toThrow(SyntaxError);
    expect(seen).toEqual([1, 2, 3]);
    expect(() => pool.map(7)).toThrow(TypeError);
  });
});

test('threads that die at random fail their own tasks only, and every task runs and settles once', async () => {
  const runs = cells(1500);
  const strays = [];
  const entry = ({ n, fate }, runs) => {
    Atomics.add(runs, n, 1);
    if (fate === 'exit') process.exit(1);
    if (fate === 'crash') return new Promise(() => setTimeout(() => JSON.parse('{')));
    if (fate === 'stall') return new Promise(() => {});
    return n;
  };
  const pool = poolOf(entry, { data: runs, maxThreads: 3, onError: (error) => strays.push(error.name) });
  let seed = 20261220;
  const tasks = Array.from(runs, (_, n) => {
    seed = (seed * 48271) % 2147483647;
    return { n, fate: ['exit', 'crash', 'stall'][seed % 150], pad: seed % 11 ? '' : bulk };
  });
  const outcomes = await Promise.all(tasks.map((task) => pool.run(task).catch((error) => error.code ?? error.name)));
  expect(outcomes).toEqual(tasks.map(({ n, fate }) => (fate ? 'ERR_THREAD_DIED' : n)));
  expect(strays).toEqual(tasks.flatMap(({ fate }) => (fate === 'crash' ? 'SyntaxError' : [])));
  expect([tasks.filter(({ fate }) => fate).length > 10, runs.every((count) => count === 1)]).toEqual([true, true]);
});

test('aborts that race with results cost no other task its own', async () => {
  const runs = cells(3000);
  const pool = poolOf((n, runs) => Atomics.add(runs, n, 1) + (Atomics.wait(runs, n, 1, 0.05) && n), {
    data: runs,
    maxThreads: 2,
  });
  const controllers = Array.from(runs, () => new AbortController());
  const outcomes = controllers.map(({ signal }, n) => pool.run(n, { signal }).catch((reason) => reason));
  for (let n = 0; n < runs.length - 100; n += 100) {
    await outcomes[n];
    for (let ahead = 1; ahead <= 4; ahead++) controllers[n + ahead].abort('aborted');
  }
  const wrong = (await Promise.all(outcomes)).filter(
    (value, n) => value !== n && !(value === 'aborted' && controllers[n].signal.aborted),
  );
  expect([wrong, runs.every((count) => count <= 1)]).toEqual([[], true]);
});

test('an entry that cannot load rejects the tasks, and is not restarted in a loop', async () => {
  const loads = new BroadcastChannel('loads');
  onTestFinished(() => loads.close());
  let count = 0;
  loads.onmessage = () => count++;
  const entry = new URL(
    `data:text/javascript,new BroadcastChannel('loads').postMessage(1); throw new SyntaxError('broken')`,
  );
  const pool = poolOf(entry, { maxThreads: 2, minThreads: 2 });
  const errors = await Promise.all(Array.from({ length: 2000 }, (_, n) => rejection(pool.run(n === 1500 ? bulk : n))));
  expect(new Set(errors.map(({ message }) => message))).toEqual(new Set(['broken']));
  await until(() => count >= 2);
  expect([count, pool.threadCount]).toEqual([2, 0]);
  await expect(pool.run(1)).rejects.toThrow('broken');
});

test('wrong options are refused', async () => {
  const bad = [
    { maxThreads: 0 },
    { maxThreads: 5000 },
    { minThreads: 3, maxThreads: 2 },
    { idleTimeout: -1 },
    { maxQueue: 0.5 },
  ];
  for (const options of bad) expect(() => new ThreadPool(() => {}, options)).toThrow(RangeError);
  expect(() => new ThreadPool(() => {}, { data: { log() {} } })).toThrow(/^data\.log is a function/);
  expect(() => new ThreadPool('./relative.js')).toThrow(TypeError);
  const pool = poolOf(() => {});
  expect(() => Object.assign(pool, { maxThreads: 0 })).toThrow(RangeError);
  await expect(pool.run(1, { priority: 'high' })).rejects.toThrow(TypeError);
  await expect(pool.run(1, { signal: AbortSignal.abort('early') })).rejects.toBe('early');
  expect(pool.threadCount).toBe(0);
});

test('a task keeps the process alive, and an idle pool does not', () => {
  const { stdout, stderr, status } = runProgram(`import { ThreadPool } from '@heddle/pool';
    const pool = new ThreadPool((n) => new Promise((resolve) => setTimeout(resolve, 100, n)), { minThreads: 2, idleTimeout: Infinity });
    pool.run(7).then(console.log);`);
  expect([stdout, stderr, status]).toEqual(['7\n', '', 0]);
});

test.runIf(isThorough)('memory stays flat over a million tasks', () => {
  const { stdout } = runProgram(
    `import { ThreadPool } from '@heddle/pool';
    const pool = new ThreadPool((task) => task.n, { maxThreads: 2 });
    const { signal } = new AbortController();
    const after = async (count) => {
      for (let done = 0; done < count; done += 2000) {
        await Promise.all(Array.from({ length: 2000 }, (_, n) => pool.run({ n }, n % 10 ? undefined : { signal, timeout: 1e6 })));
      }
      gc();
      return process.memoryUsage();
    };
    const [warm, end] = [await after(2e5), await after(1e6)];
    console.log(JSON.stringify([end.heapUsed - warm.heapUsed, end.rss - warm.rss]));`,
    ['--expose-gc', '--max-semi-space-size=1', '--max-old-space-size=32'],
  );
  const [heap, rss] = JSON.parse(stdout);
  expect(heap).toBeLessThan(2e6);
  expect(rss).toBeLessThan(30e6);
});
