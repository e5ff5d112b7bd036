import { HEADER } from '../objects/header.ts';
import { selfId } from '../process/self.ts';
import { hasEnded } from '../process/table.ts';
import { selfDeadlock } from '../waiting/deadlock.ts';
import { Line } from '../waiting/line.ts';
import { ALL, wakeSleepers } from '../waiting/parking.ts';
import { NOBODY, parkLocally, parkOn, type Steps, type Subject, type Wait } from '../waiting/wait.ts';
import type { Words } from '../words.ts';
import { listen, ring } from './bell.ts';
import { deference, HEIR_SIZE, petition, reserveForHeir, resign } from './heir.ts';
import { diedWith, MINE, nextHold, OWNER_DIED, ownerDied, ownerOf } from './owner.ts';

/**
 * The lock word.
 *
 * | owner | flags               | meaning                                                        |
 * |-------|---------------------|----------------------------------------------------------------|
 * | 0     | none                | free                                                           |
 * | 0     | SLEEPERS, LISTENERS | free, but reserved for the heir                                |
 * | id    | none                | held; unlocking is one compare-and-swap                        |
 * | id    | SLEEPERS            | held; unlocking wakes one thread that is parked on this word   |
 * | id    | LISTENERS           | held; unlocking rings the bell, for async waiters and the heir |
 * | id    | OWNER_DIED          | its owner ended; only a caller that will recover may take it   |
 *
 * Unlocking clears the flags and wakes one sleeper, though more may be parked. That one carries the duty from there: it
 * sets SLEEPERS again when it locks or parks, and wakes another if it gives up.
 */
const STATE = HEADER;
/** Which of the owner's holds this is. Only the owner touches it. */
const HOLD = STATE + 1;
const BELL = STATE + 2;
const HEIR = STATE + 3;

const SLEEPERS = 1;
const LISTENERS = 2;
const RESERVED = SLEEPERS | LISTENERS;

/** `attempt` found the lock taken. */
export const BUSY = -1;

/** A fair lock that survives its owner, with no guards, options or callbacks: what the public locks are made of. */
export class RawMutex {
  /** In words, with the header. */
  static readonly size: number = HEIR + HEIR_SIZE;
  declare readonly words: Words;
  declare readonly subject: Subject;

  constructor(words: Words, subject: Subject) {
    this.words = words;
    this.subject = subject;
  }

  /** The id of the thread that holds the lock, dead or alive, or 0. */
  get owner(): number {
    return ownerOf(this.words.load(STATE));
  }

  /** Whether its holder has ended. */
  get isBroken(): boolean {
    const state = this.words.load(STATE);
    if (state & OWNER_DIED) return true;
    // The holder may have unlocked, and ended, since the first read.
    return ownerOf(state) !== 0 && hasEnded(ownerOf(state)) && this.owner === ownerOf(state);
  }

  get hold(): number {
    return this.words.get(HOLD);
  }

  set hold(hold: number) {
    this.words.set(HOLD, hold);
  }

  /** The fast path: takes the lock if it is plainly free. */
  grab(): boolean {
    return this.#take(0, 0);
  }

  /** The same for an async caller, which must not pass those of its own thread. */
  grabInTurn(): boolean {
    return !Line.of(this.words) && this.grab();
  }

  /** Takes the lock if that needs no waiting. Gives `BUSY`, or else what `acquire` gives. */
  attempt(recovering: boolean): number {
    for (;;) {
      const state = this.#look(recovering);
      if (!this.#isOpen(state) || (state === RESERVED && deference(this.words, HEIR) > 0)) return BUSY;
      if (this.#take(state, 0)) return ownerOf(state);
    }
  }

  /** The slow path. Gives the id of the dead owner that the lock was taken from, or 0 if it is sound. */
  *acquire(wait: Wait, recovering: boolean): Steps<number> {
    const { words } = this;
    let duty = 0;
    let heir = false;
    try {
      for (;;) {
        let state = words.load(STATE);
        if (ownerOf(state) === selfId) {
          if (wait.blocking) throw selfDeadlock(this.subject.label, `Unlock it first, or use ${wait.asyncForm}().`);
          if (words.cas(STATE, state, state | LISTENERS)) yield parkLocally();
          continue;
        }
        if (!this.#isOpen(state)) {
          if (wait.backOff()) continue;
          state = this.#look(recovering);
        } else if (state & OWNER_DIED && !recovering) {
          throw ownerDied(this.subject.label, ownerOf(state));
        }

        const patience = state === RESERVED ? deference(words, HEIR, wait) : Infinity;
        if (this.#isOpen(state) && (state !== RESERVED || patience === 0)) {
          if (!this.#take(state, duty)) continue;
          duty = 0;
          return ownerOf(state);
        }
        if (state === RESERVED && wait.backOff()) continue;

        const blockers = state === RESERVED ? NOBODY : [ownerOf(state)];
        const first = petition(words, HEIR, wait);
        heir ||= first;
        if (first && state === RESERVED) continue; // It has just become ours.
        if (first || !wait.blocking) {
          // The flag is set, or seen set, after we listen: the unlock that finds it must ring later still.
          const rings = listen(words, BELL, wait);
          if (words.cas(STATE, state, state | LISTENERS | duty)) yield parkOn(words, BELL, rings, blockers, patience);
        } else if (words.cas(STATE, state, state | SLEEPERS)) {
          duty = SLEEPERS;
          yield parkOn(words, STATE, state | SLEEPERS, blockers, patience);
        }
      }
    } finally {
      if (heir) resign(words, HEIR, wait);
      if (duty) wakeSleepers(words, STATE, 1);
    }
  }

  /** Unlocks; false, with nothing changed, if this thread is not the owner. */
  release(): boolean {
    return this.words.cas(STATE, MINE, 0) || this.#releaseContended();
  }

  /** Gives a lock that was taken from `deadOwner` back to it. */
  abandon(deadOwner: number): void {
    if (this.owner !== selfId) return;
    this.words.store(STATE, diedWith(deadOwner));
    this.#wakeAll();
  }

  #releaseContended(): boolean {
    const { words } = this;
    let state = words.load(STATE);
    if (ownerOf(state) !== selfId) return false;
    const next = reserveForHeir(words, HEIR) ? RESERVED : 0;
    while (!words.cas(STATE, state, next)) state = words.load(STATE);

    // Even when the lock is reserved a sleeper wakes, to see the reservation expire if the heir never comes.
    if (state & LISTENERS) this.#wakeListeners();
    if (state & SLEEPERS) wakeSleepers(words, STATE, 1);
    return true;
  }

  #isOpen(state: number): boolean {
    return ownerOf(state) === 0 || (state & OWNER_DIED) !== 0;
  }

  /** Keeps the waiters' flags of a reserved lock, so that its next unlock wakes them. */
  #take(state: number, duty: number): boolean {
    if (!this.words.cas(STATE, state, MINE | duty | (state & RESERVED))) return false;
    this.hold = nextHold();
    return true;
  }

  /** Reads the word, having marked it first if its owner has ended. */
  #look(recovering: boolean): number {
    for (;;) {
      const state = this.words.load(STATE);
      const owner = ownerOf(state);
      if (state & OWNER_DIED && !recovering) throw ownerDied(this.subject.label, owner);
      if (this.#isOpen(state) || owner === selfId || !hasEnded(owner)) return state;
      if (this.words.cas(STATE, state, diedWith(owner))) this.#wakeAll();
    }
  }

  #wakeListeners(): void {
    ring(this.words, BELL);
    Line.of(this.words)?.poke();
  }

  #wakeAll(): void {
    wakeSleepers(this.words, STATE, ALL);
    this.#wakeListeners();
  }
}
