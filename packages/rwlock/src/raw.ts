import {
  deference,
  diedWith,
  graceLeft,
  hasEnded,
  Line,
  LONGEST_GRACE,
  listen,
  MAX_THREADS,
  MINE,
  NOBODY,
  nextHold,
  OWNER_DIED,
  ownerDied,
  ownerOf,
  parkLocally,
  parkOn,
  petition,
  reserveForHeir,
  resign,
  restartGrace,
  ring,
  type Steps,
  type Subject,
  selfId,
  type Wait,
  type Words,
} from '@heddle/native/internal';
import { ASYNC, BELL, CELLS_USED, CLAIMED, cell, HEIR, HOLD, RESERVED, STATE } from './layout.ts';

/** What keeps a caller out. */
export interface Obstacle {
  readonly blockers: readonly number[];
  readonly patience: number;
}

/** Something changed under the caller's feet. */
export const RETRY: Obstacle = { blockers: NOBODY, patience: 0 };
const OWN_WRITE: Obstacle = { blockers: [selfId], patience: Infinity };

/** The words of a read-write lock, and the moves on them. Each thread is at most one reader here. */
export class RawRWLock {
  declare readonly words: Words;
  declare readonly subject: Subject;

  constructor(words: Words, subject: Subject) {
    this.words = words;
    this.subject = subject;
  }

  /** The id of the thread that holds the write lock, dead or alive, or 0. */
  get writer(): number {
    const state = this.words.load(STATE);
    return state & CLAIMED ? 0 : ownerOf(state);
  }

  get hold(): number {
    return this.words.get(HOLD);
  }

  /** This thread's async callers, readers and writers alike. A new one must not pass them. */
  get line(): Line | undefined {
    return Line.of(this.words);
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
      if (id !== 0 && (id === selfId || !hasEnded(id))) found.push(id);
      else if (id !== 0 && this.words.cas(cell(index), id, 0)) ring(this.words, BELL);
    }
    return found;
  }

  /** Marks a cell as this thread's, `favourite` if it is free, and gives its position. */
  mark(favourite: number): number {
    const { words } = this;
    if (favourite !== 0 && words.cas(favourite, 0, selfId)) return favourite;
    do {
      for (let index = 0; index < MAX_THREADS; index++) {
        // Counted before it is marked, or a writer could stop looking short of it.
        if (words.load(CELLS_USED) === index) words.cas(CELLS_USED, index, index + 1);
        if (words.cas(cell(index), 0, selfId)) return cell(index);
      }
    } while (this.readers().length < MAX_THREADS);
    throw new RangeError(`${MAX_THREADS} threads can read ${this.subject.label} at once.`);
  }

  unmark(at: number): void {
    this.words.store(at, 0);
    ring(this.words, BELL);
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
    if (state === 0 || (state & CLAIMED && ownerOf(state) === selfId)) return true;
    if (state !== RESERVED || deference(words, HEIR, wait) > 0 || !words.cas(STATE, RESERVED, 0)) return false;
    ring(words, BELL);
    return true;
  }

  /** The fast path: takes the write lock if it is plainly free. */
  grabWrite(): boolean {
    if (!this.words.cas(STATE, 0, MINE | CLAIMED)) return false;
    if (this.#noReaders() && this.#take(MINE | CLAIMED)) return true;
    this.withdraw();
    return false;
  }

  /**
   * One try for the write lock. Gives the id of the dead writer that it was taken from, 0 if it is sound, or an obstacle.
   * A claim stays after a try that failed, until `withdraw`.
   */
  tryWrite(recovering: boolean, wait: Wait | undefined): number | Obstacle {
    const { words } = this;
    const state = words.load(STATE);
    const obstacle = this.#obstacleIn(state, recovering, wait);
    if (obstacle) return obstacle;
    if (state & OWNER_DIED) return this.#take(state) ? ownerOf(state) : RETRY;

    const claim = MINE | CLAIMED | (wait?.blocking === false ? ASYNC : 0);
    if (state !== claim) {
      if (!words.cas(STATE, state, claim)) return RETRY;
      restartGrace(words, HEIR);
    }
    const blockers = this.readers();
    if (blockers.length > 0) return { blockers, patience: Infinity };
    return this.#take(claim) ? 0 : RETRY;
  }

  /** Gives up this thread's claim, if it has one. */
  withdraw(): void {
    const state = this.words.load(STATE);
    if (state & CLAIMED && ownerOf(state) === selfId) this.#open(state);
  }

  /** Drops this thread's async claim, if it has one. The bell has the writer claim again when it next can run. */
  standAside(): void {
    this.#revoke(MINE | CLAIMED | ASYNC);
  }

  /** Unlocks; false, with nothing changed, if this thread is not the writer. */
  releaseWrite(): boolean {
    return this.#open(MINE);
  }

  /** Gives a lock that was taken from `deadOwner` back to it. */
  abandon(deadOwner: number): void {
    if (this.words.cas(STATE, MINE, diedWith(deadOwner))) this.#wakeAll();
  }

  /** Calls `attempt` until it meets no obstacle. */
  *until(wait: Wait, attempt: () => number | Obstacle): Steps<number> {
    const { words } = this;
    let heir = false;
    try {
      for (let rings = 0; ; ) {
        const result = attempt();
        if (typeof result === 'number') return result;
        if (result === RETRY || wait.backOff()) continue;
        if (result === OWN_WRITE) {
          yield parkLocally();
          continue;
        }
        heir = petition(words, HEIR, wait) || heir;
        // Parks only after a try that it made while already listening.
        if (rings !== 0) yield parkOn(words, BELL, rings, result.blockers, result.patience);
        rings = rings === 0 ? listen(words, BELL, wait) : 0;
      }
    } finally {
      if (heir) resign(words, HEIR, wait);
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
    if (state & OWNER_DIED && !recovering) throw ownerDied(this.subject.label, owner);
    if (state === 0 || state & OWNER_DIED) return undefined;
    if (state === RESERVED) {
      const patience = deference(this.words, HEIR, wait);
      return patience > 0 ? { blockers: NOBODY, patience } : undefined;
    }
    if (owner === selfId) return state & CLAIMED ? undefined : OWN_WRITE;
    if (state & CLAIMED) return this.#behindClaim(state);
    if (!hasEnded(owner)) return { blockers: [owner], patience: Infinity };
    if (this.words.cas(STATE, state, diedWith(owner))) this.#wakeAll();
    return RETRY;
  }

  #behindClaim(claim: number): Obstacle {
    const owner = ownerOf(claim);
    if (!hasEnded(owner)) {
      if (!(claim & ASYNC)) return { blockers: [owner], patience: Infinity };
      // An async writer's thread may be too busy to come for a lock that is ready.
      const patience = this.readers().length > 0 ? Infinity : graceLeft(this.words, HEIR, () => LONGEST_GRACE);
      if (patience > 0) return { blockers: NOBODY, patience };
    }
    this.#revoke(claim);
    return RETRY;
  }

  #revoke(claim: number): void {
    if (this.words.cas(STATE, claim, 0)) ring(this.words, BELL);
  }

  #noReaders(): boolean {
    for (let index = this.words.load(CELLS_USED); index-- > 0; ) if (this.words.load(cell(index)) !== 0) return false;
    return true;
  }

  #take(state: number): boolean {
    if (!this.words.cas(STATE, state, MINE)) return false;
    this.words.set(HOLD, nextHold());
    return true;
  }

  #open(state: number): boolean {
    if (!this.words.cas(STATE, state, reserveForHeir(this.words, HEIR) ? RESERVED : 0)) return false;
    this.#wakeAll();
    return true;
  }

  #wakeAll(): void {
    ring(this.words, BELL);
    this.line?.poke();
  }
}
