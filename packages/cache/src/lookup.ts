// Reading the index, with no lock.
//
// An entry is written in full before one atomic store puts it in its bucket, and what readers look at never changes
// afterwards. One store takes it out again. The bucket's version then goes up, and only after that is the entry freed.
// So whatever a reader has copied is sound if the version is still the one that it began with. A writer that is stopped
// or killed at any point holds no reader up, and a reader begins again only because of a change to its own bucket.
import { sourceOf, type WordSource } from '@heddle/common/copy';
import { fenceReads } from '@heddle/common/fence';
import { kindIn, sizeIn } from '@heddle/common/hashed-key';
import { wordsIn } from '@heddle/common/key';
import { type ReadBuffer, readBufferFor } from '@heddle/transfer/internal';
import { type CacheKey, fetched, sought } from './key.ts';
import * as at from './layout.ts';
import { keyOffset, type Memory, valueOffset } from './memory.ts';

/** A chain that is longer than this may be a freed one, which can run in a circle. */
const TRUSTED_HOPS = 8;
/** A value's length in words above this is checked before anything is allocated for it. */
const TRUSTED_LENGTH = 1024;

/** One thread's look into the index. The fields tell of the last call's key. */
export class Lookup {
  hash = 0;
  bucket = 0;
  /** The position of the word that leads to its entry. */
  link = 0;
  expiresAt = 0;
  discardAt = 0;
  /** A copy of its value, if that was asked for. The next read of any stored value may overwrite it. */
  #value: ReadBuffer | undefined;
  #valueLength = 0;
  #version = 0;
  readonly #memory: Memory;
  readonly #words: Int32Array;

  constructor(memory: Memory) {
    this.#memory = memory;
    this.#words = memory.words;
  }

  /** Makes this key the one that `seek` looks for. */
  aim(key: unknown): void {
    this.hash = sought.encode(key).hash(this.#words[at.SEED]!, this.#words[at.SEED + 1]!);
    this.bucket = this.#memory.bucketOf(this.hash);
  }

  /** The position that the key's entry had, expired or not, or 0 if it had none. */
  find(key: unknown, withValue: boolean): number {
    this.aim(key);
    for (;;) {
      const entry = this.seek();
      if (entry !== 0) {
        this.expiresAt = this.#memory.expiresAt(entry);
        this.discardAt = this.#memory.discardAt(entry);
        if (withValue) this.copyValue(entry);
      }
      if (this.#isSound()) return entry;
    }
  }

  /** `find`, but 0 for an entry that has expired too. */
  findLive(key: unknown, withValue: boolean): number {
    const entry = this.find(key, withValue);
    return entry !== 0 && this.#memory.isLive(this.expiresAt) ? entry : 0;
  }

  /** The entry of the key that was aimed at, or 0. Only for the holder of the writers' lock is that sound by itself. */
  seek(): number {
    const words = this.#words;
    let link = this.#begin(this.bucket);
    for (let hops = 1, entry = this.#follow(link, hops); entry !== 0; entry = this.#follow(link, ++hops)) {
      const info = words[entry + at.INFO]!;
      const isAlike = words[entry + at.HASH] === this.hash && (info & at.SHAPE_MASK) === sought.shape;
      if (isAlike && sought.isAt(this.#memory.entries, entry, keyOffset(info))) {
        this.link = link;
        return entry;
      }
      link = entry + at.CHAIN;
    }
    return 0;
  }

  copyValue(entry: number): void {
    const length = this.#words[entry + at.VALUE_LENGTH]! >>> 0;
    if (length > TRUSTED_LENGTH && !this.#isSound()) return;
    this.#value = readBufferFor(length);
    this.#valueLength = length;
    this.#memory.entries.read(entry, valueOffset(this.#words[entry + at.INFO]!), this.#value.words, length);
  }

  /** Decodes the copy, and lets go of it. */
  takeValue(): unknown {
    const value = this.#value!;
    this.#value = undefined;
    return value.decode(this.#memory.atomic);
  }

  /** The copy as one that lasts, still encoded. */
  keepValue(): WordSource {
    return sourceOf(this.#value!.words.slice(0, this.#valueLength));
  }

  /** The keys that one bucket had at one moment, with those that have expired. */
  keysIn(bucket: number): CacheKey[] {
    for (;;) {
      const keys: CacheKey[] = [];
      let entry = this.#follow(this.#begin(bucket), 0);
      for (; entry !== 0; entry = this.#follow(entry + at.CHAIN, 0)) {
        const info = this.#words[entry + at.INFO]!;
        fetched.reserve(sizeIn(info));
        this.#memory.entries.read(entry, keyOffset(info), fetched.words, wordsIn(sizeIn(info)));
        if (!this.#isSound()) break;
        keys.push(fetched.decode(kindIn(info), sizeIn(info)));
      }
      if (this.#isSound()) return keys;
    }
  }

  /** Notes the bucket's version, and gives the position of its head. */
  #begin(bucket: number): number {
    this.bucket = bucket;
    this.#version = this.#memory.atomic.load(bucket + at.VERSION);
    return bucket + at.HEAD;
  }

  /** The entry that a link leads to. It is 0 at the end of the chain, and may be for a chain that is no longer sound. */
  #follow(link: number, hops: number): number {
    if (this.#words[at.IS_CLEARING] !== 0 || (hops > TRUSTED_HOPS && !this.#isSound())) return 0;
    // A link in freed memory can point anywhere, and an atomic load would throw.
    return link >= 0 && link < this.#words.length ? this.#memory.atomic.load(link) : 0;
  }

  #isSound(): boolean {
    fenceReads();
    return this.#memory.atomic.load(this.bucket + at.VERSION) === this.#version;
  }
}
