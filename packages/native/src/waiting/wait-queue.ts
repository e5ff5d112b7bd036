import { recordPending } from '#process';
import { threadLocal } from '../memory/heap.ts';
import type { Words } from '../memory/words.ts';
import { monotonicTime } from '../platform/clock.ts';
import { type Linked, List } from '../support/list.ts';
import { identityOf, uses } from '../threads/identity.ts';
import { onAbort } from './events.ts';
import { abandonAsyncSleep, hasSlices, sleepAsync } from './parking.ts';
import { type Park, SLOW_POLL, type Steps, TIMED_OUT, type Waiter } from './steps.ts';
import { atDeadline, atNextTick, keepAlive } from './timer.ts';
import { recordOf, type WaitRecord } from './wait-record.ts';

/** The most milliseconds between a change in this thread's async waits and its note of them, for `waits()`. */
const RECORD_WITHIN = 500;

interface Caller extends Linked<Caller> {
  readonly wait: Waiter;
  readonly steps: Steps<unknown>;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
  cancelTimer: (() => void) | undefined;
  cancelAbort: (() => void) | undefined;
}

/** A queue's name in its thread: the identity of the shared object, or any object for a queue that is private. */
export type Key = number | string | object;

const state = threadLocal('wait-queues', () => ({
  queues: new Map<Key, WaitQueue>(),
  /** The size of `queues`, which a fast path reads sooner here. It is nearly always 0, and that ends a search. */
  count: 0,
  /** Set while the queues keep the process alive. */
  letGo: undefined as (() => void) | undefined,
  isRecordDue: false,
}));
const { queues } = state;

/**
 * The async callers of this thread that wait for one thing, first in first out. Only the first runs its steps, so a
 * thousand callers cost other threads no more than one does. A queue exists for as long as somebody is in it.
 */
export class WaitQueue {
  readonly #key: Key;
  readonly #callers = new List<Caller>();
  /** Counts the runs, so that a poke is known to be stale if a run has come since. */
  #turn = 0;
  /** The sleep that is pending in the runtime. It may outlast the try that began it. */
  #sleep: Park | undefined;
  #cancelPoll: (() => void) | undefined;
  #pollInterval = Infinity;
  /** The identity under which the queue is in `uses.waits`. */
  #identity: number | undefined;
  /** For the steps of one caller to leave a number for the next. */
  memo: number | undefined;

  private constructor(key: Key, view: Words | undefined) {
    this.#key = key;
    if (view && !view.isInHeap) {
      this.#identity = identityOf(view);
      uses.waits.set(this.#identity, { view });
    }
    state.count = queues.set(key, this).size;
  }

  static find(key: Key): WaitQueue | undefined {
    return state.count > 0 ? queues.get(key) : undefined;
  }

  /** The queue of the shared object that lives in `words`. */
  static of(words: Words): WaitQueue | undefined {
    return state.count > 0 ? queues.get(identityOf(words)) : undefined;
  }

  /** Runs `steps` to their end without blocking, after those of earlier callers with the same key. */
  static run<T>(key: Key, wait: Waiter, steps: Steps<T>): Promise<T | typeof TIMED_OUT> {
    return new Promise((resolve, reject) => {
      if (wait.signal?.aborted) throw wait.signal.reason;
      const queue = queues.get(key) ?? new WaitQueue(key, wait.subject.words);
      queue.join(wait, steps, resolve as Caller['resolve'], reject);
    });
  }

  /** What the first caller of each queue waits for. */
  static *records(): Generator<WaitRecord> {
    for (const queue of queues.values()) yield queue.record;
  }

  /** For a thread that is about to block. */
  static standAside(): void {
    for (const queue of queues.values()) queue.standAside();
  }

  // A queue may belong to another copy of this package, so the static methods reach it through public members alone.

  get record(): WaitRecord {
    return recordOf(this.#callers.first!.wait);
  }

  /** The waits of its callers, in order. */
  *waits(): Generator<Waiter> {
    for (let caller = this.#callers.first; caller; caller = caller.next) yield caller.wait;
  }

  standAside(): void {
    this.#callers.first!.wait.standAside?.();
  }

  join(wait: Waiter, steps: Steps<unknown>, resolve: Caller['resolve'], reject: Caller['reject']): void {
    const isFirst = !this.#callers.first;
    const caller: Caller = {
      wait,
      steps,
      resolve,
      reject,
      cancelTimer: undefined,
      cancelAbort: undefined,
      previous: undefined,
      next: undefined,
    };
    this.#callers.insertAfter(this.#callers.last, caller);

    if (wait.signal) caller.cancelAbort = onAbort(wait.signal, () => this.#giveUp(caller));
    if (wait.deadline < Infinity) caller.cancelTimer = atDeadline(wait.deadline, () => this.#giveUp(caller));
    if (isFirst) this.#run(false);
    else if (wait.timeout === 0) this.#giveUp(caller);
  }

  /** Has the first caller try again, once the code that is running now is done: that code may be about to block. */
  poke(): void {
    const turn = this.#turn;
    Promise.resolve().then(() => turn === this.#turn && this.#run(true));
  }

  #run(woken: boolean): void {
    this.#turn++;
    for (let caller = this.#callers.first; caller; caller = this.#callers.first, woken = false) {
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
  #park(wait: Waiter, park: Park): boolean {
    wait.blockers = park.blockers;
    if (wait.deadline < Infinity && monotonicTime() >= wait.deadline) return false;
    state.letGo ??= keepAlive();
    recordSoon();
    // This thread pokes those who wait for it, unless its stack overflows as it unlocks.
    this.#pollWithin(park.words ? wait.pollInterval : Math.max(SLOW_POLL, wait.pollInterval));
    if (park.words) this.#sleepOn(park);
    return true;
  }

  #pollWithin(interval: number): void {
    if (interval >= this.#pollInterval || !hasSlices()) return;
    this.#cancelPoll?.();
    this.#pollInterval = interval;
    this.#cancelPoll = atNextTick(interval, () => {
      this.#pollInterval = Infinity;
      this.#run(false);
    });
  }

  #sleepOn(park: Park): void {
    const { words, index, expected, maxSleep } = park;
    const pending = this.#sleep;
    const isSame = pending && pending.words === words && pending.index === index && pending.expected === expected;
    if (isSame && maxSleep === Infinity) return;
    this.#abandonSleep();
    this.#sleep = park;
    sleepAsync(words!, index, expected, maxSleep).then((woken) => {
      if (this.#sleep !== park) return;
      this.#sleep = undefined;
      this.#run(woken);
    });
  }

  #abandonSleep(): void {
    if (this.#sleep) abandonAsyncSleep(this.#sleep.words!, this.#sleep.index);
    this.#sleep = undefined;
  }

  /** The caller's time is up, or its signal has fired. The first in the queue has a last try, and the next takes over. */
  #giveUp(caller: Caller): void {
    if (caller === this.#callers.first) {
      this.#run(false);
      return;
    }
    const { wait } = caller;
    wait.blockers = this.#callers.first!.wait.blockers;
    if (wait.signal?.aborted) caller.reject(wait.signal.reason);
    else caller.resolve(TIMED_OUT);
    this.#remove(caller);
  }

  #remove(caller: Caller): void {
    // First, since a `finally` in them may block for a moment, and nobody may then find this queue empty.
    caller.steps.return(undefined);
    this.#callers.remove(caller);
    caller.cancelTimer?.();
    caller.cancelAbort?.();
    if (!this.#callers.first) this.#close();
  }

  #close(): void {
    this.#abandonSleep();
    this.#cancelPoll?.();
    if (this.#identity !== undefined) uses.waits.delete(this.#identity);
    queues.delete(this.#key);
    state.count = queues.size;
    if (!state.letGo) return;
    if (state.count > 0) {
      recordSoon();
    } else {
      state.letGo();
      state.letGo = undefined;
      recordPending([]);
    }
  }
}

function recordSoon(): void {
  if (state.isRecordDue) return;
  state.isRecordDue = true;
  atNextTick(RECORD_WITHIN, () => {
    state.isRecordDue = false;
    recordPending(WaitQueue.records());
  });
}
