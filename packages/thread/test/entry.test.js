import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SHARE_ENV } from 'node:worker_threads';
import { runProgram, thrown } from '@heddle/check-support';
import { Thread } from '@heddle/thread';
import { expect, onTestFinished, test } from 'vitest';

const fixture = (name) => new URL(`./fixtures/${name}`, import.meta.url);
const failure = (entry, data) => thrown(() => Thread.spawn(entry, data).join());

test('a module is named by URL or absolute path, in either format', () => {
  const add = fixture('add.js');
  for (const entry of [add, add.href, fileURLToPath(add)]) expect(Thread.spawn(entry, { a: 1, b: 2 }).join()).toBe(3);
  expect(Thread.spawn(fixture('double.cjs'), 4).join()).toBe(8);
});

test('a module sees no trace of CommonJS', () => {
  const entry = new URL('data:text/javascript,export default () => [typeof require, typeof module, typeof __dirname]');
  expect(Thread.spawn(entry).join()).toEqual(['undefined', 'undefined', 'undefined']);
});

test('preloads run in the thread, from the command line or the environment', () => {
  const preload = 'data:text/javascript,globalThis.preloaded=true';
  const program = `import { Thread } from '@heddle/thread'; console.log(Thread.spawn(() => globalThis.preloaded).join());`;
  const runs = [
    runProgram(program, ['--import', preload]),
    runProgram(program, [], { NODE_OPTIONS: `--import=${preload}` }),
  ];
  expect(runs.map(({ stdout }) => stdout)).toEqual(['true\n', 'true\n']);
});

test('a blocked join hears of a module that does not load', () => {
  expect(failure(fixture('missing.js')).code).toBe('ERR_MODULE_NOT_FOUND');
  expect(failure(new URL('data:text/javascript,export default ('))).toBeInstanceOf(SyntaxError);
  expect(failure(fixture('no-default.js')).message).toMatch(/default export of .*no-default.js must be a function/);
});

test('a function may be written in any form', () => {
  const forms = {
    method: (n) => n + 1,
    short(n) {
      return n + 1;
    },
    async later(n) {
      return n + 1;
    },
  };
  function named(n) {
    return n === 2 ? n : named(n + 1);
  }
  expect([...Object.values(forms), named].map((entry) => Thread.spawn(entry, 1).join())).toEqual([2, 2, 2, 2]);
});

test('a function imports as its file could', () => {
  const entry = async () => [await (await import('./fixtures/add.js')).default({ a: 1, b: 2 }), import.meta.url];
  expect(Thread.spawn(entry).join()).toEqual([3, import.meta.url]);
});

test('a variable from outside is named', () => {
  const outside = 1;
  for (const [entry, name] of [
    [() => outside, 'outside'],
    [async () => outside + (await 1), 'outside'],
    [() => Thread.self(), 'Thread'],
  ]) {
    const error = failure(entry);
    expect(error).toBeInstanceOf(ReferenceError);
    expect(error.message).toMatch(new RegExp(`^${name} is not defined.*self-contained`));
  }
});

test('spawn itself refuses what cannot run or cross', () => {
  for (const entry of [undefined, './relative.js', class {}, Math.max, (() => {}).bind(null)]) {
    expect(() => Thread.spawn(entry)).toThrow(TypeError);
  }
  expect(() => Thread.spawn(() => {}, { opts: { onDone() {} } })).toThrow(/opts\.onDone/);
  expect(() => Thread.spawn(() => {}, { later: Promise.resolve() })).toThrow(/^data\.later is .*Promise/);
  for (const options of [7, { name: 7 }, { priority: 1 }, { transfer: 1 }, { resourceLimits: 1 }]) {
    expect(() => Thread.spawn(() => {}, 0, options)).toThrow(TypeError);
  }
  for (const options of [{ priority: 'top' }, { stackSizeMb: 0.2 }, { resourceLimits: { stackSizeMb: 0.2 } }]) {
    expect(() => Thread.spawn(() => {}, 0, options)).toThrow(RangeError);
  }
  expect(Thread.list()).toEqual([]);
});

test('transfer moves what it lists', () => {
  const buffer = new ArrayBuffer(8);
  const thread = Thread.spawn((data) => data.buffer.byteLength, { buffer, url: fixture('x') }, { transfer: [buffer] });
  expect([buffer.byteLength, thread.join()]).toEqual([0, 8]);
});

test('env is as for a Worker', () => {
  expect(Thread.spawn(() => ({ ...process.env }), 0, { env: { ONLY: 'this' } }).join()).toEqual({ ONLY: 'this' });
  const set = (value) => {
    process.env.SET_IN_A_THREAD = value;
  };
  Thread.spawn(set, 'shared', { env: SHARE_ENV }).join();
  Thread.spawn(set, 'copied').join();
  expect(process.env.SET_IN_A_THREAD).toBe('shared');
  expect(() => Thread.spawn(set, 0, { env: 'A=1' })).toThrow(TypeError);
});

test("a function's frames name its file, and its line unless a compiler has rewritten it", () => {
  const rewritten = failure(() => JSON.parse('{'));
  expect(rewritten.stack).toMatch(/heddle:.*entry\.test\.js#inline:\d+/);
  const { stdout } = spawnSync(process.execPath, [fileURLToPath(fixture('throws-inline.js'))], { encoding: 'utf8' });
  expect(stdout).toMatch(/throws-inline\.js#inline:8:9/);
});

test("a function's text does not count towards the coverage of its file", () => {
  const folder = mkdtempSync(join(tmpdir(), 'heddle-coverage-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = fixture('throws-inline.js');
  spawnSync(process.execPath, [fileURLToPath(file)], { env: { ...process.env, NODE_V8_COVERAGE: folder } });
  const records = readdirSync(folder).flatMap((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).result);
  const lengths = (isWanted) =>
    records.filter(({ url }) => isWanted(url)).map(({ functions }) => functions[0].ranges[0].endOffset);
  expect(lengths((url) => url.endsWith('throws-inline.js'))).toEqual([readFileSync(file, 'utf8').length]);
  expect(lengths((url) => url.endsWith('throws-inline.js#inline'))).toHaveLength(1);
});

test('preloads come by execArgv and by env too', () => {
  const preload = 'data:text/javascript,globalThis.preloaded=true';
  const isPreloaded = (options) => Thread.spawn(() => globalThis.preloaded, 0, options).join();
  const env = { ...process.env, NODE_OPTIONS: `--import=${preload}` };
  expect([{ execArgv: ['--import', preload] }, { env }, {}].map(isPreloaded)).toEqual([true, true, undefined]);
  for (const execArgv of ['--trace-warnings', [1], ['--title=x']]) {
    const error = thrown(() => isPreloaded({ execArgv }));
    expect([error.constructor, error.message]).toEqual([TypeError, expect.stringMatching(/^execArgv/)]);
  }
});

test('workerData is the data, already while the module loads', () => {
  const entry = new URL(`data:text/javascript,import { workerData } from 'node:worker_threads';
    const early = workerData; export default (data) => [early === data, data.locale]`);
  expect(Thread.spawn(entry, { locale: 'de' }).join()).toEqual([true, 'de']);
  const execArgv = ['--import', "data:text/javascript,import { workerData } from 'node:worker_threads'"];
  expect(Thread.spawn(entry, { locale: 'fr' }, { execArgv }).join()).toEqual([true, 'fr']);
});

test('the default export may be a promise of the function', () => {
  expect(Thread.spawn(new URL('data:text/javascript,export default Promise.resolve((n) => n + 1)'), 1).join()).toBe(2);
  expect(failure(new URL("data:text/javascript,export default Promise.reject(new Error('no'))")).message).toBe('no');
});

test('a preload that starts a thread in every thread is stopped', () => {
  const { stdout, stderr } = runProgram('', ['--import', fixture('spawns-at-load.js').href]);
  expect([stdout, stderr]).toEqual([
    'loaded\n'.repeat(3),
    expect.stringMatching(/every thread preloads.*isMainThread/),
  ]);
});
