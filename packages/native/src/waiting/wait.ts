// Every primitive describes its slow path once, as a generator: try, and if that fails, yield where to park.
// `blocking.ts` and `line.ts` run such steps, and own what all waits share: deadline, abort, slices, deadlock.
import { checkFunction, checkNumber, checkOptions, wrongType } from '../arguments.ts';
import { HeddleError } from '../errors.ts';
import { monotonicTime } from '../platform/clock.ts';
import { selfId } from '../process/self.ts';
import { nameOf } from '../process/table.ts';
import type { Words } from '../words.ts';
import { canBlock } from './parking.ts';
import { Spinner } from './spin.ts';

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

/** Sleep while `words[index]` is `expected`. */
export interface Park {
  /** Absent when only this thread can end the wait, which it does with `Line.poke`. */
  readonly words: Words | undefined;
  readonly index: number;
  readonly expected: number;
  /** The threads that must all move on before this one can. */
  readonly blockers: readonly number[];
  /** Milliseconds after which to look again, woken or not. */
  readonly patience: number;
}

export const NOBODY: readonly number[] = [];

export const parkOn = (
  words: Words | undefined,
  index: number,
  expected: number,
  blockers = NOBODY,
  patience = Infinity,
): Park => ({ words, index, expected, blockers, patience });

export const parkLocally = (): Park => parkOn(undefined, 0, 0, [selfId]);

/**
 * Resumed after every park, and told whether that ended in a wake-up. A wait gives up only at a `yield`, straight after
 * a try that failed, so it cannot drop what it was woken for. It does so through `return`, which runs `finally` blocks.
 */
export type Steps<T> = Generator<Park, T, boolean>;

export const TIMED_OUT: unique symbol = Symbol.for('heddle.timedOut');

/** What a wait is for. */
export interface Subject {
  /** As messages name it: `Mutex "cache"`. */
  readonly label: string;
}

/** Refuses bad options before anything happens, whether or not the call would wait. */
export function checkWait(options: (AsyncWaitOptions & { recover?: unknown }) | undefined, blocking: boolean): void {
  if (options === undefined) return;
  checkOptions(options);
  const { timeout, signal, recover } = options;
  if (timeout !== undefined) checkNumber('timeout', timeout, 0);
  if (recover !== undefined) checkFunction('recover', recover);
  if (signal === undefined) return;
  if (blocking) throw new TypeError('A blocked thread cannot hear a signal. Use the Async form, or a timeout.');
  if (typeof signal?.addEventListener !== 'function') throw wrongType('signal', 'an AbortSignal', signal);
  if (signal.aborted) throw signal.reason;
}

/** One call's wait. */
export class Wait {
  readonly subject: Subject;
  /** For a blocking wait, the name of its async twin. */
  readonly asyncForm: string | undefined;
  readonly blocking: boolean;
  readonly signal: AbortSignal | undefined;
  readonly timeout: number;
  readonly since: number = monotonicTime();
  readonly deadline: number;
  /** False for a wait whose blockers always move on, and so is never part of a deadlock. */
  canDeadlock: boolean;
  /** Who stood in the way at the last try. */
  blockers: readonly number[] = NOBODY;
  /** For an async wait that holds others up: lets them by. Called when its thread blocks, and so cannot run it. */
  standAside: (() => void) | undefined = undefined;
  readonly spinner: Spinner = new Spinner();

  constructor(subject: Subject, options: AsyncWaitOptions | undefined, asyncForm?: string) {
    this.subject = subject;
    this.asyncForm = asyncForm;
    this.blocking = asyncForm !== undefined;
    this.signal = options?.signal;
    this.timeout = options?.timeout ?? Infinity;
    this.deadline = this.since + this.timeout;
    this.canDeadlock = this.timeout === Infinity;
  }

  /** Spins a little for something that happens once, such as a signal. False when it is time to park. */
  spin(): boolean {
    return this.#maySpin && this.spinner.spin(1, 64);
  }

  /** Spins for a lock. It looks seldom, because a holder that is left alone gets through many holds in that time. */
  backOff(): boolean {
    return this.#maySpin && this.spinner.spin(128, 4096);
  }

  get #maySpin(): boolean {
    return this.blocking && canBlock && this.timeout > 0;
  }

  /** `result`, unless the wait timed out. */
  settle<T>(result: T | typeof TIMED_OUT): T {
    if (result !== TIMED_OUT) return result;
    const held = this.blockers.length > 0 ? `, held up by ${this.blockers.map(nameOf).join(' and ')}` : '';
    throw new HeddleError(
      'ERR_TIMEOUT',
      `Timed out: ${nameOf(selfId)} waited ${this.timeout} ms for ${this.subject.label}${held}. ` +
        'Try again, or allow a longer timeout.',
    );
  }

  checkCanBlock(): void {
    if (canBlock) return;
    throw new HeddleError(
      'ERR_CANNOT_BLOCK',
      `A page's main thread may not block, as it would have to for ${this.subject.label}. Use ${this.asyncForm}().`,
    );
  }
}
