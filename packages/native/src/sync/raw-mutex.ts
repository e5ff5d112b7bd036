import { OWNER_DIED, STATE } from '../memory/object-layout.ts';
import { ALL, wakeSleepers } from '../waiting/parking.ts';
import { NOBODY, parkOn, type Steps, type Waiter } from '../waiting/steps.ts';
import { Handoff } from './handoff.ts';
import { nextHold } from './holds.ts';
import { diedWith, events, lockWord, ownerOf, RawLock } from './raw-lock.ts';

/**
 * The flags of the lock word.
 *
 * | owner | flags               | meaning                                                        |
 * |-------|---------------------|----------------------------------------------------------------|
 * | 0     | none                | free                                                           |
 * | 0     | SLEEPERS, LISTENERS | free, but reserved for the successor: see `Handoff`            |
 * | id    | none                | held; unlocking is one compare-and-swap                        |
 * | id    | SLEEPERS            | held; unlocking wakes one thread that is parked on this word   |
 * | id    | LISTENERS           | held; unlocking notifies async waiters and the successor       |
 * | id    | OWNER_DIED          | its owner ended; only a caller that will recover may take it   |
 *
 * Unlocking clears the flags and wakes one sleeper, though more may be parked. That one carries the duty from there: it
 * sets SLEEPERS again when it locks or parks, and wakes another if it gives up.
 */
const SLEEPERS = 1;
const LISTENERS = 2;
const RESERVED = SLEEPERS | LISTENERS;

const handoff = new Handoff(lockWord.END);

/** A fair lock that survives its owner, with no guards, options or callbacks: what the public locks are made of. */
export class RawMutex extends RawLock {
  /** In words, with the header. */
  static readonly size: number = handoff.end;

  /** Whether its holder has ended. */
  get isBroken(): boolean {
    const state = this.words.load(STATE);
    if (state & OWNER_DIED) return true;
    // The holder may have unlocked, and ended, since the first read.
    return ownerOf(state) !== 0 && this.threads.hasEnded(ownerOf(state)) && this.owner === ownerOf(state);
  }

  /** The fast path: takes the lock if it is plainly free. */
  grab(hold: number = nextHold()): boolean {
    return this.take(0, this.mine, hold);
  }

  /** The same for an async caller, which must not pass those of its own thread. */
  grabInTurn(hold?: number): boolean {
    return !this.waiters && this.grab(hold);
  }

  /** Takes the lock if that needs no waiting. Gives `undefined`, or else what `acquire` gives. */
  attempt(recovering: boolean, hold: number = nextHold()): number | undefined {
    for (;;) {
      const state = this.#look(recovering);
      if (!this.#isOpen(state) || (state === RESERVED && handoff.delayFor(this.words) > 0)) return undefined;
      if (this.#take(state, 0, hold)) return ownerOf(state);
    }
  }

  /** The slow path. Gives the id of the dead owner that the lock was taken from, or 0 if it is sound. */
  *acquire(wait: Waiter, recovering: boolean, hold: number = nextHold()): Steps<number> {
    const { words } = this;
    let duty = 0;
    let wasSuccessor = false;
    try {
      for (;;) {
        let state = words.load(STATE);
        if (ownerOf(state) === this.self) {
          if (wait.blocking) throw this.selfDeadlock(`Unlock it first, or use ${wait.asyncForm}().`);
          if (words.cas(STATE, state, state | LISTENERS)) yield wait.untilPoked();
          continue;
        }
        if (!this.#isOpen(state)) {
          if (wait.backOff()) continue;
          state = this.#look(recovering);
        } else if (state & OWNER_DIED && !recovering) {
          throw this.ownerDied(ownerOf(state));
        }

        const maxSleep = state === RESERVED ? handoff.delayFor(words, wait) : Infinity;
        if (this.#isOpen(state) && (state !== RESERVED || maxSleep === 0)) {
          if (!this.#take(state, duty, hold)) continue;
          duty = 0;
          return ownerOf(state);
        }
        if (state === RESERVED && wait.backOff()) continue;

        const blockers = state === RESERVED ? NOBODY : [ownerOf(state)];
        const first = handoff.request(words, wait);
        wasSuccessor ||= first;
        if (first && state === RESERVED) continue; // It has just become ours.
        if (first || !wait.blocking) {
          // The flag is set, or seen set, after we listen: the unlock that finds it must notify later still.
          const heard = events.listen(words, wait);
          if (words.cas(STATE, state, state | LISTENERS | duty)) yield events.park(words, heard, blockers, maxSleep);
        } else if (words.cas(STATE, state, state | SLEEPERS)) {
          duty = SLEEPERS;
          yield parkOn(words, STATE, state | SLEEPERS, blockers, maxSleep);
        }
      }
    } finally {
      if (wasSuccessor) handoff.withdraw(words, wait);
      if (duty) wakeSleepers(words, STATE, 1);
    }
  }

  /** Unlocks; false, with nothing changed, if this thread is not the owner. */
  release(): boolean {
    return this.words.cas(STATE, this.mine, 0) || this.#releaseContended();
  }

  override abandon(deadOwner: number): void {
    super.abandon(deadOwner);
    wakeSleepers(this.words, STATE, ALL);
  }

  #releaseContended(): boolean {
    const { words } = this;
    let state = words.load(STATE);
    if (ownerOf(state) !== this.self) return false;
    const next = handoff.reserve(words) ? RESERVED : 0;
    while (!words.cas(STATE, state, next)) state = words.load(STATE);

    // Even when the lock is reserved a sleeper wakes, to see the reservation expire if the successor never comes.
    if (state & LISTENERS) this.notify();
    if (state & SLEEPERS) wakeSleepers(words, STATE, 1);
    return true;
  }

  #isOpen(state: number): boolean {
    return ownerOf(state) === 0 || (state & OWNER_DIED) !== 0;
  }

  /** Keeps the waiters' flags of a reserved lock, so that its next unlock wakes them. */
  #take(state: number, duty: number, hold: number): boolean {
    return this.take(state, this.mine | duty | (state & RESERVED), hold);
  }

  /** Reads the word, having marked it first if its owner has ended. */
  #look(recovering: boolean): number {
    for (;;) {
      const state = this.words.load(STATE);
      const owner = ownerOf(state);
      if (state & OWNER_DIED && !recovering) throw this.ownerDied(owner);
      if (this.#isOpen(state) || owner === this.self || !this.threads.hasEnded(owner)) return state;
      if (!this.words.cas(STATE, state, diedWith(owner))) continue;
      wakeSleepers(this.words, STATE, ALL);
      this.notify();
    }
  }
}
