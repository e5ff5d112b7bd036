import { getEventListeners } from 'node:events';
import { cells, rejection, runProgram, until } from '@heddle/check-support';
import { ThreadPool } from '@heddle/pool';
import { Thread } from '@heddle/thread';
import { describe, expect, onTestFinished, test } from 'vitest';

function runInPool(entry, data) {
  const pool = new ThreadPool(entry);
  onTestFinished(() => pool.terminate());
  return pool.run(data);
}

const ROUTES = { task: runInPool, "thread's data": (entry, data) => Thread.spawn(entry, data).joinAsync() };

const LISTENERS = {
  'a loop that never yields': ({ signal, ready }) => {
    Atomics.store(ready, 0, 1);
    for (;;) signal.throwIfAborted();
  },
  'a loop on aborted': ({ signal, ready }) => {
    for (Atomics.store(ready, 0, 1); !signal.aborted; );
    throw signal.reason;
  },
  'a listener, with nothing else to wait for': ({ signal, ready }) =>
    new Promise((_, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      process.once('beforeExit', () => Atomics.store(ready, 0, 1));
    }),
  "one of Node's own calls": async ({ signal, ready }) => {
    const sleep = (await import('node:timers/promises')).setTimeout(1e9, 0, { signal: AbortSignal.any([signal]) });
    Atomics.store(ready, 0, 1);
    throw await sleep.catch((error) => error.cause);
  },
  'a thread that it is passed on to, while this one blocks': async (data) => {
    const { Thread } = await import('@heddle/thread');
    const spin = ({ signal, ready }) => {
      for (Atomics.store(ready, 0, 1); ; ) signal.throwIfAborted();
    };
    Thread.spawn(spin, data).join();
  },
};

describe.each(Object.entries(ROUTES))('a signal in a %s', (_, run) => {
  test.each(Object.entries(LISTENERS))('is heard, with its reason, by %s', async (_, entry) => {
    const [stop, ready] = [new AbortController(), cells()];
    const failure = rejection(run(entry, { signal: stop.signal, ready }));
    await until(() => Atomics.load(ready, 0) === 1);
    stop.abort(Object.assign(new RangeError('enough'), { code: 'E_STOP' }));
    const error = await failure;
    expect([error.constructor, error.message, error.code]).toEqual([RangeError, 'enough', 'E_STOP']);
  });

  test('that has aborted already arrives so, whatever its reason', async () => {
    const signals = [undefined, { why() {} }, 'x'.repeat(20_000)].map((reason) => AbortSignal.abort(reason));
    const read = (all) =>
      all.map((signal) => [signal instanceof AbortSignal && signal.aborted, signal.reason?.name ?? signal.reason]);
    expect(await run(read, [...signals, new AbortController().signal])).toEqual([
      [true, 'AbortError'],
      [true, { why: '[a function]' }],
      [true, 'AbortError'],
      [false, undefined],
    ]);
  });
});

test('one signal serves many tasks, and keeps nothing of them', async () => {
  const { signal } = new AbortController();
  const pool = new ThreadPool(
    (task) => {
      globalThis.first ??= task.signal;
      return globalThis.first === task.signal;
    },
    { maxThreads: 1 },
  );
  onTestFinished(() => pool.terminate());
  const results = await Promise.all(Array.from({ length: 2000 }, () => pool.run({ signal })));
  expect([results.includes(false), getEventListeners(signal, 'abort').length]).toEqual([false, 1]);
});

test("a thread lets go of a signal once its sender has, and a task that waits on only that one doesn't hang", () => {
  const { stdout } = runProgram(
    `import { ThreadPool } from '@heddle/pool';
    const pool = new ThreadPool((signal) => new Promise((resolve) => signal.addEventListener('abort', resolve)));
    const collecting = setInterval(gc, 10);
    console.log(await pool.run(new AbortController().signal).catch((error) => error.code));
    clearInterval(collecting);`,
    ['--expose-gc'],
  );
  expect(stdout).toBe('ERR_THREAD_DIED\n');
});
