import type { Words } from '../memory/words.ts';
import { between, monotonicTime, stamp } from '../platform/clock.ts';
import { threadsOf } from '../threads/threads-of.ts';
import type { Waiter } from '../waiting/steps.ts';

/** When the successor began to wait; 0 if there is none. */
const TICKET = 0;
const THREAD = 1;
/** When somebody first stood back for the present reservation; 0 if nobody has yet. */
const DEFERRED_AT = 2;

const STARVING_AFTER = 1;
/** A reservation lasts as long as its successor has waited, within these bounds: a slow thread gets more time each turn. */
const SHORTEST_GRACE = 2;
const LONGEST_GRACE = 150;

/**
 * Eventual fairness. A free lock goes to whoever is quickest, which keeps it busy, but could pass a sleeper over for
 * ever. So a waiter that has waited a millisecond names itself the successor, the oldest wins, and the next unlock
 * reserves the lock for it. A reservation expires, since the successor may be dead, or async in a thread that is busy.
 *
 * These words only decide whose turn it is. A race on them can cost a waiter a turn, and never breaks exclusion.
 * An object of this class is their position, and serves every lock of one layout.
 */
export class Handoff {
  /** The position of the first word after these. */
  readonly end: number;
  readonly #at: number;

  constructor(at: number) {
    this.#at = at;
    this.end = at + DEFERRED_AT + 1;
  }

  /** Makes this waiter the successor if it has waited long enough, and longer than the present one. Tells whether it is. */
  request(words: Words, wait: Waiter): boolean {
    if (monotonicTime() - wait.since < STARVING_AFTER) return false;
    const mine = stamp(wait.since);
    const ticket = words.load(this.#at + TICKET);
    if (ticket === mine) return true;
    if ((ticket !== 0 && between(mine, ticket) < 0) || !words.cas(this.#at + TICKET, ticket, mine)) return false;
    words.store(this.#at + THREAD, threadsOf(words).self);
    return true;
  }

  /** For a waiter that has been the successor and is done, with the lock or without. */
  withdraw(words: Words, wait: Waiter): void {
    words.cas(this.#at + TICKET, stamp(wait.since), 0);
  }

  /** For the thread that unlocks: whether to leave the lock reserved. */
  reserve(words: Words): boolean {
    if (words.load(this.#at + TICKET) === 0) return false;
    this.restartGrace(words);
    return true;
  }

  restartGrace(words: Words): void {
    words.store(this.#at + DEFERRED_AT, 0);
  }

  /** Milliseconds left of a grace that began when anybody first asked. With no ticket, it is the longest. */
  graceLeft(words: Words, ticket?: number): number {
    const at = this.#at + DEFERRED_AT;
    const now = stamp(monotonicTime());
    const deferredAt = words.cas(at, 0, now) ? now : words.load(at) || now;
    const waited = ticket === undefined ? LONGEST_GRACE : between(ticket, deferredAt);
    return Math.min(LONGEST_GRACE, Math.max(SHORTEST_GRACE, waited)) - Math.abs(between(deferredAt, now));
  }

  /** For a caller that finds the lock reserved: milliseconds to stand back, or 0 if it may take the lock. */
  delayFor(words: Words, wait?: Waiter): number {
    const ticket = words.load(this.#at + TICKET);
    if (ticket === 0 || (wait && ticket === stamp(wait.since))) return 0;
    const thread = words.load(this.#at + THREAD);
    const threads = threadsOf(words);
    // An async successor in this very thread cannot come for the lock before this call returns.
    if (thread !== threads.self && !(thread !== 0 && threads.hasEnded(thread))) {
      const left = this.graceLeft(words, ticket);
      if (left > 0) return left;
    }
    words.cas(this.#at + TICKET, ticket, 0);
    return 0;
  }
}
