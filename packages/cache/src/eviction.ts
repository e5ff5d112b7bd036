// Which live entry to forget, by S3-FIFO (Yang and others, SOSP 2023). All but `noteUse` runs under the writers' lock.
//
// A new entry waits in a small queue. If it is used by the time that it comes out, it moves to the main queue, and
// otherwise it goes, and leaves its hash behind as a ghost. A key that returns while its ghost lasts goes straight to the
// main queue. There an entry goes round once more for each time that it was used, up to three.
import * as at from './layout.ts';
import { Lists } from './list.ts';
import type { Memory } from './memory.ts';

const SMALL_SHARE = 0.1;
const MOST_USES = 3;
/** The most entries that one eviction spares. Without a bound, a cache whose entries are all in use would walk them all. */
const MOST_SPARED = 256;

export class Eviction {
  readonly #memory: Memory;
  readonly #words: Int32Array;
  readonly #lists: Lists;

  constructor(memory: Memory) {
    this.#memory = memory;
    this.#words = memory.words;
    this.#lists = new Lists(memory.words, at.QUEUE_LINKS);
  }

  /** `COUNT` or `WORDS`, of both queues together. */
  total(measure: number): number {
    return this.#words[at.SMALL + measure]! + this.#words[at.MAIN + measure]!;
  }

  /** A reader may do this to an entry that has just been freed. That is why the counts lie apart from the entries. */
  noteUse(entry: number): void {
    const { uses } = this.#memory;
    const block = this.#memory.blockOf(entry);
    const count = uses[block]!;
    if (count < MOST_USES) uses[block] = count + 1;
  }

  add(entry: number): void {
    const words = this.#words;
    const hash = words[entry + at.HASH]!;
    const bucket = this.#memory.bucketOf(hash);
    const ghostAge = (words[at.GHOST_CLOCK]! - words[bucket + at.GHOST_TIME]!) >>> 0;
    if (words[bucket + at.GHOST] === hash && ghostAge < this.total(at.COUNT)) words[entry + at.INFO]! |= at.IN_MAIN;
    this.#memory.uses[this.#memory.blockOf(entry)] = 0;
    this.enqueue(entry);
  }

  /** Gives `entry` the standing of `old`, and one more use. */
  replace(old: number, entry: number): void {
    const memory = this.#memory;
    const queue = this.#queueOf(old);
    this.#words[entry + at.INFO]! |= this.#words[old + at.INFO]! & at.IN_MAIN;
    this.#words[queue + at.WORDS]! += memory.sizeOf(entry) - memory.sizeOf(old);
    this.#lists.replace(queue, old, entry);
    memory.uses[memory.blockOf(entry)] = Math.min(MOST_USES, memory.uses[memory.blockOf(old)]! + 1);
  }

  /** Puts the entry at the end of the queue that its flag names. */
  enqueue(entry: number): void {
    const queue = this.#queueOf(entry);
    this.#lists.push(queue, entry);
    this.#words[queue + at.COUNT]!++;
    this.#words[queue + at.WORDS]! += this.#memory.sizeOf(entry);
  }

  remove(entry: number): void {
    const queue = this.#queueOf(entry);
    this.#lists.remove(queue, entry);
    this.#words[queue + at.COUNT]!--;
    this.#words[queue + at.WORDS]! -= this.#memory.sizeOf(entry);
  }

  /** The entry to forget, from a cache that has some. `measure` is what has run out: `COUNT` or `WORDS`. */
  victim(measure: number): number {
    const words = this.#words;
    const { uses } = this.#memory;
    for (let spared = 0; ; spared++) {
      const mustEnd = spared === MOST_SPARED;
      // An entry that has been used in the small queue has not yet had its chance in the main one.
      const isFromSmall = mustEnd ? words[at.MAIN + at.COUNT] === 0 : this.#isSmallFull(measure);
      const entry = this.#lists.oldest(isFromSmall ? at.SMALL : at.MAIN);
      const block = this.#memory.blockOf(entry);
      if (uses[block] === 0 || mustEnd) {
        if (isFromSmall) this.#leaveGhost(entry);
        return entry;
      }
      uses[block] = isFromSmall ? 0 : uses[block]! - 1;
      this.remove(entry);
      words[entry + at.INFO]! |= at.IN_MAIN;
      this.enqueue(entry);
    }
  }

  /** Empties both queues. */
  reset(): void {
    for (let word = at.SMALL; word <= at.MAIN + at.WORDS; word++) this.#words[word] = 0;
  }

  #isSmallFull(measure: number): boolean {
    return this.#words[at.SMALL + measure]! >= SMALL_SHARE * this.total(measure);
  }

  #leaveGhost(entry: number): void {
    const words = this.#words;
    const bucket = this.#memory.bucketOf(words[entry + at.HASH]!);
    words[bucket + at.GHOST] = words[entry + at.HASH]!;
    words[bucket + at.GHOST_TIME] = ++words[at.GHOST_CLOCK]!;
  }

  #queueOf(entry: number): number {
    return this.#words[entry + at.INFO]! & at.IN_MAIN ? at.MAIN : at.SMALL;
  }
}
