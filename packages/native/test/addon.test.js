// The addon itself, with none of the checks that the TypeScript makes first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { afterAll, describe, expect, test } from 'vitest';

const file = fileURLToPath(new URL(`../prebuilds/${process.platform}-${process.arch}/heddle.node`, import.meta.url));
const isUsed = process.env.HEDDLE_BACKEND !== 'atomics';
const addon = isUsed ? createRequire(import.meta.url)(file) : undefined;

const folder = mkdtempSync(join(tmpdir(), 'heddle-addon-'));
afterAll(() => {
  if (process.platform !== 'win32') return rmSync(folder, { recursive: true });
  // Windows removes no file that is mapped, and a kept file stays so. The child's input ends when this process does.
  const source = `process.stdin.resume().on('close', () => fs.rmSync(process.argv[1], { recursive: true, maxRetries: 9 }))`;
  spawn(process.execPath, ['--eval', source, folder], { detached: true, stdio: ['pipe', 'ignore', 'ignore'] }).unref();
});

const shared = (length) => new Int32Array(new SharedArrayBuffer(4 * length));

function detached() {
  const words = new Int32Array(4);
  structuredClone(words, { transfer: [words.buffer] });
  return words;
}

function shrunk() {
  const words = new Int32Array(new ArrayBuffer(16, { maxByteLength: 16 }), 8, 2);
  words.buffer.resize(4);
  return words;
}

const NOT_NUMBERS = [undefined, null, '1', 1n, {}, Object(1), Symbol('1')];
const integer = (good, ...outOfRange) => ({
  good,
  TypeError: NOT_NUMBERS,
  RangeError: [...outOfRange, good + 0.5, Number.NaN, Infinity, -Infinity, 2 ** 31, 2 ** 32 + good, -(2 ** 31) - 1],
});

const misaligned = [Uint8Array, DataView].map((View) => new View(new SharedArrayBuffer(17), 1));
const otherViews = [Uint32Array, Float32Array, BigInt64Array].map((View) => new View(new SharedArrayBuffer(16)));
const words = {
  good: shared(8).subarray(2, 6),
  TypeError: [undefined, 0, [0], new SharedArrayBuffer(16), new Proxy(shared(4), {}), ...misaligned, ...otherViews],
  RangeError: [shared(0), detached(), shrunk()],
};
const index = integer(3, -1, 4);
const id = integer(2 ** 30, 0, -1);
const text = (good) => ({ good, TypeError: [undefined, 1, Object(good)], RangeError: [] });

const flag = (good) => ({ good, TypeError: [undefined, 1, 'true'], RangeError: [] });
const number = (good, ...outOfRange) => ({
  good,
  TypeError: NOT_NUMBERS,
  RangeError: [...outOfRange, Number.NaN, Infinity],
});
const byte = integer(5, 0, -1);
const waiting = [words, index, integer(0), number(0, -1, 1e9)];
const waking = [words, index, integer(1, 0, -1)];

const SIZE = 4096;
let fileCount = 0;

/** Opens a new file of `SIZE` bytes. */
function newFile({ isMapped = false, isKept = false } = {}) {
  const path = join(folder, `memory-${fileCount++}`);
  const file = addon.openFile(path, true);
  addon.rewriteFile(file, 'start', SIZE);
  if (isMapped) addon.mapFile(file, SIZE);
  if (isKept) addon.keepFile(file, path);
  return { file, path };
}

/** The number of an open file. Those below 2 are statuses, and a thread has fewer than 2048. */
const opened = (state) => integer(isUsed && newFile(state).file, -1, 0, 1, 2047, 2048);

/** For each argument: a value that is good, and values that get each kind of error. */
const SIGNATURES = {
  wait: waiting,
  wake: waking,
  waitShared: waiting,
  wakeShared: waking,
  vacateAtEnd: [{ ...words, TypeError: [...words.TypeError, new Int32Array(4)] }, id],
  identify: [id],
  hasEnded: [id],
  setName: [text('node')],
  setNice: [id, integer(0, -21, 20)],
  yield: [],
  now: [],
  selfTest: [],
  tryLockFile: [text(join(folder, 'arguments')), flag(true)],
  unlockFile: [{ good: 0, TypeError: NOT_NUMBERS, RangeError: [-1, Number.NaN, 2 ** 53] }],
  unlockFiles: [],
  openFile: [text(join(folder, 'missing')), flag(false)],
  closeFile: [opened()],
  keepFile: [opened(), text('a path')],
  isFileAt: [opened(), text('a path')],
  tryLockByte: [opened(), byte, flag(true)],
  testByte: [opened(), byte, flag(true)],
  unlockByte: [opened(), byte],
  sizeOfFile: [opened()],
  readFileText: [opened()],
  rewriteFile: [opened(), text('start'), number(SIZE, 0, 2 ** 53)],
  mapFile: [opened(), number(SIZE, 0, 2 ** 53)],
  viewFile: [opened({ isMapped: true }), number(8, -1, SIZE), number(SIZE, 8, SIZE + 1)],
  watchWord: [
    opened({ isMapped: true, isKept: true }),
    integer(SIZE / 4 - 1, -1, SIZE / 4),
    integer(0),
    { good() {}, TypeError: [undefined, {}, 'f'], RangeError: [] },
  ],
};

/** Runs `fn(addon, data)` in a worker, after `before(data)` and the loading. */
function inWorker(fn, data, before = () => {}) {
  const source = `
    const { file, data } = require('node:worker_threads').workerData;
    (${before})(data);
    (${fn})(require(file), data);`;
  return new Worker(source, { eval: true, workerData: { file, data } });
}

describe.runIf(isUsed)('arguments', () => {
  test('every function is covered here', () => {
    expect(Object.getOwnPropertyNames(addon).sort()).toEqual(Object.keys(SIGNATURES).sort());
  });

  test.each(Object.entries(SIGNATURES))('%s takes good ones, and refuses each bad one', (name, signature) => {
    const good = signature.map((argument) => argument.good);
    signature.forEach((argument, at) => {
      expect(() => addon[name](...good.slice(0, at))).toThrow(TypeError);
      for (const Kind of [TypeError, RangeError]) {
        for (const bad of argument[Kind.name]) expect(() => addon[name](...good.with(at, bad))).toThrow(Kind);
      }
    });
    // Last, since it may close the file.
    expect(() => addon[name](...good)).not.toThrow();
  });

  test('a file is refused for what its state does not allow', () => {
    const [closed, plain, mapped] = [{}, {}, { isMapped: true }].map((state) => newFile(state).file);
    const kept = newFile({ isKept: true }).file;
    addon.closeFile(closed);
    const calls = [
      () => addon.sizeOfFile(closed),
      () => addon.closeFile(closed),
      () => addon.closeFile(kept),
      () => addon.viewFile(plain, 0, 1),
      () => addon.mapFile(mapped, SIZE),
      () => addon.rewriteFile(mapped, '', SIZE),
      () => addon.watchWord(mapped, 0, 0, () => {}),
      () => addon.watchWord(kept, 0, 0, () => {}),
    ];
    for (const call of calls) expect(call).toThrow(RangeError);
  });

  test('an index counts from the start of the view', () => {
    const view = shared(8).fill(1).subarray(4);
    view[3] = 0;
    expect([2, 3].map((at) => addon.wait(view, at, 0, 1))).toEqual([true, false]);
  });
});

test.runIf(isUsed)('it passes its own test of waiting and waking', () => {
  expect(addon.selfTest()).toBeUndefined();
});

describe.runIf(isUsed)('files', () => {
  const [HELD_ELSEWHERE, HELD_HERE] = [0, 1];

  test('holds end in any order, and once each', () => {
    const path = join(folder, 'shared');
    const holds = [0, 1, 2].map(() => addon.tryLockFile(path, true));
    for (const at of [1, 2, 0]) {
      expect(addon.tryLockFile(path, false)).toBe(HELD_HERE);
      expect([addon.unlockFile(holds[at]), addon.unlockFile(holds[at])]).toEqual([true, false]);
    }
    expect(addon.unlockFile(addon.tryLockFile(path, false))).toBe(true);
  });

  test("a thread's holds end with it", async () => {
    const [path, stage] = [join(folder, 'ended'), shared(2)];
    const worker = inWorker(
      (addon, { path, stage }) => {
        for (let i = 0; i < 3; i++) addon.tryLockFile(path, true);
        Atomics.store(stage, 0, 1);
        Atomics.notify(stage, 0);
        Atomics.wait(stage, 1, 0);
      },
      { path, stage },
    );
    Atomics.wait(stage, 0, 0);
    expect(addon.tryLockFile(path, false)).toBe(HELD_ELSEWHERE);
    await worker.terminate();
    expect(addon.unlockFile(addon.tryLockFile(path, false))).toBe(true);
  });

  test('a path of any length is an error at worst', () => {
    for (const path of ['', 'x'.repeat(100_000)]) expect(addon.tryLockFile(path, false)).toBeLessThan(0);
  });
});

describe.runIf(isUsed)('files of shared memory', () => {
  const [DONE, BUSY] = [0, 1];

  test('two that are open on one path share their bytes, and exclude each other', () => {
    const { file, path } = newFile({ isMapped: true });
    const twin = addon.openFile(path, false);
    expect([addon.sizeOfFile(twin), addon.readFileText(twin), addon.mapFile(twin, SIZE)]).toEqual([
      SIZE,
      'start',
      DONE,
    ]);
    new Int32Array(addon.viewFile(file, 8, 16))[1] = 7;
    expect([...new Int32Array(addon.viewFile(twin, 12, 20))]).toEqual([7, 0]);

    expect([addon.tryLockByte(file, 1, false), addon.tryLockByte(file, 2, true)]).toEqual([DONE, DONE]);
    const tests = () => [1, 2, 3].flatMap((byte) => [true, false].map((shared) => addon.testByte(twin, byte, shared)));
    expect(tests()).toEqual([BUSY, BUSY, DONE, BUSY, DONE, DONE]);
    addon.unlockByte(file, 1);
    expect(tests()).toEqual([DONE, DONE, DONE, BUSY, DONE, DONE]);
  });

  test('a watcher calls back when its word changes, each time that it is armed', async () => {
    const { file } = newFile({ isMapped: true, isKept: true });
    const words = new Int32Array(addon.viewFile(file, 0, SIZE));
    const seen = [];
    for (let value = 0; value < 3; value++) {
      expect(addon.watchWord(file, 9, value, () => seen.push(words[9]))).toBe(true);
      await new Promise(setImmediate);
      Atomics.add(words, 9, 1);
      addon.wakeShared(words, 9, 1);
      await expect.poll(() => seen.length, { timeout: 100_000 }).toBe(value + 1);
    }
    expect(seen).toEqual([1, 2, 3]);
  });

  test('a path of any length is an error at worst', () => {
    for (const path of ['', 'x'.repeat(100_000)]) expect(addon.openFile(path, true)).toBeLessThan(0);
  });
});

describe.runIf(isUsed)('in workers', () => {
  test('many load it at once, park on one word, and are each seen to end', async () => {
    const ids = Array.from({ length: 16 }, (_, i) => 100 + i);
    const [occupants, gate] = [shared(ids.length + 1), shared(2)];
    occupants.set([...ids, 7]);
    const workers = ids.map((id) =>
      inWorker(
        (addon, { id, occupants, gate }) => {
          addon.vacateAtEnd(occupants, id);
          addon.identify(id);
          addon.setName('a name that is far longer than the kernel keeps');
          // Only a wake ends the first wait within the test's time, and the word has not changed then.
          addon.wait(gate, 0, 0, 600_000);
          Atomics.add(gate, 1, 1);
          while (Atomics.load(gate, 0) === 0) addon.wait(gate, 0, 0, 600_000);
        },
        { id, occupants, gate },
      ),
    );
    const exits = Promise.all(workers.map((worker) => once(worker, 'exit')));

    await expect.poll(() => addon.wake(gate, 0, 1000) ?? Atomics.load(gate, 1), { timeout: 100_000 }).toBe(ids.length);
    expect(ids.filter((id) => addon.hasEnded(id))).toEqual([]);
    Atomics.store(gate, 0, 1);
    addon.wake(gate, 0, 1000);
    await exits;
    expect(ids.filter((id) => addon.hasEnded(id))).toEqual(ids);
    expect([...occupants]).toEqual([...ids.map(() => 0), 7]);
  });

  const announce = ({ started }) => {
    Atomics.store(started, 0, 1);
    Atomics.notify(started, 0);
  };

  test.each([
    [
      'loading it',
      (_, { file }) => {
        for (;;) process.dlopen({ exports: {} }, file);
      },
    ],
    [
      'having its arguments refused',
      (addon) => {
        for (;;)
          try {
            addon.wait();
          } catch {}
      },
    ],
    [
      'adding cleanup hooks',
      (addon, { started }) => {
        for (;;) addon.vacateAtEnd(started, 2);
      },
    ],
    [
      'passing it text',
      (addon) => {
        for (;;) addon.setName('x'.repeat(100));
      },
    ],
  ])('one that is terminated while %s ends alone', async (_, loop) => {
    for (let round = 0; round < 12; round++) {
      const started = shared(2);
      const worker = inWorker(loop, { started, file }, announce);
      Atomics.wait(started, 0, 0);
      Atomics.wait(started, 1, 0, round / 3); // Spreads the kills over the first load, and beyond it.
      expect(await worker.terminate()).toBe(1);
    }
  });
});
