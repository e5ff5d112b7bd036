// The calls of a cache, on checked options: who takes which lock, and what counts as a use.
import type { WordSource } from '@heddle/common/copy';
import { warnOnce } from '@heddle/common/warn';
import { KEY_TABLE_LAYOUT, KeyTable } from '@heddle/keyedmutex/internal';
import { BriefMutex, check, Footprint, guards, identityOf, Kind, type Region, show } from '@heddle/native/internal';
import { CODEC_VERSION, type Encoded, encodeToStore } from '@heddle/transfer/internal';
import { Eviction } from './eviction.ts';
import { type CacheKey, sought } from './key.ts';
import * as at from './layout.ts';
import { Lookup } from './lookup.ts';
import { lengthFor, Memory, type Settings, setUp } from './memory.ts';
import { SYNONYMS } from './options.ts';
import { type Lifetime, lifetimeOf, Store } from './store.ts';
import { Tally } from './tally.ts';

export const kind: Kind<keyof Settings> = new Kind('SharedCache', 10 * KEY_TABLE_LAYOUT + at.LAYOUT, at.CACHE_HEADER, {
  defaults: { maxBytes: 16 * 2 ** 20, maxEntries: Infinity, ttl: 0 },
  synonyms: SYNONYMS,
  codec: CODEC_VERSION,
  check({ maxBytes, maxEntries, ttl }) {
    check.integer('maxBytes', maxBytes, 1024, 2 ** 31);
    check.integer('maxEntries', maxEntries, 1, Infinity);
    check.number('ttl', ttl, 0);
  },
  lengthFor,
  setUp,
});

/** A value that is ready to be stored. */
export interface Prepared<Source extends WordSource = WordSource> {
  readonly words: Source;
  /** In bytes. */
  readonly size: number;
  readonly isNumber: boolean;
}

export function prepare(value: unknown): Prepared<Encoded> {
  if (value === undefined) throw new TypeError('value must not be undefined, which get() gives for none. Use null.');
  const words = encodeToStore(value, 'value');
  return { words, size: words.size, isNumber: typeof value === 'number' };
}

export class CacheCore {
  readonly region: Region;
  readonly memory: Memory;
  readonly identity: number;
  readonly lookup: Lookup;
  readonly eviction: Eviction;
  readonly tally: Tally;
  /** The keys that are being loaded, each under its `loadKeyOf`. */
  readonly loads: KeyTable;
  readonly #store: Store;
  readonly #lock: BriefMutex;
  readonly #footprint: Footprint;

  constructor(region: Region) {
    const memory = new Memory(region.words);
    this.region = region;
    this.memory = memory;
    this.identity = identityOf(region.words);
    this.lookup = new Lookup(memory);
    this.eviction = new Eviction(memory);
    this.tally = new Tally(memory.atomic);
    this.loads = new KeyTable(memory.loads, region);
    this.#store = new Store(memory, this.lookup, this.eviction);
    this.#lock = new BriefMutex(region.words, region, () => this.#store.rebuild(true));
    this.#footprint = new Footprint(this.identity);
    this.#footprint.raiseTo(memory.touchedBytes);
  }

  get size(): number {
    this.#repairIfBroken();
    const { atomic } = this.memory;
    return atomic.load(at.IS_CLEARING) === 0 ? atomic.load(at.SIZE) : 0;
  }

  /** What the entries take. */
  get bytes(): number {
    this.#repairIfBroken();
    return 4 * this.eviction.total(at.WORDS);
  }

  get(key: unknown): unknown {
    const { lookup } = this;
    const entry = lookup.findLive(key, true);
    this.count(entry);
    return entry === 0 ? undefined : lookup.takeValue();
  }

  /** `get`, but it does not count as a use. */
  peek(key: unknown): unknown {
    return this.lookup.findLive(key, true) === 0 ? undefined : this.lookup.takeValue();
  }

  has(key: unknown): boolean {
    return this.lookup.findLive(key, false) !== 0;
  }

  /** Counts a hit on the entry, or with 0 a miss. */
  count(entry: number): void {
    if (entry !== 0) this.eviction.noteUse(entry);
    this.tally.count(entry === 0 ? at.MISSES : at.HITS);
  }

  /** With those that have expired. A key stays in its bucket, so none comes twice. */
  *keys(): Generator<CacheKey> {
    const { memory } = this;
    for (let index = 0; index < memory.bucketCount; index++) {
      const bucket = memory.bucketAt(index);
      if (memory.words[bucket + at.HEAD] !== 0) yield* this.lookup.keysIn(bucket);
    }
  }

  /** `isWanted` is asked under the lock. */
  set(key: unknown, value: Prepared, lifetime: Lifetime, isWanted?: () => boolean): void {
    const isKept = this.#change(key, () => isWanted?.() === false || this.#put(value, lifetime));
    if (!isKept) this.#warnOfSize();
  }

  delete(key: unknown): boolean {
    return this.#change(key, () => this.#store.delete());
  }

  add(key: unknown, delta: number, ttl: number): number {
    const { lookup, memory } = this;
    let sum = delta;
    const isKept = this.#change(key, () => {
      const entry = lookup.seek();
      if (entry === 0 || !memory.isLive(memory.expiresAt(entry)))
        return this.#put(prepare(sum), lifetimeOf(memory, ttl));
      // Decoding anything but a number could run the user's code.
      if (!(memory.words[entry + at.INFO]! & at.IS_NUMBER)) return undefined;
      lookup.copyValue(entry);
      sum += lookup.takeValue() as number;
      return this.#put(prepare(sum), this.#store.lifetimeAt(entry));
    });
    if (isKept === false) this.#warnOfSize();
    if (isKept !== undefined) return sum;
    throw new TypeError(`Cannot add to ${show(key)} in ${this.region.label}: its value is not a number.`);
  }

  clear(): void {
    this.#locked(() => this.#store.clear());
  }

  /** A number that stands for the key among the loads, so that each of those takes the same small room. */
  loadKeyOf(key: unknown): number {
    const { words } = this.memory;
    this.lookup.aim(key);
    return 2 ** 21 * this.lookup.hash + (sought.hash(words[at.SEED + 2]!, words[at.SEED + 3]!) >>> 11);
  }

  #put({ words, size, isNumber }: Prepared, lifetime: Lifetime): boolean {
    if (4 * size <= this.memory.settings.maxBytes) return this.#store.put(words, isNumber, lifetime);
    this.#store.delete();
    return false;
  }

  /**
   * Runs `edit` on one key, and then marks any load of that key as overtaken. A loader takes its key before it looks into
   * the cache, so either it sees the change or it is marked.
   */
  #change<T>(key: unknown, edit: () => T): T {
    sought.kindOf(key);
    const result = this.#locked(() => {
      this.lookup.aim(key);
      const edited = edit();
      if (!this.loads.isEmpty) this.loads.mark(this.loadKeyOf(key));
      return edited;
    });
    this.#footprint.raiseTo(this.memory.touchedBytes);
    return result;
  }

  /** A writer that was killed may have left the counts wrong, or a `clear` half done. */
  #repairIfBroken(): void {
    if (this.#lock.isBroken) this.#locked(() => {});
  }

  #locked<T>(fn: () => T): T {
    const lock = this.#lock;
    const run = (): T => {
      lock.begin();
      const result = fn();
      lock.commit();
      return result;
    };
    return guards.withLock(lock, run, undefined, 'fetch');
  }

  #warnOfSize(): void {
    const { maxBytes } = this.memory.settings;
    warnOnce(
      'HEDDLE_VALUE_TOO_LARGE',
      `A value was too large for ${this.region.label}, which keeps none above a quarter of its maxBytes of ${maxBytes}. Raise that.`,
    );
  }
}
