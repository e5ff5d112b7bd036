import type { Threads } from '../memory/domain.ts';
import { MAX_THREADS } from '../memory/layout.ts';
import type { Words } from '../memory/words.ts';
import { threadsOf } from '../threads/threads-of.ts';
import type { Subject } from '../waiting/steps.ts';

/** One thread's part of a sum. */
interface Share {
  readonly thread: number;
  readonly count: number;
}

/**
 * A number that is kept as one count for each thread, and nowhere as a total. A change is one write, which says both
 * how much and whose. So a thread that is killed at any instruction leaves a share that can be taken out exactly.
 *
 * The first word says how many cells have ever been used. A cell is two words: the id of the thread that has it, or 0,
 * and that thread's count. A thread keeps its cell for life.
 */
export class ThreadCounts {
  readonly #words: Words;
  readonly #threads: Threads;
  readonly #used: number;
  readonly #subject: Subject;
  #own = 0;

  constructor(words: Words, at: number, subject: Subject) {
    this.#words = words;
    this.#threads = threadsOf(words);
    this.#used = at;
    this.#subject = subject;
  }

  /** The position of the first word after counts that start `at`. */
  static end(at: number): number {
    return at + 1 + 2 * MAX_THREADS;
  }

  /** The position of this thread's count. */
  get own(): number {
    this.#own ||= this.#enrol() + 1;
    return this.#own;
  }

  /** With the shares of dead threads, until `dropDead`. It is no snapshot: each count is read at its own moment. */
  sum(): number {
    let sum = 0;
    for (let index = this.#words.load(this.#used); index-- > 0; ) sum += this.#words.load(this.#cell(index) + 1);
    return sum;
  }

  /** Those that are not zero. */
  shares(): Share[] {
    const found: Share[] = [];
    for (let index = 0, used = this.#words.load(this.#used); index < used; index++) {
      const count = this.#words.load(this.#cell(index) + 1);
      const thread = count && this.#words.load(this.#cell(index));
      if (thread !== 0) found.push({ thread, count });
    }
    return found;
  }

  /** Takes out the shares of the threads that have ended. Tells whether there were any. */
  dropDead(): boolean {
    let found = false;
    for (let index = this.#words.load(this.#used); index-- > 0; ) {
      const cell = this.#cell(index);
      const thread = this.#words.load(cell + 1) && this.#words.load(cell);
      if (
        thread === 0 ||
        thread === this.#threads.self ||
        !this.#threads.hasEnded(thread) ||
        !this.#takeOver(cell, thread)
      )
        continue;
      this.#words.store(cell, 0);
      found = true;
    }
    return found;
  }

  /** For counts that change only under a lock. */
  clear(): void {
    for (let index = this.#words.load(this.#used); index-- > 0; ) this.#words.set(this.#cell(index) + 1, 0);
  }

  #cell(index: number): number {
    return this.#used + 1 + 2 * index;
  }

  #enrol(): number {
    const words = this.#words;
    const used = words.load(this.#used);
    // Another object in this thread may stand for the same memory.
    for (let index = 0; index < used; index++)
      if (words.load(this.#cell(index)) === this.#threads.self) return this.#cell(index);

    for (let index = 0; index < MAX_THREADS; index++) {
      // Counted before it is taken, or a sum could stop short of it.
      if (index >= used) words.cas(this.#used, index, index + 1);
      const cell = this.#cell(index);
      for (let thread = words.load(cell); thread === 0 || this.#threads.hasEnded(thread); thread = words.load(cell)) {
        if (this.#takeOver(cell, thread)) return cell;
      }
    }
    throw new RangeError(`${MAX_THREADS} threads have used ${this.#subject.label}, and none is known to have ended.`);
  }

  /** Only a cell's own thread may zero it: a latecomer could otherwise wipe the count of the next one to have it. */
  #takeOver(cell: number, thread: number): boolean {
    const { view, base } = this.#words;
    if (!this.#words.cas(cell, thread, this.#threads.self)) return false;
    // With no call, which could overflow the stack and leave the count to this thread.
    if (thread !== 0) view[base + cell + 1] = 0;
    return true;
  }
}
