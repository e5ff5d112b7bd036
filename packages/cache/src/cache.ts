import { crossesByHandle } from '@heddle/common/crossing';
import type { Handle } from '@heddle/native';
import { check, Region, SharedObject } from '@heddle/native/internal';
import { CacheCore, kind, prepare } from './core.ts';
import { fetch } from './fetch.ts';
import type { CacheKey } from './key.ts';
import { EVICTIONS, HITS, MISSES } from './layout.ts';
import {
  type CacheOpenOptions,
  type CacheOptions,
  checkFetchOptions,
  type FetchOptions,
  settingsIn,
  type TtlOptions,
  ttlIn,
} from './options.ts';
import { lifetimeOf } from './store.ts';

/** What has happened in a cache, over all who share it. */
export interface CacheStats {
  /** Calls of `get` and `fetch` that found a value, stale ones included. */
  readonly hits: number;
  /** Those that found none. */
  readonly misses: number;
  /** Entries that were forgotten to make room, before their time. */
  readonly evictions: number;
  /** The bytes that its entries take now. */
  readonly bytes: number;
}

/**
 * A cache in shared memory, for any number of threads or processes. It is never full: it forgets what is least likely to
 * be needed. Values are data, and go by copy. Each call for one key is atomic, and costs the same however many entries
 * there are. Readers take no lock, and a thread that is killed at any point leaves the cache usable.
 */
export class SharedCache<K extends CacheKey = CacheKey, V = unknown> extends SharedObject<'SharedCache'> {
  readonly #core: CacheCore;
  readonly #ttl: number;

  /** An empty cache. */
  constructor(options?: CacheOptions) {
    const region = options instanceof Region ? options : kind.allocateWith(options?.name, settingsIn(options));
    super(region);
    this.#core = new CacheCore(region);
    this.#ttl = this.#core.memory.settings.ttl;
  }

  /**
   * The cache of this name, the same in every process of this user's on the machine. It lives while any of them does.
   * @throws `ERR_NOT_SHARED` without the addon; `ENOSPC`; `RangeError` if it exists with other options
   */
  declare static open: <K extends CacheKey = CacheKey, V = unknown>(
    name: string,
    options?: CacheOpenOptions,
  ) => SharedCache<K, V>;

  /** Opens what `toHandle` gave, in any thread. */
  declare static fromHandle: <K extends CacheKey = CacheKey, V = unknown>(
    handle: Handle<'SharedCache'>,
  ) => SharedCache<K, V>;

  static {
    kind.adopt(SharedCache, false);
    crossesByHandle(SharedCache, kind.name);
  }

  /** How many entries it has, with those that have expired and whose room has not been needed yet. */
  get size(): number {
    return this.#core.size;
  }

  /** Its counts since it was made. `clear` does not reset them. */
  get stats(): CacheStats {
    const core = this.#core;
    return {
      hits: core.tally.total(HITS),
      misses: core.tally.total(MISSES),
      evictions: core.memory.doubles[EVICTIONS / 2]!,
      bytes: core.bytes,
    };
  }

  /** A copy of the key's value, or `undefined` if it has none or that has expired. */
  get(key: K): V | undefined {
    return this.#core.get(key) as V | undefined;
  }

  /** Whether the key has a value that has not expired. It does not count as a use. */
  has(key: K): boolean {
    return this.#core.has(key);
  }

  /**
   * Gives the key a copy of `value`. A value of more than a quarter of `maxBytes` is not kept, and the key then has none.
   * @param options may be the `ttl` itself
   * @throws `TypeError` for `undefined` or shared memory; `RangeError` for a key above 4 kB
   */
  set(key: K, value: V, options?: TtlOptions | number): this {
    const ttl = ttlIn(options, this.#ttl);
    this.#core.set(key, prepare(value), lifetimeOf(this.#core.memory, ttl));
    return this;
  }

  /** Removes the key, and tells whether it had a value that had not expired. */
  delete(key: K): boolean {
    return this.#core.delete(key);
  }

  /** Removes every key at once. It takes time in proportion to `maxBytes`. */
  clear(): void {
    this.#core.clear();
  }

  /**
   * Adds `delta` to the key's number, or to 0 if it has none, and gives the sum. The `ttl` starts when the call makes the
   * key, and later calls leave it as it is.
   * @throws `TypeError` if the key's value is not a number
   */
  add(key: K, delta: number, options?: TtlOptions | number): number {
    check.number('delta', delta);
    return this.#core.add(key, delta, ttlIn(options, this.#ttl));
  }

  /** The milliseconds until the key expires: `Infinity` if it never does, and 0 if it has no value. */
  getRemainingTTL(key: K): number {
    const { lookup, memory } = this.#core;
    return lookup.find(key, false) === 0 ? 0 : Math.max(0, lookup.expiresAt - memory.now());
  }

  /**
   * A copy of the key's value. If it has none, one of all the callers in any thread or process runs its `fn`, and the
   * others get that value. `undefined` is given but not kept. A `set`, `delete` or `clear` during the load wins over it.
   * @throws what `fn` throws, to the callers in its thread; `ERR_TIMEOUT`
   */
  async fetch<R extends V | undefined = V>(
    key: K,
    fn: (key: K) => R | PromiseLike<R>,
    options: FetchOptions<K> = {},
  ): Promise<V | R> {
    check.function('fn', fn);
    checkFetchOptions(options);
    const { ttl = this.#ttl, staleFor = 0, onError, timeout, signal } = options;
    return (await fetch(this.#core, { key, fn, ttl, staleFor, onError, timeout, signal })) as V | R;
  }

  /** The keys, in no promised order. It holds no lock, and gives once each key that is there throughout. */
  *keys(): IterableIterator<K> {
    for (const key of this.#core.keys()) if (this.#core.has(key)) yield key as K;
  }

  /** The values, as for `keys`. */
  *values(): IterableIterator<V> {
    for (const [, value] of this.entries()) yield value;
  }

  /** The `[key, value]` pairs, as for `keys`. */
  *entries(): IterableIterator<[K, V]> {
    for (const key of this.#core.keys()) {
      const value = this.#core.peek(key);
      if (value !== undefined) yield [key as K, value as V];
    }
  }

  /** The same as `entries()`. */
  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }

  protected override describe(): object {
    return { size: this.size };
  }
}
