// Parties change and read a cache that is too small for their keys. Each value has its key and a version in it, and the
// books have the oldest version of each key that may still be given. So the cache may forget, and do nothing else wrong.
import { SharedCache } from '@heddle/cache';
import { monotonicTime } from '@heddle/native';
import { Occupancy } from '../occupancy.ts';
import { checkWhole, payload } from '../payload.ts';
import type { Party, Workload } from '../workload.ts';

type Value = [key: number, version: number, text: string];
type Cache = SharedCache<string | number, Value | number>;

const PARTIES = 3;
/** The first keys are set, each by one slot alone. The rest are loaded by `fetch`, and anybody outdates them. */
const SET_KEYS = 48;
const LOADED_KEYS = 4;
const KEYS = SET_KEYS + LOADED_KEYS;
const maxBytes = 2 ** 14;

// The books have three words for each key.
/** The newest version that has been thought of. */
const NEWEST = 0;
/** The version of the last `set` that has returned. */
const STORED = KEYS;
const OLDEST = 2 * KEYS;
const loaders = new Occupancy(3 * KEYS, LOADED_KEYS);

const create = (): Cache => new SharedCache({ name: 'versions', maxBytes });
const counterOf = (slot: number): string => `counter ${slot}`;

function outdate(books: Int32Array, key: number, oldest: number): void {
  for (let seen = 0; seen < oldest; ) {
    const found = Atomics.compareExchange(books, OLDEST + key, seen, oldest);
    seen = found === seen ? oldest : found;
  }
}

/** `oldest` must have been read before the call that gave the value began. */
function check(key: number, oldest: number, value: unknown): void {
  const [owner, version, text] = value as Value;
  if (owner !== key) throw new Error(`The books are out: key ${key} has the value of ${owner}`);
  if (version < oldest) throw new Error(`The books are out: key ${key} has version ${version}, and not ${oldest}`);
  checkWhole(text);
}

function audit(cache: Cache, books: Int32Array): void {
  const oldest = Array.from({ length: KEYS }, (_, key) => Atomics.load(books, OLDEST + key));
  for (const [key, value] of cache) if (typeof key === 'number') check(key, oldest[key]!, value);
}

/** How many entries fit. It deletes, since `clear` starts afresh, whatever had been lost. */
function roomIn(cache: Cache): number {
  for (let key = 0; key < KEYS; key++) cache.delete(key);
  for (let slot = 0; slot < PARTIES; slot++) cache.delete(counterOf(slot));
  const { bytes, evictions } = cache.stats;
  if (cache.size !== 0 || bytes !== 0) throw new Error(`An empty cache has ${cache.size} entries of ${bytes} bytes`);
  for (let key = 0; cache.stats.evictions === evictions; key++) cache.set(key, 0);
  return cache.size;
}

function callsOf(cache: Cache, party: Party) {
  const { books, random, slot } = party;
  const nextVersion = (key: number): number => Atomics.add(books, NEWEST + key, 1) + 1;
  const ownKey = (): number => PARTIES * random(SET_KEYS / PARTIES) + slot;
  const loadedKey = (): number => SET_KEYS + random(LOADED_KEYS);
  let expiring: { key: number; version: number; deadline: number } | undefined;
  let count: number | undefined;

  async function load(key: number): Promise<Value> {
    loaders.enter(party, key - SET_KEYS, `a load of key ${key}`);
    const version = Atomics.load(books, NEWEST + key);
    await party.hold();
    loaders.leave(party, key - SET_KEYS);
    return [key, version, payload(random, 11)];
  }

  return {
    get(): void {
      if (expiring && monotonicTime() > expiring.deadline) {
        outdate(books, expiring.key, expiring.version + 1);
        expiring = undefined;
      }
      const key = random(KEYS);
      const oldest = Atomics.load(books, OLDEST + key);
      const value = cache.get(key);
      if (value !== undefined) check(key, oldest, value);
    },
    set(): void {
      const key = ownKey();
      const version = nextVersion(key);
      const value: Value = [key, version, payload(random, 12)];
      const ttl = random(4) / 16;
      party.enter('waiting');
      cache.set(key, value, ttl);
      if (ttl > 0) expiring ??= { key, version, deadline: monotonicTime() + ttl };
      Atomics.store(books, STORED + key, version);
      outdate(books, key, version);
    },
    delete(): void {
      const key = random(2) ? ownKey() : loadedKey();
      const version = nextVersion(key);
      party.enter('waiting');
      if (!party.sabotage) cache.delete(key);
      outdate(books, key, version);
    },
    add(): void {
      party.enter('waiting');
      const sum = cache.add(counterOf(slot), 1);
      if (count && sum !== 1 && sum !== count + 1) throw new Error(`The books are out: ${count} and 1 made ${sum}`);
      count = sum;
    },
    clear(): void {
      const oldest = Array.from({ length: KEYS }, (_, key) =>
        key < SET_KEYS ? Atomics.load(books, STORED + key) + 1 : nextVersion(key),
      );
      party.enter('waiting');
      cache.clear();
      for (const [key, version] of oldest.entries()) outdate(books, key, version);
    },
    async fetch(): Promise<void> {
      const key = loadedKey();
      const oldest = Atomics.load(books, OLDEST + key);
      party.enter('waiting async');
      check(key, oldest, await cache.fetch(key, () => load(key), { ttl: random(4) / 16, staleFor: random(2) }));
    },
  };
}

export default {
  parties: PARTIES,
  create,
  open: (options) => SharedCache.open('versions', { maxBytes, ...options }),

  start(cache, party) {
    const calls = callsOf(cache, party);
    const usual = [
      calls.get,
      calls.get,
      calls.get,
      calls.set,
      calls.set,
      calls.set,
      calls.delete,
      calls.add,
      calls.fetch,
    ];
    return () => {
      const roll = party.random(512);
      if (roll === 0) return calls.clear();
      if (roll === 1) return audit(cache, party.books);
      return usual[roll % usual.length]!();
    };
  },

  afterKill: (_, { books }, slot) => loaders.forget(books, slot),

  finish(cache, { books }) {
    audit(cache, books);
    const [room, wanted] = [cache, create()].map(roomIn);
    if (room !== wanted) throw new Error(`The cache has room for ${room} entries, and a new one for ${wanted}`);
  },
} satisfies Workload<Cache>;
