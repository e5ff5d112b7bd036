import { HeddleError } from '@heddle/native';
import {
  BriefMutex,
  EventCount,
  guards,
  type Region,
  type Steps,
  type Subject,
  selfId,
  ThreadCounts,
  threads,
  type Wait,
  WaitQueue,
  type Words,
} from '@heddle/native/internal';

/** How many callers make a round. It is set once. The lock comes before it. */
export const PARTIES = BriefMutex.size;
/** The value of `ROUND` that the counts belong to. If that has passed, they are as good as zero. */
const COUNTED = PARTIES + 1;
/** How many callers each thread has in that round. */
const COUNTS = COUNTED + 1;

/**
 * The number of the round, above one flag. Waiters spin on it, so it lies far from the lock.
 *
 * | since a caller arrived | meaning                                     |
 * |------------------------|---------------------------------------------|
 * | unchanged              | its round is not full yet                   |
 * | the number has changed | its round was full, whatever happened later |
 * | only CLOSED is new     | its round never will be                     |
 */
const ROUND = ThreadCounts.end(COUNTS) + 16;
const CLOSED = 1;
const NEXT = 2;
const events = new EventCount(ROUND + 1);

/** In words, with the header. */
export const SIZE: number = ROUND + 2;

/** One caller's place in a round. */
export interface Arrival {
  readonly round: number;
  hasLeft: boolean;
}

/**
 * The words of a barrier, and the moves on them.
 *
 * To arrive, to leave and to end a round each depend on who else is there and alive, so they take turns under a lock.
 * Each takes effect by one write. A thread that is killed has made that write or has not, so there is nothing to repair.
 */
export class RawBarrier {
  readonly words: Words;
  readonly subject: Subject;
  parties: number;
  readonly #lock: BriefMutex;
  readonly #counts: ThreadCounts;

  constructor(region: Region) {
    this.words = region.words;
    this.subject = region;
    this.parties = region.words.load(PARTIES);
    this.#lock = new BriefMutex(region.words, region, () => {});
    this.#counts = new ThreadCounts(region.words, COUNTS, region);
  }

  /** Sets the number of parties, unless another caller was first. */
  setUp(parties: number): void {
    this.parties ||= this.words.cas(PARTIES, 0, parties) ? parties : this.words.load(PARTIES);
  }

  get isClosed(): boolean {
    return (this.words.load(ROUND) & CLOSED) !== 0;
  }

  get waiting(): number {
    return this.#locked(() => {
      this.#currentRound();
      this.#counts.dropDead();
      return this.#counts.sum();
    });
  }

  /** Gives nothing to a caller that fills the round, and so ends it. */
  arrive(): Arrival | undefined {
    const arrival = this.#locked(() => {
      const round = this.#currentRound();
      if (round & CLOSED) throw this.#closed();
      if (this.#needsOneMore()) {
        this.words.store(ROUND, (round + NEXT) | 0);
        return undefined;
      }
      this.#count(1);
      return { round, hasLeft: false };
    });
    if (!arrival) this.#notify();
    return arrival;
  }

  /** Waits for the round to end. A caller that gives up leaves it there and then. */
  *untilOver(arrival: Arrival, wait: Wait): Steps<void> {
    const { words } = this;
    try {
      while (!this.#isOver(arrival)) {
        if (wait.spin()) continue;
        const heard = events.listen(words, wait);
        if (!this.#isOver(arrival)) yield events.park(words, heard);
      }
      if (!this.hasPassed(arrival)) throw this.#closed();
    } finally {
      this.#leave(arrival);
    }
  }

  /** Whether the round was filled with this caller in it. That can happen between its last look and its leaving. */
  hasPassed({ round, hasLeft }: Arrival): boolean {
    return !hasLeft && (this.words.load(ROUND) & ~CLOSED) !== round;
  }

  close(): void {
    this.#locked(() => this.words.store(ROUND, this.words.load(ROUND) | CLOSED));
    this.#notify();
  }

  #leave(arrival: Arrival): void {
    if (this.#isOver(arrival)) return;
    this.#locked(() => {
      if (this.#isOver(arrival)) return;
      this.#count(-1);
      arrival.hasLeft = true;
    });
  }

  #isOver({ round }: Arrival): boolean {
    return this.words.load(ROUND) !== round;
  }

  #locked<T>(action: () => T): T {
    return guards.withLock(this.#lock, action, undefined, 'waitAsync');
  }

  #notify(): void {
    events.notify(this.words);
    WaitQueue.of(this.words)?.poke();
  }

  #closed(): HeddleError {
    return new HeddleError(
      'ERR_CLOSED',
      `${this.subject.label} is closed, so ${threads.nameOf(selfId)} cannot wait at it. Close a barrier after its last round.`,
    );
  }

  // The rest is for the holder of the lock.

  /** Reads `ROUND`, and makes the counts those of that round. */
  #currentRound(): number {
    const round = this.words.load(ROUND);
    if (this.words.get(COUNTED) !== round) {
      this.#counts.clear();
      this.words.set(COUNTED, round);
    }
    return round;
  }

  #needsOneMore(): boolean {
    return this.#counts.sum() === this.parties - 1 && !this.#counts.dropDead();
  }

  #count(change: number): void {
    const { own } = this.#counts;
    this.words.set(own, this.words.get(own) + change);
  }
}
