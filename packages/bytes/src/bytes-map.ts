import { crossesByCopy } from '@heddle/common/crossing';
import { wrongType } from './arguments.ts';
import { Bytes } from './bytes.ts';
import { secretHash } from './hash.ts';

function hashOf(key: Bytes): number {
  if (!(key instanceof Bytes)) throw wrongType('A BytesMap key', 'a Bytes (see Bytes.from)', key);
  return secretHash(key.unsafeView());
}

/**
 * A `Map` whose keys are `Bytes`, matched by content. An operation takes time in proportion to its key's length, even
 * if the keys were chosen to collide under `hash()`. Of equal keys the first is kept, and with it the memory that it is
 * a slice of. A key that is not a `Bytes` is a TypeError.
 */
export class BytesMap<V> extends Map<Bytes, V> {
  /** The stored keys, by a secret hash. The Map underneath holds the values and the order, by those keys' identity. */
  readonly #buckets = new Map<number, Bytes[]>();

  /** Starts with the given entries, if any. */
  constructor(entries?: Iterable<readonly [Bytes, V]> | null) {
    super();
    for (const [key, value] of entries ?? []) this.set(key, value);
  }

  /**
   * Reads what `toJSON` gave.
   * @throws TypeError for any other shape; RangeError for a key that is not base64.
   */
  static fromJSON<V>(json: readonly (readonly [string, V])[]): BytesMap<V> {
    if (!Array.isArray(json)) throw wrongType('The JSON', 'a parsed array of [base64, value] pairs', json);
    const map = new BytesMap<V>();
    for (const [index, pair] of json.entries()) {
      if (!Array.isArray(pair) || pair.length !== 2) throw wrongType(`json[${index}]`, 'a [base64, value] pair', pair);
      map.set(Bytes.fromBase64(pair[0]), pair[1]);
    }
    return map;
  }

  static {
    crossesByCopy<BytesMap<unknown>>(BytesMap, 'BytesMap', {
      contents: (map) => [...map].flat(),
      step: () => '.get(…)',
      create: () => new BytesMap(),
      fill(map, contents) {
        for (let i = 0; i < contents.length; i += 2) map.set(contents[i] as Bytes, contents[i + 1]);
      },
    });
  }

  /** The value for these bytes, or `undefined`. */
  override get(key: Bytes): V | undefined {
    const stored = this.#find(hashOf(key), key);
    return stored && super.get(stored);
  }

  /** Whether there is an entry for these bytes. */
  override has(key: Bytes): boolean {
    return this.#find(hashOf(key), key) !== undefined;
  }

  /** Adds an entry, or replaces the value of the one with an equal key. */
  override set(key: Bytes, value: V): this {
    const hash = hashOf(key);
    const stored = this.#find(hash, key);
    // This is the step that throws when the map is full, so it goes first.
    super.set(stored ?? key, value);
    if (stored) return this;
    const bucket = this.#buckets.get(hash);
    if (bucket) bucket.push(key);
    else this.#buckets.set(hash, [key]);
    return this;
  }

  /** The value for these bytes, which is set to `value` first if there is none. */
  getOrInsert(key: Bytes, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value for these bytes, which is set to `compute(key)` first if there is none. */
  getOrInsertComputed(key: Bytes, compute: (key: Bytes) => V): V {
    if (typeof compute !== 'function') throw wrongType('compute', 'a function', compute);
    // Public methods only, which are all that Vue's proxy of a Map passes on.
    const found = this.get(key);
    if (found !== undefined || this.has(key)) return found as V;
    const value = compute(key);
    this.set(key, value);
    return value;
  }

  /** Removes the entry for these bytes, and tells whether there was one. */
  override delete(key: Bytes): boolean {
    const hash = hashOf(key);
    const stored = this.#find(hash, key);
    if (!stored) return false;
    const bucket = this.#buckets.get(hash)!;
    if (bucket.length === 1) this.#buckets.delete(hash);
    else bucket.splice(bucket.indexOf(stored), 1);
    return super.delete(stored);
  }

  /** Removes every entry. */
  override clear(): void {
    this.#buckets.clear();
    super.clear();
  }

  /** The entries in order, each key as its base64. It is safe to store. */
  toJSON(): [string, V][] {
    return Array.from(this, ([key, value]) => [key.toJSON(), value]);
  }

  #find(hash: number, key: Bytes): Bytes | undefined {
    return this.#buckets.get(hash)?.find((stored) => stored.equals(key));
  }
}
