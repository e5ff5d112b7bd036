import type { AsyncWaitOptions, OpenOptions } from '@heddle/native';
import { check } from '@heddle/native/internal';
import type { Settings } from './memory.ts';

/** Options of a `SharedCache`. */
export interface CacheOptions {
  /** The most memory that its entries and their index take, from 1 KiB to 2 GiB; 64 MiB by default. It is touched only as needed. */
  maxBytes?: number | undefined;
  /** The most entries that it keeps. By default only `maxBytes` limits them. */
  maxEntries?: number | undefined;
  /** The milliseconds for which an entry lasts, unless its call says otherwise. The default, 0, is for ever. */
  ttl?: number | undefined;
  /** Appears in errors and in `util.inspect`. */
  name?: string | undefined;
}

/** Options of `SharedCache.open`. One that is left out takes an existing cache's value. */
export interface CacheOpenOptions extends OpenOptions, Omit<CacheOptions, 'name' | 'maxBytes'> {
  /** As for a new cache, but 16 MiB by default. `open` reserves all of it, and a little more. */
  maxBytes?: number | undefined;
}

/** Options of `set` and `add`. */
export interface TtlOptions {
  /** The milliseconds for which the entry lasts, where 0 is for ever. The default is the cache's. */
  ttl?: number | undefined;
}

/** Options of `fetch`. Its `timeout` and `signal` end only this caller's wait, and never the load. */
export interface FetchOptions<K = unknown> extends TtlOptions, AsyncWaitOptions {
  /** For this many milliseconds after its value has expired, `fetch` gives that value at once, and loads anew in the background. */
  staleFor?: number | undefined;
  /** Gets the error of a load in the background. By default that becomes a process warning. */
  onError?: ((error: unknown, key: K) => void) | undefined;
}

export const SYNONYMS = {
  max: 'maxEntries',
  maxSize: 'maxBytes',
  maxAge: 'ttl',
  stdTTL: 'ttl',
  capacity: 'maxEntries',
};
const TTL_OPTIONS = ['ttl'];
const FETCH_OPTIONS = ['ttl', 'staleFor', 'onError', 'timeout', 'signal'];
const FETCH_SYNONYMS = { allowStale: 'staleFor', staleWhileRevalidate: 'staleFor' };

export function settingsIn(options: CacheOptions | undefined): Settings {
  check.options(options, ['maxBytes', 'maxEntries', 'ttl', 'name'], SYNONYMS);
  const { maxBytes = 64 * 2 ** 20, maxEntries = Infinity, ttl = 0 } = options ?? {};
  return { maxBytes, maxEntries, ttl };
}

export function ttlIn(options: TtlOptions | number | undefined, byDefault: number): number {
  if (options === undefined) return byDefault;
  if (typeof options !== 'number') check.options(options, TTL_OPTIONS);
  const ttl = typeof options === 'number' ? options : options.ttl;
  if (ttl !== undefined) check.number('ttl', ttl, 0);
  return ttl ?? byDefault;
}

export function checkFetchOptions(options: FetchOptions<never>): void {
  check.wait(options, false, FETCH_OPTIONS, FETCH_SYNONYMS);
  const { ttl = 0, staleFor = 0, onError } = options;
  check.number('ttl', ttl, 0);
  check.number('staleFor', staleFor, 0);
  if (onError !== undefined) check.function('onError', onError);
}
