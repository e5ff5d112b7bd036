// Finding an entry whose time is over, with no timer and no sorting. All of this runs under the writers' lock.
//
// Entries that expire are in lists by their lifetimes, one for each power of two, in the order in which they were set.
// Entries of equal lifetime are thus in the order in which they expire, and no other is found later than twice its own.
import * as at from './layout.ts';
import { Lists } from './list.ts';
import type { Memory } from './memory.ts';

/** The bits of `INFO` for an entry that is kept for this many milliseconds. */
export const expiryInfoFor = (lifetime: number): number =>
  at.EXPIRES | ((31 - Math.clz32(Math.min(lifetime, 2 ** 31) | 1)) << at.CLASS_SHIFT);

export class Expiry {
  readonly #memory: Memory;
  readonly #words: Int32Array;
  readonly #lists: Lists;

  constructor(memory: Memory) {
    this.#memory = memory;
    this.#words = memory.words;
    this.#lists = new Lists(memory.words, at.EXPIRY_LINKS);
  }

  // These three do nothing for an entry that never expires.

  add(entry: number): void {
    const info = this.#words[entry + at.INFO]!;
    if (!(info & at.EXPIRES)) return;
    this.#lists.push(listOf(info >> at.CLASS_SHIFT), entry);
    this.#words[at.EXPIRY_MASK]! |= 1 << (info >> at.CLASS_SHIFT);
  }

  remove(entry: number): void {
    const info = this.#words[entry + at.INFO]!;
    if (info & at.EXPIRES) this.#lists.remove(listOf(info >> at.CLASS_SHIFT), entry);
  }

  /** For two entries with the same times. */
  replace(old: number, entry: number): void {
    const info = this.#words[old + at.INFO]!;
    if (info & at.EXPIRES) this.#lists.replace(listOf(info >> at.CLASS_SHIFT), old, entry);
  }

  /** An entry that nobody may be given any more, or 0. */
  findOver(): number {
    let left = this.#words[at.EXPIRY_MASK]!;
    const now = left === 0 ? 0 : this.#memory.now();
    for (; left !== 0; left &= left - 1) {
      const lowest = left & -left;
      const entry = this.#lists.oldest(listOf(31 - Math.clz32(lowest)));
      if (entry === 0) this.#words[at.EXPIRY_MASK]! &= ~lowest;
      else if (this.#memory.discardAt(entry) <= now) return entry;
    }
    return 0;
  }

  /** Empties every list. */
  reset(): void {
    for (let word = at.EXPIRY_LISTS; word < listOf(at.EXPIRY_CLASSES); word++) this.#words[word] = 0;
    this.#words[at.EXPIRY_MASK] = 0;
  }
}

const listOf = (expiryClass: number): number => at.EXPIRY_LISTS + 2 * expiryClass;
