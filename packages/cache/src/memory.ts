// How a cache's bytes are divided, and the views through which the other files reach them.
import { BLOCK } from '@heddle/common/extent-layout';
import { Extents } from '@heddle/common/extents';
import { newSeed, sizeIn } from '@heddle/common/hashed-key';
import { wordsIn } from '@heddle/common/key';
import { KeyTable } from '@heddle/keyedmutex/internal';
import { monotonicTime } from '@heddle/native';
import { Words } from '@heddle/native/internal';
import * as at from './layout.ts';

export type Settings = Record<'maxBytes' | 'maxEntries' | 'ttl', number>;

/** The index never grows, so it is made for a full cache. The smallest entries then come nearly four to a bucket. */
const BYTES_PER_BUCKET = 256;
/** More buckets than this for each entry would only spread a small cache over more pages. */
const MOST_BUCKETS_PER_ENTRY = 8;

/** There is room for the locks of this many loads at once, or for one in each kilobyte of `maxBytes` if that is more. */
const FEWEST_LOADS = 10_000;

const wholeBlocks = (words: number): number => BLOCK * Math.ceil(words / BLOCK);

/** The index, the use counts and the entries take `maxBytes` between them. The header and the loads' locks come on top. */
function plan({ maxBytes, maxEntries }: Settings) {
  const buckets = Math.ceil(Math.min(maxBytes / BYTES_PER_BUCKET, MOST_BUCKETS_PER_ENTRY * maxEntries));
  const blocks = Math.floor((maxBytes - 4 * at.BUCKET_SIZE * buckets) / (4 * BLOCK + 1));
  const loads = Math.max(FEWEST_LOADS, Math.floor(maxBytes / 1024));
  const usesAt = at.CACHE_HEADER + wholeBlocks(at.BUCKET_SIZE * buckets);
  const entriesAt = usesAt + wholeBlocks(blocks / 4);
  return { buckets, blocks, loads, usesAt, entriesAt, loadsAt: entriesAt + BLOCK * blocks };
}

export function lengthFor(settings: Settings): number {
  const { loadsAt, loads } = plan(settings);
  return loadsAt + KeyTable.lengthFor(loads);
}

export function setUp({ view }: Words, settings: Settings): void {
  const { loadsAt, loads } = plan(settings);
  new Float64Array(view.buffer).set([settings.maxBytes, settings.maxEntries, settings.ttl], at.MAX_BYTES / 2);
  view.set(newSeed(4), at.SEED);
  KeyTable.setUp(new Words(view, loadsAt), loads);
}

/** Where an entry's key starts in it, by its `INFO`. */
export const keyOffset = (info: number): number => (info & at.EXPIRES ? at.EXPIRING_HEADER : at.PLAIN_HEADER);
export const valueOffset = (info: number): number => keyOffset(info) + wordsIn(sizeIn(info));

export class Memory {
  /** All of it: for atomic operations, and seen as words and as floats. */
  readonly atomic: Words;
  readonly words: Int32Array;
  readonly doubles: Float64Array;
  /** A byte for each block: how often the entry that starts there has lately been used. */
  readonly uses: Uint8Array;
  readonly entries: Extents;
  readonly settings: Settings;
  readonly bucketCount: number;
  /** The header of the table of the keys that are being loaded. */
  readonly loads: Words;
  readonly #entriesAt: number;

  constructor({ view: { buffer }, domain }: Words) {
    this.words = new Int32Array(buffer);
    this.doubles = new Float64Array(buffer);
    this.atomic = new Words(this.words, 0, domain);
    this.settings = {
      maxBytes: this.doubles[at.MAX_BYTES / 2]!,
      maxEntries: this.doubles[at.MAX_ENTRIES / 2]!,
      ttl: this.doubles[at.DEFAULT_TTL / 2]!,
    };
    const { buckets, blocks, usesAt, entriesAt, loadsAt } = plan(this.settings);
    this.uses = new Uint8Array(buffer, 4 * usesAt, blocks);
    this.entries = new Extents(this.words, at.EXTENTS, entriesAt, blocks);
    this.bucketCount = buckets;
    this.loads = new Words(this.words, loadsAt, domain);
    this.#entriesAt = entriesAt;
  }

  /** An estimate, which takes each entry to have touched a page of the index until all of it has been. */
  get touchedBytes(): number {
    const { tiledWords } = this.entries;
    return 4 * (tiledWords + Math.min(this.#entriesAt, 64 * tiledWords));
  }

  bucketAt(index: number): number {
    return at.CACHE_HEADER + at.BUCKET_SIZE * index;
  }

  bucketOf(hash: number): number {
    return this.bucketAt((hash >>> 1) % this.bucketCount);
  }

  /** The entry's position in `uses`. */
  blockOf(entry: number): number {
    return (entry - this.#entriesAt) >> 4;
  }

  /** In words, as whole blocks. */
  sizeOf(entry: number): number {
    return wholeBlocks(valueOffset(this.words[entry + at.INFO]!) + this.words[entry + at.VALUE_LENGTH]!);
  }

  /** Milliseconds on the clock that all who share the cache read. */
  now(): number {
    return this.atomic.domain?.now() ?? monotonicTime();
  }

  isLive(expiresAt: number): boolean {
    return expiresAt === Infinity || this.now() < expiresAt;
  }

  expiresAt(entry: number): number {
    return this.words[entry + at.INFO]! & at.EXPIRES ? this.doubles[(entry + at.EXPIRES_AT) >> 1]! : Infinity;
  }

  discardAt(entry: number): number {
    return this.words[entry + at.INFO]! & at.EXPIRES ? this.doubles[(entry + at.DISCARD_AT) >> 1]! : Infinity;
  }
}
