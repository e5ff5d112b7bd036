// Every primitive describes its slow path once, as a generator: try, and if that fails, yield where to park.
// `blocking.ts` and `wait-queue.ts` run such steps, and own what all waits share: deadline, abort, slices, deadlock.
import type { Words } from '../memory/words.ts';
import type { Spinner } from './spin.ts';

/** Sleep while `words[index]` is `expected`. */
export interface Park {
  /** Absent when only this thread can end the wait, which it does with `WaitQueue.poke`. */
  readonly words: Words | undefined;
  readonly index: number;
  readonly expected: number;
  /** The threads that must all move on before this one can, by their ids in the memory of the wait's subject. */
  readonly blockers: readonly number[];
  /** The milliseconds after which to try again, woken or not. */
  readonly maxSleep: number;
}

/** The `pollInterval` of a wait that can miss its wake-up only if a thread is killed between a change and its signal. */
export const SLOW_POLL = 1000;

export const NOBODY: readonly number[] = [];

export const parkOn = (
  words: Words | undefined,
  index: number,
  expected: number,
  blockers = NOBODY,
  maxSleep = Infinity,
): Park => ({ words, index, expected, blockers, maxSleep });

/**
 * Resumed after every park, and told whether that ended in a wake-up. A wait gives up only at a `yield`, straight after
 * a try that failed, so it cannot drop what it was woken for. It does so through `return`, which runs `finally` blocks.
 */
export type Steps<T> = Generator<Park, T, boolean>;

export function* whileEqual(words: Words, index: number, expected: number): Steps<void> {
  while (words.load(index) === expected) if (yield parkOn(words, index, expected)) return;
}

export const TIMED_OUT: unique symbol = Symbol.for('heddle.timedOut');

/** What a wait is for. */
export interface Subject {
  /** As messages name it: `Mutex "cache"`. */
  readonly label: string;
  /** Its memory, if it is a shared object. */
  readonly words?: Words;
}

/** One call's wait, as steps and those who run them see it. */
export interface Waiter {
  readonly subject: Subject;
  /** For a blocking wait, the name of its async twin. */
  readonly asyncForm: string | undefined;
  readonly blocking: boolean;
  readonly signal: AbortSignal | undefined;
  readonly timeout: number;
  readonly since: number;
  readonly deadline: number;
  /** False for a wait that is sure to end or is meant not to, and so is never part of a deadlock. */
  canDeadlock: boolean;
  /**
   * The milliseconds between an async wait's tries while nothing wakes it. They are what finds a dead thread, which
   * wakes nobody. The default is a slice.
   */
  pollInterval: number;
  /** Who stood in the way at the last try. */
  blockers: readonly number[];
  /** True while some of the blockers would do, and no one of them is needed. Such a wait is part of no cycle. */
  hasAlternatives?: boolean;
  /** For an async wait that holds others up: lets them by. Called when its thread blocks, and so cannot run it. */
  standAside: (() => void) | undefined;
  readonly spinner: Spinner;
  /** Spins a little for something that happens once, such as a signal. False when it is time to park. */
  spin(): boolean;
  /** Spins for a lock. It looks seldom, because a holder that is left alone gets through many holds in that time. */
  backOff(): boolean;
  checkCanBlock(): void;
  /** For steps to yield when only this thread can end the wait, which it does with `WaitQueue.poke`. */
  untilPoked(): Park;
}
