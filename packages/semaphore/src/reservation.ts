import { between, stamp, type Threads, threadsOf, type Wait, type Words } from '@heddle/native/internal';
import { ASYNC, events, grace, SINCE, SUCCESSOR, WANTED } from './layout.ts';

const threadIn = (claim: number): number => claim >> 1;

/**
 * Eventual fairness, as for a lock: the oldest starving waiter names itself the successor, and other threads stand back.
 * A lock is free at one stroke, but permits come back a few at a time. So a reservation lasts for as long as its permits
 * are missing, and begins to expire only once they are all there.
 *
 * These words only decide whose turn it is. A race on them can cost a waiter a turn, and never gives out a permit.
 */
export class Reservation {
  readonly #words: Words;
  readonly #threads: Threads;

  constructor(words: Words) {
    this.#words = words;
    this.#threads = threadsOf(words);
  }

  /** The id of the thread that permits are kept for, or 0. */
  get successor(): number {
    return threadIn(this.#words.load(SUCCESSOR));
  }

  /** Makes this waiter the successor, unless an older one is. It asks again at each look, which shows that it is there. */
  request(wait: Wait, permits: number): void {
    const words = this.#words;
    const claim = words.load(SUCCESSOR);
    const since = stamp(wait.since);
    if (claim !== this.#claimOf(wait)) {
      if (claim !== 0 && between(since, words.load(SINCE)) <= 0) return;
      if (!words.cas(SUCCESSOR, claim, this.#claimOf(wait))) return;
    }
    words.store(WANTED, permits);
    words.store(SINCE, since);
    grace.restartGrace(words);
  }

  /** Does nothing unless this waiter is the successor. */
  withdraw(wait: Wait): void {
    this.#revoke(this.#claimOf(wait));
  }

  /** Milliseconds for which a caller must stand back while `free` permits are there. With 0, it may take them. */
  delay(free: number): number {
    const words = this.#words;
    const claim = words.load(SUCCESSOR);
    // If that is not the caller, it is an async one that cannot come for them before this call returns.
    if (claim === 0 || threadIn(claim) === this.#threads.self) return 0;
    if (!this.#threads.hasEnded(threadIn(claim))) {
      const left = words.load(WANTED) > free ? Infinity : grace.graceLeft(words, words.load(SINCE));
      if (left > 0) return left;
    }
    this.#revoke(claim);
    return 0;
  }

  #claimOf(wait: Wait): number {
    return (this.#threads.self << 1) | (wait.blocking ? 0 : ASYNC);
  }

  #revoke(claim: number): void {
    if (this.#words.cas(SUCCESSOR, claim, 0)) events.notify(this.#words);
  }
}
