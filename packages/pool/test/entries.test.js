// What a pool's threads are given, what they may export, and which options are refused.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { isLinux, rejection, runProgram, thrown } from '@heddle/check-support';
import { HeddleError, ThreadPool } from '@heddle/pool';
import { describe, expect, test } from 'vitest';
import { moduleOf, poolOf, taskPool, temporaryFolder, toArray } from './support.js';

test.each([{ locale: 'de' }, undefined])('workerData is the data, already while the module loads: %o', async (data) => {
  const entry = moduleOf(`import { workerData } from 'node:worker_threads';
    const atLoad = workerData; export default (_, data) => [atLoad, atLoad === data];`);
  const inline = async (_, data) => (await import('node:worker_threads')).workerData === data;
  expect(await Promise.all([entry, inline].map((entry) => poolOf(entry, { data }).run()))).toEqual([
    [data, true],
    true,
  ]);
});

test('execArgv is as for a Worker', async () => {
  const execArgv = ['--import', moduleOf('globalThis.preloaded = true').href];
  const entry = () => [globalThis.preloaded, process.execArgv];
  expect(await poolOf(entry, { execArgv }).run()).toEqual([true, execArgv]);
  await expect(poolOf(entry, { execArgv: ['--no-such-flag'] }).run()).rejects.toThrow(/execArgv/);
});

test('an export may be a promise of its function', async () => {
  const pool = poolOf(
    moduleOf(`const later = (value) => new Promise((resolve) => setImmediate(resolve, value));
      export default later((n) => n + 1);
      export const double = later((n) => 2 * n), five = later(5), twice = later(function* (n) { yield n; yield n; });`),
    { maxThreads: 1 },
  );
  expect([
    await pool.run(1),
    await pool.functions().double(4),
    await toArray(pool.stream(7, { name: 'twice' })),
  ]).toEqual([2, 8, [7, 7]]);
  await expect(pool.functions().five()).rejects.toThrow(/five.*promise of 5/);
});

test('looking at functions() starts no task', async () => {
  const { pool, work } = taskPool({ name: 'images' });
  const texts = [
    JSON.stringify({ work }),
    `${work}`,
    inspect(work),
    work.toString(),
    [work].toLocaleString(),
    work.valueOf(),
  ];
  for (const text of texts) expect(text).toMatch(/the functions of ThreadPool .*images/);
  expect([(await work) === work, work.constructor, pool.threadCount]).toEqual([true, Object, 0]);
});

describe('a pool that is made in a preload', () => {
  function runWithPreload(statement) {
    const folder = temporaryFolder();
    const [preload, starts] = [join(folder, 'agent.mjs'), join(folder, 'starts')];
    const index = pathToFileURL(createRequire(import.meta.url).resolve('@heddle/pool'));
    writeFileSync(
      preload,
      `import { appendFileSync } from 'node:fs'; import { ThreadPool } from '${index}';
      appendFileSync(${JSON.stringify(starts)}, '.'); ${statement}`,
    );
    const result = runProgram('await agent.run(); await agent.close();', ['--import', pathToFileURL(preload).href]);
    return { ...result, starts: readFileSync(starts).length };
  }

  test('starts its minThreads only in the main thread, and says why', () => {
    const { stderr, status, starts } = runWithPreload(
      'globalThis.agent = new ThreadPool(() => {}, { minThreads: 1 });',
    );
    expect([stderr, status, starts]).toEqual([expect.stringMatching(/HEDDLE_POOL_CHAIN.*isMainThread/), 0, 2]);
  });

  test('and blocked for there fails, and says why', () => {
    const { stderr } = runWithPreload('globalThis.agent = new ThreadPool(() => {}); agent.runSync();');
    // Without /proc, a parent that blocks does not see a thread die as it starts.
    expect(stderr).toMatch(isLinux ? /HeddleError: A module that every thread preloads/ : /HeddleError: Deadlock/);
  });

  test('and used there fails, and says why', () => {
    const { stderr, status, starts } = runWithPreload(
      'globalThis.agent = new ThreadPool(() => {}); await agent.run();',
    );
    expect([stderr, status, starts]).toEqual([expect.stringMatching(/preloads.*isMainThread/), 1, 3]);
  });
});

test('pools that tasks make on purpose work, a few deep', async () => {
  async function nest(depth) {
    if (depth === 0) return 'bottom';
    const pool = new (await import('@heddle/pool')).ThreadPool(nest, { minThreads: 1 });
    return await pool.run(depth - 1).finally(() => pool.close());
  }
  expect(await poolOf(nest).run(3)).toBe('bottom');
});

test('maxThreads is availableParallelism() by default, and errors are of the exported class', async () => {
  const pool = poolOf(() => {});
  await pool.close();
  expect([pool.maxThreads, await rejection(pool.run())]).toEqual([availableParallelism(), expect.any(HeddleError)]);
});

describe('a wrong value is an error that names its option', () => {
  const naming = (Type, options) =>
    expect.objectContaining({ name: Type.name, message: expect.stringContaining(Object.keys(options)[0]) });

  test.each([
    [{ execArgv: '--inspect' }, TypeError],
    [{ execArgv: [1] }, TypeError],
    [{ recycleAfterTasks: '1' }, TypeError],
    [{ recycleAfterTasks: 0 }, RangeError],
    [{ recycleAfterTasks: 1.5 }, RangeError],
    [{ recycleAboveHeapMb: null }, TypeError],
    [{ recycleAboveHeapMb: -1 }, RangeError],
    [{ recycleAboveHeapMb: Number.NaN }, RangeError],
  ])('of the pool: %o', (options, Type) => {
    expect(thrown(() => new ThreadPool(() => {}, options))).toEqual(naming(Type, options));
  });

  test.each([
    [{ runTimeout: '5' }, TypeError],
    [{ runTimeout: -1 }, RangeError],
    [{ timeout: Number.NaN }, RangeError],
    [{ name: 5 }, TypeError],
    [{ interrupt: 0 }, TypeError],
  ])('of any call: %o', async (options, Type) => {
    const { pool, work } = taskPool();
    const calls = [
      pool.run(0, options),
      work.id(0, options),
      pool.runOnEach(0, options),
      pool.stream(0, options).next(),
    ];
    const errors = [
      thrown(() => pool.runSync(0, options)),
      thrown(() => pool.map([], options)),
      ...(await Promise.all(calls.map(rejection))),
    ];
    expect([errors, pool.threadCount]).toEqual([Array(6).fill(naming(Type, options)), 0]);
  });

  test.each([
    [{ ordered: 'no' }, TypeError],
    [{ window: '2' }, TypeError],
    [{ window: 0 }, RangeError],
    [{ signal: {} }, TypeError],
  ])('of map: %o', (options, Type) => {
    expect(thrown(() => taskPool().pool.map([], options))).toEqual(naming(Type, options));
  });
});

test('an option that a call does not have gets a warning', () => {
  const { stderr } = runProgram(`import { ThreadPool } from '@heddle/pool';
    new ThreadPool(() => {}, { isolateWorkers: true }).map([], { transfer: [] });`);
  expect(stderr).toMatch(/isolateWorkers.*recycleAfterTasks.*transfer/s);
});

test("a peer's option that has no counterpart is not taken for a slip of the pen", () => {
  const { stderr } = runProgram(`import { ThreadPool } from '@heddle/pool';
    await new ThreadPool(() => {}, { argv: [] }).run(0, { filename: 'a.js' });`);
  expect(stderr).toMatch(/"argv"\. This call takes.*"filename"\. This call takes/s);
});

describe('the code that decodes a result', () => {
  const program = (inDecode, then) => `import { registerClass, ThreadPool } from '@heddle/pool';
    class Box {}
    registerClass(Box, { encode: () => 0, decode: () => ${inDecode} });
    const pool = new ThreadPool(async () => {
      class Box {}
      (await import('@heddle/pool')).registerClass(Box, { encode: () => 0, decode: () => new Box() });
      return new Box();
    });
    ${then}`;

  test('cannot wait for another', () => {
    const { stdout } = runProgram(
      program('pool.runSync()', 'await pool.run().catch(({ code }) => console.log(code));'),
    );
    expect(stdout).toBe('ERR_DEADLOCK\n');
  });

  test('can close the pool', () => {
    const { stdout } = runProgram(program('[pool.close()]', "await (await pool.run())[0]; console.log('closed');"));
    expect(stdout).toBe('closed\n');
  });
});
