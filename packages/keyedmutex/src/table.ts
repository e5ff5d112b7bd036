// The keys that are held, as a hash table in shared memory.
//
// A record exists once its bucket leads to it, which one write begins and one ends. The free list and the count follow
// from that, so `rebuild` repairs whatever a killed thread left half done.
import { Bytes } from '@heddle/bytes';
import { BLOCK } from '@heddle/common/extent-layout';
import { Extents, wordsAtMost } from '@heddle/common/extents';
import { HashedKey, newSeed } from '@heddle/common/hashed-key';
import {
  BriefMutex,
  EventCount,
  Footprint,
  guards,
  Handoff,
  identityOf,
  lockWord,
  type Subject,
  type Threads,
  threadsOf,
  Words,
} from '@heddle/native/internal';
import * as at from './layout.ts';

const { STATE, ownerOf } = lockWord;

export const handoff: Handoff = new Handoff(at.HANDOFF);

/** The key that is being looked for. It is encoded under the table's lock, where no code of the user's runs. */
export const sought: HashedKey<Bytes> = new HashedKey(Bytes);

const stripes = Array.from({ length: at.STRIPE_COUNT }, (_, stripe) => new EventCount(at.STRIPES + stripe));

const bucketsFor = (blocks: number): number => BLOCK * Math.ceil(blocks / (2 * BLOCK));

/** All but the getters, `locked` and `mark` is for the holder of the table's lock. */
export class KeyTable {
  readonly subject: Subject;
  readonly header: Words;
  /** All the memory. Records are known by their positions in it. */
  readonly words: Int32Array;
  readonly threads: Threads;
  /** Tells this table from others, in the keys of this thread's queues. */
  readonly identity: number;
  /** The hash of the key that `find` looked for last. */
  #hash = 0;
  readonly #lock: BriefMutex;
  readonly #extents: Extents;
  readonly #firstBucket: number;
  readonly #bucketCount: number;
  readonly #footprint: Footprint;

  /** In words, for records that take `blocks` cache lines. */
  static lengthFor(blocks: number): number {
    return at.TABLE_HEADER + bucketsFor(blocks) + BLOCK * blocks;
  }

  static setUp(header: Words, blocks: number): void {
    header.set(at.BLOCKS, blocks);
    for (const [i, word] of newSeed(2).entries()) header.set(at.SEED + i, word);
  }

  /** The view of `header` must span all the memory. `subject` is the object that the table is, or is part of. */
  constructor(header: Words, subject: Subject) {
    const blocks = header.get(at.BLOCKS);
    this.subject = subject;
    this.header = header;
    this.words = header.view;
    this.threads = threadsOf(header);
    this.identity = identityOf(header);
    this.#lock = new BriefMutex(header, subject, () => this.#rebuild());
    this.#firstBucket = header.base + at.TABLE_HEADER;
    this.#bucketCount = bucketsFor(blocks);
    this.#extents = new Extents(this.words, header.base + at.EXTENTS, this.#firstBucket + this.#bucketCount, blocks);
    this.#footprint = new Footprint(this.identity);
    this.#footprint.raiseTo(4 * (this.#bucketCount + this.#extents.tiledWords));
  }

  get maxBytes(): number {
    return 4 * this.#extents.capacity;
  }

  /** How many keys live threads hold. */
  get size(): number {
    return this.locked(() => this.#sweep());
  }

  /** True only if no key is held. */
  get isEmpty(): boolean {
    return this.header.load(at.RECORDS) === 0;
  }

  /** Even the async calls block here. A holder only looks a key up. If `fn` throws, the table is repaired. */
  locked<T>(fn: () => T): T {
    const lock = this.#lock;
    const run = (): T => {
      lock.begin();
      const result = fn();
      lock.commit();
      return result;
    };
    return guards.withLock(lock, run, undefined, 'lockAsync');
  }

  /** Raises the key's `MARKED` flag, if the key is held. */
  mark(key: unknown): void {
    this.locked(() => {
      const record = this.find(key);
      if (record !== 0) this.words[record + at.FLAGS]! |= at.MARKED;
    });
  }

  /** The key's record, or 0. */
  find(key: unknown): number {
    const { words, header } = this;
    const hash = sought.encode(key).hash(header.get(at.SEED), header.get(at.SEED + 1));
    this.#hash = hash;
    for (let record = words[this.#bucketOf(hash)]!; record !== 0; record = words[record + at.CHAIN]!) {
      const isAlike = words[record + at.HASH] === hash && words[record + at.SHAPE] === sought.shape;
      if (isAlike && sought.isAt(this.#extents, record, at.KEY)) return record;
    }
    return 0;
  }

  /** Adds a record, which nobody holds, for the key that `find` has just missed. Gives 0 if there is no room. */
  add(): number {
    const { words } = this;
    const extents = this.#extents;
    const length = at.KEY + sought.length;
    if (wordsAtMost(length) > extents.freeWords) this.#sweep();
    if (wordsAtMost(length) > extents.freeWords) return 0;

    const bucket = this.#bucketOf(this.#hash);
    const record = extents.allocate(length);
    for (let word = STATE; word < at.KEY; word++) words[record + word] = 0;
    words[record + at.CHAIN] = words[bucket]!;
    words[record + at.HASH] = this.#hash;
    words[record + at.SHAPE] = sought.shape;
    extents.write(record, at.KEY, sought);
    words[bucket] = record;
    words[this.header.base + at.RECORDS]!++;
    this.#footprint.raiseTo(4 * (this.#bucketCount + extents.tiledWords));
    return record;
  }

  remove(record: number): void {
    const { words } = this;
    let link = this.#bucketOf(words[record + at.HASH]!);
    while (words[link] !== record) link = words[link]! + at.CHAIN;
    words[link] = words[record + at.CHAIN]!;
    words[this.header.base + at.RECORDS]!--;
    this.#extents.free(record);
  }

  /** The live thread that holds the record's key, or 0. */
  holderOf(record: number): number {
    const owner = ownerOf(this.words[record + STATE]!);
    return owner === 0 || owner === this.threads.self || !this.threads.hasEnded(owner) ? owner : 0;
  }

  wordsOf(record: number): Words {
    return new Words(this.words, record, this.header.domain);
  }

  /** The event count on which the record's waiters park, in `header`. */
  eventsOf(record: number): EventCount {
    return stripes[this.words[record + at.HASH]! & (at.STRIPE_COUNT - 1)]!;
  }

  #bucketOf(hash: number): number {
    return this.#firstBucket + ((hash >>> 1) % this.#bucketCount);
  }

  #records(): number[] {
    const { words } = this;
    const records: number[] = [];
    for (let bucket = this.#firstBucket; bucket < this.#firstBucket + this.#bucketCount; bucket++) {
      for (let record = words[bucket]!; record !== 0; record = words[record + at.CHAIN]!) records.push(record);
    }
    return records;
  }

  /**
   * Removes the records that ended threads have left, and those kept for a successor that has not come. Gives how many
   * keys are held. Whoever waits for such a key has a timer to wake it.
   */
  #sweep(): number {
    let held = 0;
    for (const record of this.isEmpty ? [] : this.#records()) {
      if (this.holderOf(record) !== 0) held++;
      else if (handoff.delayFor(this.wordsOf(record)) === 0) this.remove(record);
    }
    return held;
  }

  #rebuild(): void {
    const records = this.#records();
    this.#extents.keepOnly(records);
    this.header.set(at.RECORDS, records.length);
  }
}
