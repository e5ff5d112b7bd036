import { NOWHERE, type Operation, sleepOf, wasWoken } from './operation.ts';
import { ModelPromise, microtasks } from './promise.ts';

/** An operation that a thread has made, and the answer that it got. */
export interface Answered {
  readonly operation: Operation;
  readonly answer: number;
}

/** Where a run stopped: the thread's next operation, and what it believes it holds. */
export interface Stop {
  readonly operation: Operation;
  readonly reads: number;
  readonly writes: number;
}

const HALT = Symbol('halt');

/**
 * One run of one thread from its start. It is given the answers to the operations that it has made before, and is
 * halted at the first new one. `finally` blocks do run after that, but every operation in them throws again.
 */
export class Run {
  reads = 0;
  writes = 0;
  /** Whether an async wait is pending. */
  waitsAsync = false;
  /** Whether the event loop may stop for good. */
  mayNeverReturn = false;
  /** Whether threads park as they do on opened memory. */
  isOpened = false;
  /** Words handed out. Every thread makes the same objects in the same order, and so shares them. */
  allocated = 0;
  readonly spins: number;

  readonly #history: readonly Answered[];
  readonly #callbacks = new Map<number, (woken: boolean) => void>();
  #made = 0;
  #sleeps = 0;
  #stop: Stop | Error | undefined;

  constructor(history: readonly Answered[], spins: number) {
    this.#history = history;
    this.spins = spins;
  }

  /** Runs `main` and the event loop, as far as the history goes. */
  toStop(main: () => unknown): Stop {
    microtasks.length = 0;
    new ModelPromise((resolve) => resolve(main())).then(
      (value) => this.perform({ kind: 'finish', outcome: String(value ?? 'done') }),
      (error) => this.perform({ kind: 'finish', outcome: (error as { code?: string }).code ?? String(error) }),
    );
    this.untilHalted(() => {
      while (!this.#stop) (microtasks.shift() ?? this.#nextEvent())();
    });
    if (this.#stop instanceof Error) throw this.#stop;
    return this.#stop!;
  }

  /** Calls `action`, and returns quietly if the run is halted in it. */
  untilHalted(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (error !== HALT) throw error;
    }
  }

  perform(operation: Operation): number {
    if (this.#stop) throw HALT;
    const before = this.#history[this.#made++];
    if (before?.operation.kind === operation.kind) return before.answer;
    this.#stop = before
      ? new Error('A replay took another path. Does the code keep state between calls, outside threadLocal()?')
      : { operation, reads: this.reads, writes: this.writes };
    throw HALT;
  }

  /** Blocks while the word is `expected`; false if the time ran out. */
  sleep(at: number, expected: number, milliseconds: number): boolean {
    const id = this.#enqueue(at, expected, milliseconds, true);
    return id === undefined || wasWoken(this.perform({ kind: 'block', id }));
  }

  /** False, with no call of `then`, if the word is not `expected`. */
  trySleepAsync(at: number, expected: number, milliseconds: number, then: (woken: boolean) => void): boolean {
    const id = this.#enqueue(at, expected, milliseconds, false);
    if (id !== undefined) this.#callbacks.set(id, then);
    return id !== undefined;
  }

  /** Returns a cancel. */
  setTimer(milliseconds: number, action: () => void): () => void {
    const id = this.#enqueue(NOWHERE, 0, milliseconds, false)!;
    this.#callbacks.set(id, action);
    return () => {
      if (this.#callbacks.delete(id)) this.perform({ kind: 'cancel', id });
    };
  }

  #enqueue(at: number, expected: number, milliseconds: number, blocking: boolean): number | undefined {
    const id = ++this.#sleeps;
    return this.perform({ kind: 'enqueue', id, at, expected, milliseconds, blocking }) ? id : undefined;
  }

  #nextEvent(): () => void {
    const ended = this.perform({ kind: 'idle', mayNeverReturn: this.mayNeverReturn });
    const callback = this.#callbacks.get(sleepOf(ended))!;
    this.#callbacks.delete(sleepOf(ended));
    return () => callback(wasWoken(ended));
  }
}
