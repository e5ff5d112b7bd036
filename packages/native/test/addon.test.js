// The addon itself, with none of the checks that the TypeScript makes first.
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
afterAll(() => rmSync(folder, { recursive: true }));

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

/** For each argument: a value that is good, and values that get each kind of error. */
const SIGNATURES = {
  wait: [words, index, integer(0), { good: 0, TypeError: NOT_NUMBERS, RangeError: [-1, Number.NaN, Infinity, 1e9] }],
  wake: [words, index, integer(1, 0, -1)],
  vacateAtEnd: [{ ...words, TypeError: [...words.TypeError, new Int32Array(4)] }, id],
  identify: [id],
  hasEnded: [id],
  setName: [text('node')],
  setNice: [id, integer(0, -21, 20)],
  yield: [],
  selfTest: [],
  tryLockFile: [text(join(folder, 'arguments')), { good: true, TypeError: [undefined, 1, 'true'], RangeError: [] }],
  unlockFile: [{ good: 0, TypeError: NOT_NUMBERS, RangeError: [-1, Number.NaN, 2 ** 53] }],
  unlockFiles: [],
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
    expect(() => addon[name](...good)).not.toThrow();
    signature.forEach((argument, at) => {
      expect(() => addon[name](...good.slice(0, at))).toThrow(TypeError);
      for (const Kind of [TypeError, RangeError]) {
        for (const bad of argument[Kind.name]) expect(() => addon[name](...good.with(at, bad))).toThrow(Kind);
      }
    });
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
