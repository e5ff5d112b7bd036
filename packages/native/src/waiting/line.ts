import { identityOf } from '../objects/header.ts';
import { monotonicTime } from '../platform/clock.ts';
import { threadLocal } from '../process/heap.ts';
import type { Words } from '../words.ts';
import { atDeadline, keepAlive, onAbort } from './events.ts';
import { sleepAsync, slice } from './parking.ts';
import { recordPending, type WaitRecord } from './record.ts';
import { type Park, type Steps, TIMED_OUT, type Wait } from './wait.ts';

/** Milliseconds between this thread's notes, for `waits()`, of what it waits for. */
const RECORD_EVERY = 500;

interface Caller {
  readonly wait: Wait;
  readonly steps: Steps<unknown>;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
  cancelTimer: (() => void) | undefined;
  cancelAbort: (() => void) | undefined;
  previous: Caller | undefined;
  next: Caller | undefined;
}

/** A line's name in its thread: the identity of the shared object, or any object for a line that is private. */
type Key = number | string | object;

const state = threadLocal('lines', () => ({
  lines: new Map<Key, Line>(),
  /** The size of `lines`, which a fast path reads sooner here. It is nearly always 0, and that ends a search. */
  count: 0,
  letGo: undefined as (() => void) | undefined,
}));
const { lines } = state;

/**
 * The async callers of this thread that wait for one thing, first in first out. Only the first runs its steps, so a
 * thousand callers cost other threads no more than one does. A line exists for as long as somebody is in it.
 */
export class Line {
  readonly #key: Key;
  #first: Caller | undefined;
  #last: Caller | undefined;
  /** Counts the runs, so that a sleep which can no longer be cancelled is known to be stale when it ends. */
  #turn = 0;
  /** For the steps of one caller to leave a number for the next. */
  memo: number | undefined;

  private constructor(key: Key) {
    this.#key = key;
  }

  static find(key: Key): Line | undefined {
    return state.count > 0 ? lines.get(key) : undefined;
  }

  /** The line of the shared object that lives in `words`. */
  static of(words: Words): Line | undefined {
    return state.count > 0 ? lines.get(identityOf(words)) : undefined;
  }

  /** Runs `steps` to their end without blocking, after those of earlier callers with the same key. */
  static async wait<T>(key: Key, wait: Wait, steps: Steps<T>): Promise<T> {
    return wait.settle(await Line.tryWait(key, wait, steps));
  }

  /** The same, for a caller to whom a timeout is an answer. */
  static tryWait<T>(key: Key, wait: Wait, steps: Steps<T>): Promise<T | typeof TIMED_OUT> {
    return new Promise((resolve, reject) => {
      if (wait.signal?.aborted) throw wait.signal.reason;
      const line = lines.get(key) ?? new Line(key);
      state.count = lines.set(key, line).size;
      line.join(wait, steps, resolve as Caller['resolve'], reject);
    });
  }

  /** What the first caller of each line waits for. */
  static *records(): Generator<WaitRecord> {
    for (const line of lines.values()) yield line.record;
  }

  /** For a thread that is about to block. */
  static standAside(): void {
    for (const line of lines.values()) line.standAside();
  }

  // A line may belong to another copy of this package, so the static methods reach it through public members alone.

  get record(): WaitRecord {
    const { subject, blockers } = this.#first!.wait;
    return { label: subject.label, blockers };
  }

  standAside(): void {
    this.#first!.wait.standAside?.();
  }

  join(wait: Wait, steps: Steps<unknown>, resolve: Caller['resolve'], reject: Caller['reject']): void {
    const previous = this.#last;
    const caller: Caller = {
      wait,
      steps,
      resolve,
      reject,
      cancelTimer: undefined,
      cancelAbort: undefined,
      previous,
      next: undefined,
    };
    this.#last = caller;
    if (previous) previous.next = caller;
    else this.#first = caller;

    if (wait.signal) caller.cancelAbort = onAbort(wait.signal, () => this.#giveUp(caller));
    if (wait.deadline < Infinity) caller.cancelTimer = atDeadline(wait.deadline, () => this.#giveUp(caller));
    if (!previous) this.#run(false);
    else if (wait.timeout === 0) this.#giveUp(caller);
  }

  /** Has the first caller try again, once the code that is running now is done: that code may be about to block. */
  poke(): void {
    this.#runAfter(Promise.resolve(true));
  }

  #runAfter(woken: Promise<boolean>): void {
    const turn = this.#turn;
    woken.then((result) => turn === this.#turn && this.#run(result));
  }

  #run(woken: boolean): void {
    this.#turn++;
    for (let caller = this.#first; caller; caller = this.#first, woken = false) {
      try {
        // One signal may abort several callers, and the first to leave must not hand the others what they gave up.
        if (caller.wait.signal?.aborted) throw caller.wait.signal.reason;
        const step = caller.steps.next(woken);
        if (!step.done && this.#park(caller.wait, step.value)) return;
        caller.resolve(step.done ? step.value : TIMED_OUT);
      } catch (error) {
        caller.reject(error);
      }
      this.#remove(caller);
    }
  }

  /** False if the deadline has passed. */
  #park(wait: Wait, { words, index, expected, blockers, patience }: Park): boolean {
    wait.blockers = blockers;
    if (wait.deadline < Infinity && monotonicTime() >= wait.deadline) return false;
    state.letGo ??= keepAlive(RECORD_EVERY, () => recordPending(Line.records()));
    if (words) this.#runAfter(sleepAsync(words, index, expected, Math.min(patience, slice())));
    return true;
  }

  /** The caller's time is up, or its signal has fired. The first in line has a last try, and the next takes over. */
  #giveUp(caller: Caller): void {
    if (caller === this.#first) {
      this.#run(false);
      return;
    }
    const { wait } = caller;
    wait.blockers = this.#first!.wait.blockers;
    if (wait.signal?.aborted) caller.reject(wait.signal.reason);
    else caller.resolve(TIMED_OUT);
    this.#remove(caller);
  }

  #remove(caller: Caller): void {
    const { previous, next } = caller;
    if (previous) previous.next = next;
    else this.#first = next;
    if (next) next.previous = previous;
    else this.#last = previous;

    caller.cancelTimer?.();
    caller.cancelAbort?.();
    caller.steps.return(undefined);
    if (this.#first) return;
    lines.delete(this.#key);
    state.count = lines.size;
    if (state.count > 0 || !state.letGo) return;
    state.letGo();
    state.letGo = undefined;
    recordPending([]);
  }
}
