import type { WordSource } from '@heddle/common/copy';
import { crossesByHandle } from '@heddle/common/crossing';
import { type AsyncWaitOptions, type Handle, HeddleError, type WaitOptions } from '@heddle/native';
import { check, Region, SharedObject, show, wrongType } from '@heddle/native/internal';
import { encodeToStore } from '@heddle/transfer/internal';
import { kind, MapCore } from './core.ts';
import type { Editor } from './editor.ts';
import { kindOf, type MapKey } from './key.ts';
import { type MapOpenOptions, type MapOptions, maxBytesIn, type RangeOptions, stepIn } from './options.ts';
import { allPairs, type Bound, hasKey, OPEN_END, pairAfter, pairsBy, type Step, sizeIn, valueAt } from './queries.ts';

/** A key, and a copy of the value that it had. */
export interface Entry<K, V> {
  /** The key. */
  readonly key: K;
  /** The value. */
  readonly value: V;
}

/**
 * A sorted map in shared memory, which any number of threads can use with no lock of their own. Values are data, and go
 * by copy. Every call is atomic, and those for one key cost O(log n). Writers take turns, and readers as a rule take no lock.
 * A thread that is killed at any point leaves the map whole.
 */
export class SharedMap<K extends MapKey = MapKey, V = unknown> extends SharedObject<'SharedMap'> {
  readonly #core: MapCore;

  /** A map with these `[key, value]` pairs, or an empty one. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: MapOptions) {
    const region =
      entries instanceof Region ? entries : kind.allocateWith(options?.name, { maxBytes: maxBytesIn(options) });
    super(region);
    this.#core = new MapCore(region);
    if (entries !== undefined && entries !== null && !(entries instanceof Region)) this.#fill(entries);
  }

  /**
   * The map of this name, the same in every process of this user's on the machine. It lives while any of them does.
   * @throws `ERR_NOT_SHARED` without the addon; `ENOSPC`; `RangeError` if it exists with another `maxBytes`
   */
  declare static open: <K extends MapKey = MapKey, V = unknown>(
    name: string,
    options?: MapOpenOptions,
  ) => SharedMap<K, V>;

  /** Opens what `toHandle` gave, in any thread. */
  declare static fromHandle: <K extends MapKey = MapKey, V = unknown>(handle: Handle<'SharedMap'>) => SharedMap<K, V>;

  static {
    kind.adopt(SharedMap, false);
    crossesByHandle(SharedMap, kind.name);
  }

  /** How many keys it has. O(1). */
  get size(): number {
    return this.#core.read(sizeIn, undefined);
  }

  /** A copy of the key's value, or `undefined` if it has none. */
  get(key: K): V | undefined {
    return this.#core.read(valueAt, key) as V | undefined;
  }

  /** Whether it has the key. */
  has(key: K): boolean {
    return this.#core.read(hasKey, key);
  }

  /**
   * Gives the key a copy of `value`.
   * @throws `ERR_MAP_FULL`; `TypeError` for `undefined`, shared memory, or a key of another kind than the others
   */
  set(key: K, value: V): this {
    const encoded = encode(value);
    this.#core.write((editor) => this.#put(editor, key, encoded));
    return this;
  }

  /** Removes the key, and tells whether it was there. It works on a full map. */
  delete(key: K): boolean {
    const wasThere = this.#core.write((editor) => editor.delete(key));
    if (wasThere !== undefined) return wasThere;
    throw this.#full('the changes of these nested transactions', 'Make them in one, or raise its maxBytes.');
  }

  /** Removes every key. O(n). */
  clear(): void {
    this.#core.write((editor) => editor.clear());
  }

  /** Adds `delta` to the key's number, or to 0 if it has none, and gives the sum. */
  add(key: K, delta: number): number {
    check.number('delta', delta);
    return this.#core.write((editor) => {
      const old = valueAt(editor.snapshot, key);
      if (old !== undefined && typeof old !== 'number') throw wrongType(`The value of ${show(key)}`, 'a number', old);
      const sum = (old ?? 0) + delta;
      this.#put(editor, key, encode(sum));
      return sum;
    });
  }

  /** Gives the key what `fn` makes of its value, in one transaction, and returns that. `undefined` deletes the key. */
  update<Next extends V | undefined>(key: K, fn: (old: V | undefined) => Next): Next {
    check.function('fn', fn);
    return this.transaction(() => {
      const next = fn(this.get(key));
      if (next === undefined) this.delete(key);
      else this.set(key, next as V);
      return next;
    });
  }

  /** A copy of the key's value. If it has none, one caller's `fn` makes it, in a transaction, and all callers get that. */
  getOrInsertComputed(key: K, fn: (key: K) => V): V {
    check.function('fn', fn);
    const found = this.get(key);
    if (found !== undefined) return found;
    const [value] = this.transaction(() => [(this.has(key) ? this : this.set(key, fn(key))).get(key)]);
    return value as V;
  }

  /**
   * Runs `fn` as the only writer, and gives its result. Other threads see all of its changes at once, or none of them if
   * it throws or its thread dies. Inside another transaction it is part of that one.
   * @throws `ERR_TIMEOUT`, `ERR_DEADLOCK`, `ERR_CANNOT_BLOCK`; `TypeError` if `fn` returns a promise
   */
  transaction<T>(fn: () => T, options?: WaitOptions): T {
    check.function('fn', fn);
    check.wait(options, true);
    return this.#core.transaction(fn, options);
  }

  /** `transaction`, which waits for its turn without blocking. `fn` itself is synchronous. */
  async transactionAsync<T>(fn: () => T, options?: AsyncWaitOptions): Promise<T> {
    check.function('fn', fn);
    check.wait(options, false);
    return this.#core.transactionAsync(fn, options);
  }

  /** The entry with the smallest key. */
  first(): Entry<K, V> | undefined {
    return this.#nearest(OPEN_END, true);
  }

  /** The entry with the largest key. */
  last(): Entry<K, V> | undefined {
    return this.#nearest(OPEN_END, false);
  }

  /** The first entry whose key is `>= key`. */
  lowerBound(key: K): Entry<K, V> | undefined {
    return this.#nearest(boundAt(key, true), true);
  }

  /** The first entry whose key is `> key`. */
  upperBound(key: K): Entry<K, V> | undefined {
    return this.#nearest(boundAt(key, false), true);
  }

  /** The last entry whose key is `<= key`. */
  floor(key: K): Entry<K, V> | undefined {
    return this.#nearest(boundAt(key, true), false);
  }

  /** The last entry whose key is `< key`. */
  before(key: K): Entry<K, V> | undefined {
    return this.#nearest(boundAt(key, false), false);
  }

  /**
   * The `[key, value]` pairs within the bounds. Like every iterator here it holds no lock: each step costs O(log n), and
   * finds the key that is then next after the last one.
   */
  range(range?: RangeOptions<K>): IterableIterator<[K, V]> {
    return this.#pairs(stepIn(range, true));
  }

  /** The `[key, value]` pairs, by ascending key. */
  entries(): IterableIterator<[K, V]> {
    return this.range();
  }

  /** The same as `entries()`. */
  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.range();
  }

  /** The keys, ascending. */
  *keys(): IterableIterator<K> {
    for (const [key] of this.#pairs(stepIn(undefined, false))) yield key;
  }

  /** The values, by ascending key. */
  *values(): IterableIterator<V> {
    for (const [, value] of this.range()) yield value;
  }

  /** Calls `fn` for each entry, by ascending key. It may change the map. */
  forEach(fn: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    check.function('fn', fn);
    for (const [key, value] of this.range()) fn.call(thisArg, value, key, this);
  }

  /** The `[key, value]` pairs of one moment, by ascending key, which the constructor takes back. */
  toJSON(): [K, V][] {
    return this.#core.read(allPairs, undefined) as [K, V][];
  }

  protected override describe(): object {
    return { size: this.size };
  }

  #fill(entries: Iterable<readonly [K, V]>): void {
    if (typeof entries[Symbol.iterator] !== 'function') {
      throw wrongType('entries', 'an iterable of [key, value] pairs (options come second)', entries);
    }
    this.transaction(() => {
      for (const pair of entries) {
        if (typeof pair !== 'object' || pair === null) throw wrongType('An entry', 'a [key, value] pair', pair);
        this.set(pair[0], pair[1]);
      }
    });
  }

  #put(editor: Editor, key: K, value: WordSource): void {
    if (editor.set(key, value)) return;
    const what = `${show(key)} with a value of ${4 * value.length} bytes`;
    throw this.#full(what, `Delete some entries, or raise its maxBytes from ${this.#core.space.maxBytes}.`);
  }

  #full(what: string, remedy: string): HeddleError {
    return new HeddleError('ERR_MAP_FULL', `There is no room in ${this.#core.region.label} for ${what}. ${remedy}`);
  }

  #nearest(from: Bound, isUp: boolean): Entry<K, V> | undefined {
    const pair = this.#core.read(pairAfter, { from, to: OPEN_END, isUp, withValue: true });
    return pair && { key: pair[0] as K, value: pair[1] as V };
  }

  #pairs(first: Step): IterableIterator<[K, V]> {
    return pairsBy((step) => this.#core.read(pairAfter, step), first) as IterableIterator<[K, V]>;
  }
}

function encode(value: unknown): WordSource {
  if (value !== undefined) return encodeToStore(value, 'value');
  throw new TypeError('value must not be undefined, which get() gives for none. Use null, or delete().');
}

function boundAt(key: MapKey, orEqual: boolean): Bound {
  kindOf(key);
  return { key, orEqual };
}
