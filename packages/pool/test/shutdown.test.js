import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cells, isThorough, rejection, runProgram, thrown, until } from '@heddle/check-support';
import { describe, expect, onTestFinished, test } from 'vitest';
import { countWorkers, moduleOf, poolOf, reaches, taskPool, temporaryFolder, toArray } from './support.js';

describe('a thread inside a native call', () => {
  /** A pool whose one thread stays in such a call until `release`, and whose task has been given `options`. */
  async function stuckPool(name, options) {
    const file = join(temporaryFolder(), 'stuck');
    const workers = countWorkers();
    const { pool, work } = taskPool({ name });
    const failure = rejection(work.stick(file, options));
    await until(() => existsSync(file));
    return { pool, work, workers, failure, release: () => rmSync(file) };
  }

  test('counts for maxThreads after it was terminated', async () => {
    const stop = new AbortController();
    const { work, workers, release } = await stuckPool('counted', { signal: stop.signal });
    stop.abort();
    const next = work.id();
    await expect(work.id(0, { timeout: 20 })).rejects.toThrow(/did not start/);
    expect(workers.count).toBe(1);
    release();
    await next;
    expect(workers.most).toBe(1);
  });

  test.each([
    ['close', (pool) => pool.close({ timeout: 1 })],
    // A task that was given up with `interrupt: false` must not be waited for either.
    ['terminate', (pool, stop) => stop.abort() ?? pool.terminate()],
  ])('is left behind, with one warning that names it: %s', async (name, end) => {
    const warnings = [];
    const note = ({ code, message }) => warnings.push([code, message]);
    process.on('warning', note);
    onTestFinished(() => process.off('warning', note));
    const stop = new AbortController();
    const { pool, workers, failure, release } = await stuckPool(name, { signal: stop.signal, interrupt: false });
    await end(pool, stop);
    expect([await failure, workers.alive]).toEqual([expect.anything(), 1]);
    await pool.terminate();
    release();
    await until(() => workers.alive === 0);
    expect(warnings).toEqual([
      ['HEDDLE_THREAD_LEFT', expect.stringMatching(new RegExp(`"${name}" without .*"${name}"`))],
    ]);
  });
});

test('the error of a task that was cut short fits the call that did it', async () => {
  const [closed, terminated] = [taskPool(), taskPool()];
  const failures = [closed, terminated].map(({ work }) => rejection(work.hold(0)));
  await Promise.all([closed.pool.close({ timeout: 3 }), terminated.pool.terminate()]);
  const [late, stopped] = await Promise.all(failures);
  expect([late.code, stopped.code]).toEqual(['ERR_CLOSED', 'ERR_CLOSED']);
  expect(late.message).toMatch(/timeout of 3 ms/);
  expect(late.message).not.toMatch(/close\(\)/);
  expect(stopped.message).toMatch(/terminated.*close\(\)/);
});

test('close does not wait for a module that is still loading, once no task is left', async () => {
  const [loading, errors] = [cells(), []];
  const entry = moduleOf(`import { workerData } from 'node:worker_threads';
    Atomics.store(workerData, 0, 1); await new Promise(() => setInterval(() => {}, 1e6));`);
  const pool = poolOf(entry, { data: loading, minThreads: 1, onError: (error) => errors.push(error) });
  await reaches(loading, 1);
  await pool.close();
  expect(errors).toEqual([]);
});

test('a closed pool refuses every call', async () => {
  const { pool, work } = taskPool();
  await pool.close();
  const calls = [
    work.id(),
    pool.runOnEach(),
    pool.stream().next(),
    toArray(pool.map([1])),
    pool.recycle(),
    pool.waitForRoom(),
  ];
  const errors = [thrown(() => pool.runSync()), ...(await Promise.all(calls.map(rejection)))];
  expect(errors.map(({ code }) => code)).toEqual(Array(7).fill('ERR_CLOSED'));
  pool.maxThreads = 3;
  await pool.close({ timeout: 0 });
  expect([pool.threadCount, pool.pending]).toEqual([0, 0]);
});

describe('a program that ends with an idle pool', () => {
  const programWith = (destroy, ending = '') => `import { ThreadPool } from '@heddle/pool';
    const entry = async () => new (await import('@heddle/thread')).Private({ destroy: ${destroy} }).set('x');
    await new ThreadPool(entry, { minThreads: 2, maxThreads: 2 }).runOnEach();
    ${ending}`;

  test.each(['', 'process.exit()'])("destroys its threads' Privates first: %s", (ending) => {
    const file = join(temporaryFolder(), 'flushed');
    const destroy = `async (text) => (await import('node:fs/promises')).appendFile(process.env.FILE + process.getBuiltinModule('node:worker_threads').threadId, text)`;
    const { stderr, status } = runProgram(programWith(destroy, ending), [], { FILE: file });
    expect([stderr, status, [1, 2].map((id) => readFileSync(file + id, 'utf8'))]).toEqual(['', 0, ['x', 'x']]);
  });

  test('reports a destructor that fails', () => {
    const { stderr, status } = runProgram(programWith(`() => Promise.reject('flush failed')`));
    expect([stderr, status]).toEqual([expect.stringContaining('flush failed'), 1]);
  });

  test.runIf(isThorough)('gives up on a destructor that never ends, and says so', () => {
    const { stderr, status } = runProgram(programWith('() => new Promise(() => setInterval(() => {}, 1e6))'));
    expect([stderr, status]).toEqual([expect.stringContaining('cut short after 5000 ms'), 0]);
  });
});
