// Changing the entries of a cache. Everything here runs under the writers' lock.
//
// An entry exists exactly while its bucket leads to it: `lookup.ts` has the rules for that. The queues, the lists of
// expiring entries and the free list all follow from the buckets, so `rebuild` repairs whatever a killed thread left.
import type { WordSource } from '@heddle/common/copy';
import { wordsAtMost } from '@heddle/common/extents';
import type { Eviction } from './eviction.ts';
import { Expiry, expiryInfoFor } from './expiry.ts';
import { sought } from './key.ts';
import * as at from './layout.ts';
import type { Lookup } from './lookup.ts';
import { keyOffset, type Memory } from './memory.ts';

/** How long an entry is given, and is kept. */
export interface Lifetime {
  /** Its bits of `INFO`. */
  readonly info: number;
  readonly expiresAt: number;
  readonly discardAt: number;
}

const FOR_EVER: Lifetime = { info: 0, expiresAt: Infinity, discardAt: Infinity };

/** One that starts now. A `ttl` of 0 is for ever. */
export function lifetimeOf(memory: Memory, ttl: number, staleFor = 0): Lifetime {
  if (ttl === 0 || ttl === Infinity) return FOR_EVER;
  const expiresAt = memory.now() + ttl;
  return { info: expiryInfoFor(ttl + staleFor), expiresAt, discardAt: expiresAt + staleFor };
}

/** The key of each call is the one that the `Lookup` has been aimed at. */
export class Store {
  readonly #memory: Memory;
  readonly #words: Int32Array;
  readonly #lookup: Lookup;
  readonly #eviction: Eviction;
  readonly #expiry: Expiry;

  constructor(memory: Memory, lookup: Lookup, eviction: Eviction) {
    this.#memory = memory;
    this.#words = memory.words;
    this.#lookup = lookup;
    this.#eviction = eviction;
    this.#expiry = new Expiry(memory);
  }

  lifetimeAt(entry: number): Lifetime {
    const info = this.#words[entry + at.INFO]! & at.LIFETIME_MASK;
    return { info, expiresAt: this.#memory.expiresAt(entry), discardAt: this.#memory.discardAt(entry) };
  }

  /** False if the entry is too large to keep. The key then has none. */
  put(value: WordSource, isNumber: boolean, lifetime: Lifetime): boolean {
    const { entries, settings, atomic } = this.#memory;
    const words = this.#words;
    const lookup = this.#lookup;
    const info = sought.shape | lifetime.info | (isNumber ? at.IS_NUMBER : 0);
    const needed = wordsAtMost(keyOffset(info) + sought.length + value.length);
    if (needed > entries.capacity) {
      this.delete();
      return false;
    }
    while (needed > entries.freeWords) this.#evict(at.WORDS);
    const old = lookup.seek();
    if (old === 0 && words[at.SIZE]! >= settings.maxEntries) this.#evict(at.COUNT);

    const entry = this.#write(info, value, lifetime);
    const link = old === 0 ? lookup.bucket + at.HEAD : lookup.link;
    words[entry + at.CHAIN] = words[old === 0 ? link : old + at.CHAIN]!;
    atomic.store(link, entry);

    if (old === 0) this.#enter(entry);
    else this.#succeed(old, entry, lifetime);
    return true;
  }

  /** Tells whether the key had an entry that had not expired. */
  delete(): boolean {
    const entry = this.#lookup.seek();
    if (entry === 0) return false;
    const wasLive = this.#memory.isLive(this.#memory.expiresAt(entry));
    this.#remove(entry);
    return wasLive;
  }

  /** Setting the flag is what takes effect. */
  clear(): void {
    this.#memory.atomic.store(at.IS_CLEARING, 1);
    this.rebuild(false);
  }

  /** Works everything out again from the buckets, and finishes a `clear`. It may be killed, and run again. */
  rebuild(isRepair: boolean): void {
    const memory = this.#memory;
    const words = this.#words;
    const isClearing = words[at.IS_CLEARING] !== 0;
    const kept: number[] = [];
    memory.atomic.add(at.LOAD_EPOCH, 1);
    for (let index = 0; index < memory.bucketCount; index++) {
      const bucket = memory.bucketAt(index);
      // After a kill, even an empty bucket may have just lost an entry that a reader is in.
      if (words[bucket + at.HEAD] === 0 && !isRepair) continue;
      if (isClearing) memory.atomic.store(bucket + at.HEAD, 0);
      for (let entry = words[bucket + at.HEAD]!; entry !== 0; entry = words[entry + at.CHAIN]!) kept.push(entry);
      this.#raiseVersion(bucket);
    }
    if (kept.length === 0) memory.entries.clear();
    else memory.entries.keepOnly(kept);

    words[at.SIZE] = kept.length;
    this.#eviction.reset();
    this.#expiry.reset();
    for (const entry of kept) this.#eviction.enqueue(entry);
    const expiring = kept.filter((entry) => words[entry + at.INFO]! & at.EXPIRES);
    for (const entry of expiring.sort((a, b) => memory.discardAt(a) - memory.discardAt(b))) this.#expiry.add(entry);
    memory.atomic.store(at.IS_CLEARING, 0);
  }

  #enter(entry: number): void {
    this.#words[at.SIZE]!++;
    this.#eviction.add(entry);
    this.#expiry.add(entry);
  }

  /** For an entry that has taken the place of `old` in its bucket. */
  #succeed(old: number, entry: number, { info, discardAt }: Lifetime): void {
    this.#eviction.replace(old, entry);
    if ((this.#words[old + at.INFO]! & at.LIFETIME_MASK) === info && this.#memory.discardAt(old) === discardAt) {
      this.#expiry.replace(old, entry);
    } else {
      this.#expiry.remove(old);
      this.#expiry.add(entry);
    }
    this.#free(old, this.#lookup.bucket);
  }

  /** Gives a new entry, which nothing leads to yet. */
  #write(info: number, value: WordSource, lifetime: Lifetime): number {
    const { entries, doubles } = this.#memory;
    const words = this.#words;
    const offset = keyOffset(info);
    const entry = entries.allocate(offset + sought.length + value.length);
    words[entry + at.HASH] = this.#lookup.hash;
    words[entry + at.INFO] = info;
    words[entry + at.VALUE_LENGTH] = value.length;
    if (info & at.EXPIRES) {
      doubles[(entry + at.EXPIRES_AT) >> 1] = lifetime.expiresAt;
      doubles[(entry + at.DISCARD_AT) >> 1] = lifetime.discardAt;
    }
    entries.write(entry, offset, sought);
    entries.write(entry, offset + sought.length, value);
    return entry;
  }

  #evict(measure: number): void {
    const over = this.#expiry.findOver();
    this.#remove(over || this.#eviction.victim(measure));
    if (over === 0) this.#memory.doubles[at.EVICTIONS / 2]!++;
  }

  #remove(entry: number): void {
    const words = this.#words;
    const bucket = this.#memory.bucketOf(words[entry + at.HASH]!);
    let link = bucket + at.HEAD;
    while (words[link] !== entry) link = words[link]! + at.CHAIN;
    this.#memory.atomic.store(link, words[entry + at.CHAIN]!);
    words[at.SIZE]!--;
    this.#eviction.remove(entry);
    this.#expiry.remove(entry);
    this.#free(entry, bucket);
  }

  /** For an entry that has left its bucket. */
  #free(entry: number, bucket: number): void {
    this.#raiseVersion(bucket);
    this.#memory.entries.free(entry);
  }

  /** A store does not keep later plain writes behind it, on arm64. A store and then a load does. */
  #raiseVersion(bucket: number): void {
    const { atomic } = this.#memory;
    atomic.store(bucket + at.VERSION, this.#words[bucket + at.VERSION]! + 1);
    atomic.load(bucket + at.VERSION);
  }
}
