import { lockWord, RawLock, type Steps, threads, type Wait } from '@heddle/native/internal';
import { ASYNC, CELLS_USED, CLAIMED, cell, handoff, RESERVED } from './layout.ts';

const { STATE, OWNER_DIED, ownerOf, diedWith, events } = lockWord;

/** What keeps a caller out. */
export interface Obstacle {
  readonly blockers: readonly number[];
  readonly maxSleep: number;
}

/** Something changed under the caller's feet. */
export const RETRY: Obstacle = { blockers: [], maxSleep: 0 };
/** Another task of this thread is the writer. */
const OWN_WRITE: Obstacle = { blockers: [], maxSleep: Infinity };

/** The words of a read-write lock, and the moves on them. Each thread is at most one reader here. */
export class RawRWLock extends RawLock {
  /** The id of the thread that holds the write lock, dead or alive, or 0. */
  get writer(): number {
    const state = this.words.load(STATE);
    return state & CLAIMED ? 0 : ownerOf(state);
  }

  /** Whether no writer holds the lock, waits for it or is being handed it. */
  get isOpen(): boolean {
    return this.words.load(STATE) === 0;
  }

  /** The live threads that read. A dead reader changed nothing, so its hold ends here. */
  readers(): number[] {
    const found: number[] = [];
    for (let index = this.words.load(CELLS_USED); index-- > 0; ) {
      const id = this.words.load(cell(index));
      if (id !== 0 && (id === this.self || !this.threads.hasEnded(id))) found.push(id);
      else if (id !== 0 && this.words.cas(cell(index), id, 0)) events.notify(this.words);
    }
    return found;
  }

  /** Marks a cell as this thread's, `favourite` if it is free, and gives its position. */
  mark(favourite: number): number {
    const { words } = this;
    if (favourite !== 0 && words.cas(favourite, 0, this.self)) return favourite;
    do {
      for (let index = 0; index < threads.limit; index++) {
        // Counted before it is marked, or a writer could stop looking short of it.
        if (words.load(CELLS_USED) === index) words.cas(CELLS_USED, index, index + 1);
        if (words.cas(cell(index), 0, this.self)) return cell(index);
      }
    } while (this.readers().length < threads.limit);
    throw new RangeError(`${threads.limit} threads can read ${this.subject.label} at once.`);
  }

  unmark(at: number): void {
    this.words.store(at, 0);
    events.notify(this.words);
  }

  /** Whether a reader may go on to mark its cell, or else what stands in its way. */
  beforeRead(wait: Wait | undefined): Obstacle | undefined {
    return this.#obstacleIn(this.words.load(STATE), false, wait);
  }

  /** For a reader that has marked its cell: whether it is in. */
  admits(wait: Wait | undefined): boolean {
    const { words } = this;
    const state = words.load(STATE);
    // This thread's own claim is an async writer's, which cannot run before a blocking reader is done.
    if (state === 0 || (state & CLAIMED && ownerOf(state) === this.self)) return true;
    if (state !== RESERVED || handoff.delayFor(words, wait) > 0 || !words.cas(STATE, RESERVED, 0)) return false;
    events.notify(words);
    return true;
  }

  /** The fast path: takes the write lock if it is plainly free. */
  grabWrite(hold: number): boolean {
    if (!this.take(0, this.mine | CLAIMED, hold)) return false;
    if (this.#noReaders() && this.words.cas(STATE, this.mine | CLAIMED, this.mine)) return true;
    this.withdraw();
    return false;
  }

  /**
   * One try for the write lock. Gives the id of the dead writer that it was taken from, 0 if it is sound, or an obstacle.
   * A claim stays after a try that failed, until `withdraw`.
   */
  tryWrite(hold: number, recovering: boolean, wait: Wait | undefined): number | Obstacle {
    const { words } = this;
    const state = words.load(STATE);
    const obstacle = this.#obstacleIn(state, recovering, wait);
    if (obstacle) return obstacle;
    if (state & OWNER_DIED) return this.take(state, this.mine, hold) ? ownerOf(state) : RETRY;

    const claim = this.mine | CLAIMED | (wait?.blocking === false ? ASYNC : 0);
    if (state !== claim) {
      // An async claim may be revoked at any moment, so it has no right to the word of the hold.
      if (!(claim & ASYNC ? words.cas(STATE, state, claim) : this.take(state, claim, hold))) return RETRY;
      handoff.restartGrace(words);
    }
    const blockers = this.readers();
    if (blockers.length > 0) return { blockers, maxSleep: Infinity };
    return this.take(claim, this.mine, hold) ? 0 : RETRY;
  }

  /** Gives up this thread's claim, if it has one. */
  withdraw(): void {
    const state = this.words.load(STATE);
    if (state & CLAIMED && ownerOf(state) === this.self) this.#open(state);
  }

  /** Drops this thread's async claim, if it has one. The event has the writer claim again when it next can run. */
  standAside(): void {
    this.#revoke(this.mine | CLAIMED | ASYNC);
  }

  /** Unlocks; false, with nothing changed, if this thread is not the writer. */
  releaseWrite(): boolean {
    return this.#open(this.mine);
  }

  /** Calls `attempt` until it meets no obstacle. */
  *until(wait: Wait, attempt: () => number | Obstacle): Steps<number> {
    const { words } = this;
    let wasSuccessor = false;
    try {
      for (let heard = 0; ; ) {
        const result = attempt();
        if (typeof result === 'number') return result;
        if (result === RETRY || wait.backOff()) continue;
        if (result === OWN_WRITE) {
          yield wait.untilPoked();
          continue;
        }
        wasSuccessor = handoff.request(words, wait) || wasSuccessor;
        // Parks only after a try that it made while already listening.
        if (heard !== 0) yield events.park(words, heard, result.blockers, result.maxSleep);
        heard = heard === 0 ? events.listen(words, wait) : 0;
      }
    } finally {
      if (wasSuccessor) handoff.withdraw(words, wait);
    }
  }

  /** Calls `attempt` until it has an answer that needs no waiting. `undefined` if that answer is no. */
  once(attempt: () => number | Obstacle): number | undefined {
    let result = attempt();
    while (result === RETRY) result = attempt();
    return typeof result === 'number' ? result : undefined;
  }

  /** What stops a reader from entering, or a writer from claiming, in this state. Clears away what need not. */
  #obstacleIn(state: number, recovering: boolean, wait: Wait | undefined): Obstacle | undefined {
    const owner = ownerOf(state);
    if (state & OWNER_DIED && !recovering) throw this.ownerDied(owner);
    if (state === 0 || state & OWNER_DIED) return undefined;
    if (state === RESERVED) {
      const maxSleep = handoff.delayFor(this.words, wait);
      return maxSleep > 0 ? { blockers: [], maxSleep } : undefined;
    }
    if (owner === this.self) return state & CLAIMED ? undefined : OWN_WRITE;
    if (state & CLAIMED) return this.#behindClaim(state);
    if (!this.threads.hasEnded(owner)) return { blockers: [owner], maxSleep: Infinity };
    if (this.words.cas(STATE, state, diedWith(owner))) this.notify();
    return RETRY;
  }

  #behindClaim(claim: number): Obstacle {
    const owner = ownerOf(claim);
    if (!this.threads.hasEnded(owner)) {
      if (!(claim & ASYNC)) return { blockers: [owner], maxSleep: Infinity };
      // An async writer's thread may be too busy to come for a lock that is ready.
      const maxSleep = this.readers().length > 0 ? Infinity : handoff.graceLeft(this.words);
      if (maxSleep > 0) return { blockers: [], maxSleep };
    }
    this.#revoke(claim);
    return RETRY;
  }

  #revoke(claim: number): void {
    if (this.words.cas(STATE, claim, 0)) events.notify(this.words);
  }

  #noReaders(): boolean {
    for (let index = this.words.load(CELLS_USED); index-- > 0; ) if (this.words.load(cell(index)) !== 0) return false;
    return true;
  }

  #open(state: number): boolean {
    if (!this.words.cas(STATE, state, handoff.reserve(this.words) ? RESERVED : 0)) return false;
    this.notify();
    return true;
  }
}
