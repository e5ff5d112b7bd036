import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Sample, Task } from '../row.ts';
import { type Share, startCrew } from './crew.ts';
import { costOf, footprintOf, measure, measureLoop, sizeOf } from './measure.ts';
import { freshName } from './opened.ts';
import { shuffled } from './random.ts';
import { shuffledWords } from './words.ts';

interface Store {
  set(key: string, value: number): unknown;
  get(key: string): number | undefined;
  clear(): void;
}

interface StoreKit {
  /** An empty store, in a form that crosses to workers. */
  create(): unknown;
  open(shared: never): Store;
}

const kits: Record<string, () => Promise<StoreKit>> = {
  async heddle() {
    const { SharedMap } = await import('@heddle/map');
    return { create: () => new SharedMap().toHandle(), open: (handle) => SharedMap.fromHandle<string, number>(handle) };
  },

  async opened() {
    const { SharedMap } = await import('@heddle/map');
    return { create: freshName, open: (name) => SharedMap.open<string, number>(name) };
  },

  async lmdb() {
    const { open } = await import('lmdb');
    return {
      create: () => mkdtempSync(join(tmpdir(), 'lmdb-')),
      open(path) {
        const db = open<number, string>({ path, noSync: true, useWritemap: true, mapSize: 2 ** 30 });
        return { set: (key, value) => db.putSync(key, value), get: (key) => db.get(key), clear: () => db.clearSync() };
      },
    };
  },
};

function fill(store: Store, keys: string[]): void {
  for (let i = 0; i < keys.length; i++) store.set(keys[i]!, i);
}

/** Gives a function that looks up `count` keys in an order of its own, and tells how many had the right value. */
function readerOf(store: Store, keys: string[]): Share {
  const values = shuffled([...keys.keys()], 2);
  const sought = values.map((i) => keys[i]!);
  return (count) => {
    let right = 0;
    for (let i = 0; i < count; i++) if (store.get(sought[i % keys.length]!) === values[i % keys.length]) right++;
    return right;
  };
}

async function prepare(task: Task): Promise<{ shared: unknown; store: Store; keys: string[] }> {
  const kit = await kits[task.kit]!();
  const shared = kit.create();
  return { shared, store: kit.open(shared as never), keys: shuffledWords(sizeOf(task)) };
}

/** Each pass fills an empty store. Emptying it is not timed. */
export async function set(task: Task): Promise<Sample> {
  const { store, keys } = await prepare(task);
  const sample = await measure(task, keys.length, async (passes) => {
    const total = { wall: 0, cpu: 0 };
    for (let pass = 0; pass < passes; pass++) {
      store.clear();
      const { wall, cpu } = await costOf(() => fill(store, keys));
      total.wall += wall;
      total.cpu += cpu;
    }
    return total;
  });
  assert.equal(readerOf(store, keys)(keys.length), keys.length);
  return sample;
}

export async function get(task: Task): Promise<Sample> {
  const { store, keys } = await prepare(task);
  fill(store, keys);
  const read = readerOf(store, keys);
  return measureLoop(task, keys.length, () => assert.equal(read(keys.length), keys.length));
}

/** A `Map` in a thread of its own, which each call reaches by a message and awaits. */
export async function byMessages(task: Task): Promise<Sample> {
  const source = `const { parentPort, workerData } = require('node:worker_threads');
    const map = new Map(workerData.map((key, i) => [key, i]));
    parentPort.on('message', ([name, key, value]) => {
      if (name === 'set') map.set(key, value);
      parentPort.postMessage(map.get(key));
    });`;
  const keys = shuffledWords(sizeOf(task));
  const owner = new Worker(source, { eval: true, workerData: keys });
  let calls = 0;
  return measureLoop(task, 1, async () => {
    const i = calls++ % keys.length;
    owner.postMessage([task.operation, keys[i], i]);
    assert.deepEqual(await once(owner, 'message'), [i]);
  });
}

interface Orders {
  task: Task;
  shared: never;
  /** How many readers have finished this round. */
  finished: Int32Array;
}

/** The last thread writes until the others have done their reads. */
export default async function prepareShare({ task, shared, finished }: Orders, index: number): Promise<Share> {
  const store = (await kits[task.kit]!()).open(shared);
  const keys = shuffledWords(sizeOf(task));
  if (index < task.threads) {
    const read = readerOf(store, keys);
    return (count) => {
      const right = read(count);
      Atomics.add(finished, 0, 1);
      return right;
    };
  }
  return (count) => {
    for (let i = 0; Atomics.load(finished, 0) < task.threads; i = (i + 1) % keys.length) store.set(keys[i]!, i);
    return count;
  };
}

export async function besideWriter(task: Task): Promise<Sample> {
  const { shared, store, keys } = await prepare(task);
  fill(store, keys);
  const finished = new Int32Array(new SharedArrayBuffer(4));
  const round = await startCrew(import.meta.url, Array(task.threads + 1).fill({ data: { task, shared, finished } }));
  return measure(task, task.threads, async (count) => {
    finished.fill(0);
    const outcome = await round(count);
    assert.deepEqual(outcome.results, Array(task.threads + 1).fill(count), 'A reader got the wrong value');
    return outcome;
  });
}

/** By resident memory, since none of it lies in the JavaScript heap. */
export async function footprint(task: Task): Promise<Sample> {
  const { store, keys } = await prepare(task);
  const read = readerOf(store, keys);
  const check = (): void => assert.equal(read(keys.length), keys.length);
  return footprintOf(process.memoryUsage.rss, keys.length, () => fill(store, keys), check);
}
