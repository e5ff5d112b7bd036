import assert from 'node:assert/strict';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Sample, Task } from '../row.ts';
import { costOf, measure, sizeOf } from './measure.ts';
import { freshName } from './opened.ts';
import { type AsyncShare, startProcesses } from './process-crew.ts';
import { shuffled } from './random.ts';
import { connectToRedis, startRedis } from './redis.ts';

type Value = number | string | { id: number };

/** A call that gives a promise is awaited before the next. */
interface Store {
  set(key: string, value: Value): unknown;
  get(key: string): unknown;
}

interface Kit {
  /** An empty store, as text by which another process can open it. */
  create(): string | Promise<string>;
  open(address: string): Promise<Store>;
}

const kits: Record<string, Kit> = {
  heddle: {
    create: freshName,
    open: async (name) => (await import('@heddle/cache')).SharedCache.open(name, { maxBytes: 2 ** 27 }),
  },
  lmdb: {
    create: () => mkdtempSync(join(tmpdir(), 'lmdb-')),
    async open(path) {
      const db = (await import('lmdb')).open<Value, string>({
        path,
        noSync: true,
        useWritemap: true,
        mapSize: 2 ** 30,
      });
      return { set: (key, value) => db.putSync(key, value), get: (key) => db.get(key) };
    },
  },
  redis: {
    create: startRedis,
    async open(socket) {
      const redis = await connectToRedis(socket);
      return {
        set: (key, value) => redis.set(key, JSON.stringify(value)),
        get: async (key) => JSON.parse((await redis.get(key))!),
      };
    },
  },
  'lru-cache': {
    create: () => '',
    open: async () => new (await import('lru-cache')).LRUCache<string, Value>({ max: 2 ** 17 }),
  },
};

/** For each kind of value: the one of a key's number, and whether a copy is right. */
const values: Record<string, [make: (id: number) => Value, isRight: (found: never, id: number) => boolean]> = {
  number: [(id) => id, (found: number, id) => found === id],
  object: [
    (id) => ({ id, name: `user ${id}`, tags: ['a', 'b'], score: id / 8 }),
    (found: { id: number }, id) => found.id === id,
  ],
  text: [
    (id) => Buffer.alloc(1000, 97 + (id % 26)).toString(),
    (found: string, id) => found.charCodeAt(999) === 97 + (id % 26),
  ],
};

/** Goes round all the keys, in an order of its own. */
function cycle(task: Task, seed: number, call: (key: string, id: number) => unknown): AsyncShare {
  const ids = shuffled([...Array(sizeOf(task)).keys()], seed);
  const keys = ids.map((id) => `user:${id}`);
  let next = 0;
  return async (count) => {
    let done = 0;
    for (let i = 0; i < count; i++, next = (next + 1) % ids.length) {
      const result = call(keys[next]!, ids[next]!);
      if (result instanceof Promise ? await result : result) done++;
    }
    return done;
  };
}

/** Its share gives how many keys had the right value. */
function readerOf(task: Task, store: Store, seed: number): AsyncShare {
  const [, isRight] = values[task.operation]!;
  return cycle(task, seed, (key, id) => {
    const found = store.get(key);
    return found instanceof Promise ? found.then((it) => isRight(it as never, id)) : isRight(found as never, id);
  });
}

async function filled(task: Task): Promise<{ address: string; store: Store; all: Value[] }> {
  const address = await kits[task.kit]!.create();
  const store = await kits[task.kit]!.open(address);
  const all = Array.from({ length: sizeOf(task) }, (_, id) => values[task.operation]![0](id));
  await Promise.all(shuffled([...all.keys()], 1).map((id) => store.set(`user:${id}`, all[id]!)));
  return { address, store, all };
}

/** Each call replaces the value of a key that is there, as most do in a cache that has been running. */
export async function set(task: Task): Promise<Sample> {
  const { store, all } = await filled(task);
  const write = cycle(task, 2, (key, id) => store.set(key, all[id]!));
  const sample = await measure(task, 1, (count) => costOf(() => write(count)));
  assert.equal(await readerOf(task, store, 2)(1000), 1000);
  return sample;
}

export async function get(task: Task): Promise<Sample> {
  const read = readerOf(task, (await filled(task)).store, 2);
  return measure(task, 1, (count) => costOf(async () => assert.equal(await read(count), count)));
}

export default async ({ task, address }: { task: Task; address: string }): Promise<AsyncShare> =>
  readerOf(task, await kits[task.kit]!.open(address), process.pid);

export async function readers(task: Task): Promise<Sample> {
  const { address } = await filled(task);
  const round = await startProcesses(import.meta.url, { task, address }, task.threads);
  return measure(task, task.threads, async (count) => {
    const outcome = await round(count);
    assert.deepEqual(outcome.results, Array(task.threads).fill(count), 'A reader got the wrong value');
    return outcome;
  });
}
