import { HeddleError, monotonicTime } from '@heddle/native';
import {
  type Region,
  type Steps,
  type Subject,
  ThreadCounts,
  threadLocal,
  threadsOf,
  type Wait,
  type Waiter,
  WaitQueue,
  type Words,
} from '@heddle/native/internal';
import { events, HELD, TOTAL } from './layout.ts';
import { Reservation } from './reservation.ts';

/** Milliseconds of waiting after which a caller asks for a reservation. */
const STARVING_AFTER = 1;

/** One caller's part of its thread's count. The two change together, with no call between that could overflow the stack. */
export interface Hold {
  permits: number;
  /** The position of that count. */
  at: number;
}

/** How many permits each async caller asks for. */
export const requests: WeakMap<Waiter, number> = threadLocal('permits-wanted', () => new WeakMap());

/**
 * The words of a semaphore, and the moves on them.
 *
 * No word holds the number of free permits, so there is none to drift. A caller adds to its own thread's count and then
 * sums all the counts. Of two that do so at once, at least one sees the other, and steps back if the sum is too large.
 */
export class RawSemaphore {
  readonly words: Words;
  readonly subject: Subject;
  /** How many permits there are in all. */
  total: number;
  readonly #held: ThreadCounts;
  readonly #reservation: Reservation;

  constructor(region: Region) {
    this.words = region.words;
    this.subject = region;
    this.total = region.words.load(TOTAL);
    this.#held = new ThreadCounts(region.words, HELD, region);
    this.#reservation = new Reservation(region.words);
  }

  /** Sets the total, unless another caller was first. */
  setUp(total: number): void {
    this.total ||= this.words.cas(TOTAL, 0, total) ? total : this.words.load(TOTAL);
  }

  get available(): number {
    this.#reclaim();
    let free = Math.max(0, this.#free());
    // This thread's async callers take theirs only in a later microtask, but no new caller of this thread can pass them.
    for (const wait of this.waiters?.waits() ?? []) {
      const permits = requests.get(wait)!;
      if (permits > free) break;
      free -= permits;
    }
    return free;
  }

  /** This thread's async callers. A new one must not pass them. */
  get waiters(): WaitQueue | undefined {
    return WaitQueue.of(this.words);
  }

  /** The fast path: takes the permits if they are plainly free. */
  grab(hold: Hold, permits: number): boolean {
    return this.#reservation.successor === 0 && this.#take(hold, permits);
  }

  /** Takes the permits if that needs no waiting, and gives 0. Or else gives the milliseconds until it is worth a new try. */
  attempt(hold: Hold, permits: number, mayPass = false): number {
    for (;;) {
      const delay = mayPass ? 0 : this.#reservation.delay(this.#free());
      if (delay === 0 && this.#take(hold, permits)) return 0;
      if (!this.#reclaim()) return delay || Infinity;
    }
  }

  /** The slow path. */
  *untilTaken(hold: Hold, permits: number, wait: Wait): Steps<void> {
    const { words } = this;
    // The successor may need the permits that this thread has, and a blocked thread cannot give them back.
    const mayPass = wait.blocking && this.#own() > 0;
    try {
      for (let heard = 0; ; ) {
        if (this.#own() + permits > this.total) {
          if (wait.blocking) throw this.#selfDeadlock(permits, wait);
          yield wait.untilPoked();
          continue;
        }
        const untilStarving = wait.since + STARVING_AFTER - monotonicTime();
        if (untilStarving <= 0) this.#reservation.request(wait, permits);
        let maxSleep = this.attempt(hold, permits, mayPass);
        if (maxSleep === 0) return;
        if (wait.backOff()) continue;

        // A request for several can be passed over while it sleeps, so it wakes in time to reserve them.
        if (permits > 1 && untilStarving > 0) maxSleep = Math.min(maxSleep, untilStarving);
        // Parks only after a try that it made while already listening.
        if (heard !== 0) yield events.park(words, heard, this.#blockers(permits, wait), maxSleep);
        heard = heard === 0 ? events.listen(words, wait) : 0;
      }
    } finally {
      this.standAside(wait);
    }
  }

  /** Gives up this waiter's reservation, if it has one. */
  standAside(wait: Wait): void {
    this.#reservation.withdraw(wait);
  }

  /** Does nothing if the hold is over already. */
  release(hold: Hold): void {
    if (hold.permits === 0) return;
    this.words.add(hold.at, -hold.permits);
    hold.permits = 0;
    this.#notify();
  }

  // Methods, because V8 calls into its runtime for every use of a private getter.
  #free(): number {
    return this.total - this.#held.sum();
  }

  #own(): number {
    return this.words.load(this.#held.own);
  }

  #take(hold: Hold, permits: number): boolean {
    hold.at = this.#held.own;
    // Two callers may both step back, so each looks again before it gives up.
    while (this.#free() >= permits) {
      this.words.add(hold.at, permits);
      hold.permits = permits;
      if (this.#free() >= 0) return true;
      this.release(hold);
    }
    return false;
  }

  /** Takes back the permits of threads that have ended. Tells whether there were any. */
  #reclaim(): boolean {
    if (!this.#held.dropDead()) return false;
    this.#notify();
    return true;
  }

  #notify(): void {
    events.notify(this.words);
    this.waiters?.poke();
  }

  /** The threads that this caller cannot do without. Failing those, all the holders, as alternatives. */
  #blockers(permits: number, wait: Wait): number[] {
    const { self } = threadsOf(this.words);
    // A blocked thread's own permits are as good as asked for.
    const shares = this.#held.shares().filter(({ thread }) => !wait.blocking || thread !== self);
    const wanted = wait.blocking ? this.#own() + permits : permits;
    const needed = shares.filter(({ count }) => count + wanted > this.total);
    const isShort = shares.reduce((sum, { count }) => sum + count, wanted) > this.total;
    wait.hasAlternatives = isShort && needed.length === 0;
    if (isShort) return (wait.hasAlternatives ? shares : needed).map(({ thread }) => thread);
    const { successor } = this.#reservation;
    return successor === 0 || successor === self ? [] : [successor];
  }

  #selfDeadlock(permits: number, wait: Wait): HeddleError {
    const threads = threadsOf(this.words);
    return new HeddleError(
      'ERR_DEADLOCK',
      `Deadlock: ${threads.nameOf(threads.self)} would wait for ${permits} of the permits of ${this.subject.label}, and holds ` +
        `${this.#own()} of its ${this.total} itself. Release some first, or use ${wait.asyncForm}().`,
    );
  }
}
