import { monotonicTime } from '../platform/clock.ts';
import { HeddleError } from '../support/errors.ts';
import { threadsOf } from '../threads/threads-of.ts';
import { runBlocking } from './blocking.ts';
import { onAbort, overdueTurn } from './events.ts';
import { canBlock, slice } from './parking.ts';
import { Spinner } from './spin.ts';
import { NOBODY, type Park, parkOn, type Steps, type Subject, TIMED_OUT, type Waiter } from './steps.ts';
import { atDeadline } from './timer.ts';
import { type Key, WaitQueue } from './wait-queue.ts';

/** Options of a blocking wait. */
export interface WaitOptions {
  /** Milliseconds to wait at most. `0` tries once; the default is `Infinity`. */
  timeout?: number | undefined;
}

/** Options of an async wait. */
export interface AsyncWaitOptions extends WaitOptions {
  /** Ends the wait, which then rejects with `signal.reason`. */
  signal?: AbortSignal | undefined;
}

/** One call's wait. It runs the call's steps, by blocking or from the event loop. */
export class Wait implements Waiter {
  readonly subject: Subject;
  readonly asyncForm: string | undefined;
  readonly blocking: boolean;
  readonly signal: AbortSignal | undefined;
  readonly timeout: number;
  readonly since: number = monotonicTime();
  readonly deadline: number;
  canDeadlock: boolean;
  pollInterval: number = slice();
  blockers: readonly number[] = NOBODY;
  declare hasAlternatives?: boolean;
  standAside: (() => void) | undefined = undefined;
  readonly spinner: Spinner = new Spinner();

  /** A blocking wait is one that names its `asyncForm`, which messages then recommend. */
  constructor(subject: Subject, options: AsyncWaitOptions | undefined, asyncForm?: string) {
    this.subject = subject;
    this.asyncForm = asyncForm;
    this.blocking = asyncForm !== undefined;
    this.signal = options?.signal;
    this.timeout = options?.timeout ?? Infinity;
    this.deadline = this.since + this.timeout;
    this.canDeadlock = this.timeout === Infinity;
  }

  static readonly overdueTurn: () => Promise<void> | undefined = overdueTurn;

  /** Runs `steps` to their end, blocking the thread wherever they park. */
  block<T>(steps: Steps<T>): T {
    return this.#unlessTimedOut(runBlocking(this, steps));
  }

  /** The same, for a caller to whom a timeout is an answer: false. */
  tryBlock(steps: Steps<void>): boolean {
    return runBlocking(this, steps) !== TIMED_OUT;
  }

  /** Runs `steps` to their end without blocking, after those of this thread's earlier callers with the same key. */
  async queue<T>(key: Key, steps: Steps<T>): Promise<T> {
    return this.#unlessTimedOut(await WaitQueue.run(key, this, steps));
  }

  /** The same, for a caller to whom a timeout is an answer: false. */
  async tryQueue(key: Key, steps: Steps<void>): Promise<boolean> {
    return (await WaitQueue.run(key, this, steps)) !== TIMED_OUT;
  }

  untilPoked(): Park {
    return parkOn(undefined, 0, 0, [threadsOf(this.subject.words).self]);
  }

  /** For a wait that has no steps: calls `giveUp` at the deadline or the abort. It keeps nothing alive. Returns a cancel. */
  watch(giveUp: () => void): () => void {
    const stopTimer = this.deadline < Infinity ? atDeadline(this.deadline, giveUp) : undefined;
    const stopListening = this.signal && onAbort(this.signal, giveUp);
    return () => {
      stopTimer?.();
      stopListening?.();
    };
  }

  spin(): boolean {
    return this.#maySpin() && this.spinner.spin(1, 64);
  }

  backOff(): boolean {
    return this.#maySpin() && this.spinner.spin(384, 4096);
  }

  get canBlock(): boolean {
    return canBlock;
  }

  checkCanBlock(): void {
    if (canBlock) return;
    throw new HeddleError(
      'ERR_CANNOT_BLOCK',
      `A page's main thread may not block, as it would have to for ${this.subject.label}. Use ${this.asyncForm}().`,
    );
  }

  #maySpin(): boolean {
    return this.blocking && canBlock && this.timeout > 0;
  }

  #unlessTimedOut<T>(result: T | typeof TIMED_OUT): T {
    if (result !== TIMED_OUT) return result;
    const threads = threadsOf(this.subject.words);
    const holders = this.blockers.map((id) => threads.nameOf(id)).join(' and ');
    const held = holders && `, held up by ${holders}`;
    throw new HeddleError(
      'ERR_TIMEOUT',
      `Timed out: ${threads.nameOf(threads.self)} waited ${this.timeout} ms for ${this.subject.label}${held}. ` +
        'Try again, or allow a longer timeout.',
    );
  }
}
