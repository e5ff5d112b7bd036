// Fairness. A free lock goes to whoever is quickest, which keeps it busy, but could pass a sleeper over for ever.
// So a waiter that has waited a millisecond names itself heir, the oldest wins, and the next unlock reserves the lock
// for it. A reservation expires, since its heir may be dead, or async in a thread that is blocked elsewhere.
//
// These words only decide whose turn it is. A race on them can cost a waiter a turn, and never breaks exclusion.
import { between, monotonicTime, stamp } from '../platform/clock.ts';
import { selfId } from '../process/self.ts';
import { hasEnded } from '../process/table.ts';
import type { Wait } from '../waiting/wait.ts';
import type { Words } from '../words.ts';

/** When the heir began to wait; 0 if there is none. */
const TICKET = 0;
const THREAD = 1;
/** When somebody first stood back for the present reservation; 0 if nobody has yet. */
const DEFERRED_AT = 2;
export const HEIR_SIZE = 3;

const STARVING_AFTER = 1;
/** A reservation lasts as long as its heir has waited, within these bounds: a slow thread gets more time each turn. */
const SHORTEST_GRACE = 2;
export const LONGEST_GRACE = 150;

/** Names this waiter heir if it has waited long enough, and longer than the present one. Tells whether it is heir. */
export function petition(words: Words, at: number, wait: Wait): boolean {
  if (monotonicTime() - wait.since < STARVING_AFTER) return false;
  const mine = stamp(wait.since);
  const ticket = words.load(at + TICKET);
  if (ticket === mine) return true;
  if ((ticket !== 0 && between(mine, ticket) < 0) || !words.cas(at + TICKET, ticket, mine)) return false;
  words.store(at + THREAD, selfId);
  return true;
}

/** For a waiter that has petitioned and is done, with the lock or without. */
export function resign(words: Words, at: number, wait: Wait): void {
  words.cas(at + TICKET, stamp(wait.since), 0);
}

/** For the thread that unlocks: whether to leave the lock reserved. */
export function reserveForHeir(words: Words, at: number): boolean {
  if (words.load(at + TICKET) === 0) return false;
  restartGrace(words, at);
  return true;
}

export function restartGrace(words: Words, at: number): void {
  words.store(at + DEFERRED_AT, 0);
}

/** Milliseconds left of `grace`, counted from the first time that anybody asked. */
export function graceLeft(words: Words, at: number, grace: (deferredAt: number) => number): number {
  const now = stamp(monotonicTime());
  const deferredAt = words.cas(at + DEFERRED_AT, 0, now) ? now : words.load(at + DEFERRED_AT) || now;
  return grace(deferredAt) - Math.abs(between(deferredAt, now));
}

/** For a caller that finds the lock reserved: milliseconds to stand back, or 0 if it may take the lock. */
export function deference(words: Words, at: number, wait?: Wait): number {
  const ticket = words.load(at + TICKET);
  if (ticket === 0 || (wait && ticket === stamp(wait.since))) return 0;
  const thread = words.load(at + THREAD);
  // An async heir in this very thread cannot come for the lock before this call returns.
  if (thread !== selfId && !(thread !== 0 && hasEnded(thread))) {
    const left = graceLeft(words, at, (now) => Math.min(LONGEST_GRACE, Math.max(SHORTEST_GRACE, between(ticket, now))));
    if (left > 0) return left;
  }
  words.cas(at + TICKET, ticket, 0);
  return 0;
}
