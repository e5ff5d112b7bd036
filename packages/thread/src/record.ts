// What any thread may know of another, in shared memory: whether it runs, how it ended, and its outcome.
import { type Handle, HeddleError } from '@heddle/native';
import {
  EventCount,
  HEADER,
  Kind,
  type Region,
  type Steps,
  selfId,
  threads,
  type Wait,
  type Words,
} from '@heddle/native/internal';
import { decodeWords, type Encoded } from '@heddle/transfer/internal';

const STAGE = HEADER;
const events = new EventCount(STAGE + 1);
const THREAD_ID = STAGE + 2;
/** The thread's id in the process table, once it has started. */
const ID = STAGE + 3;
const SPAWNER = STAGE + 4;
const OUTCOME = STAGE + 5;
/** Why there is no outcome, or will be none. */
const CAUSE = STAGE + 6;
const EXIT_CODE = STAGE + 7;
const JOINED = STAGE + 8;
/** 1 once the thread has set a `Private` that has a destructor. */
const HAS_DESTRUCTORS = STAGE + 9;
/** 1 if one of the thread's preloads has tried to start another thread. */
const PRELOAD_SPAWNED = STAGE + 10;
/** 1 once the program has made a handle of the thread, from which further `Thread` objects can come. */
const HAS_HANDLE = STAGE + 11;
/** 1 if the encoded outcome follows. Otherwise only the spawner can have it. */
const IS_STORED = STAGE + 12;
const STORED = STAGE + 13;

export const MAX_STORED_BYTES: number = 256 * 1024;

// Stages. The thread and whoever would stop it race for the step out of STARTING, so it never runs after being given up.
const STARTING = 0;
const RUNNING = 1;
const ENDED = 2;

export const RETURNED = 1;
export const THREW = 2;

export const TERMINATED = 1;
export const EXITED = 2;
export const STALLED = 3;
export const OUT_OF_MEMORY = 4;
export const REFUSED = 5;
export const EXITED_WITH_VALUE = 6;

/** The milliseconds between checks of a thread that is known to be on its way out. Its very end wakes nobody. */
const ENDING_POLL = 1;

export const kind: Kind = new Kind('Thread', 1, STORED);

export class ThreadRecord {
  readonly region: Region;
  readonly #words: Words;

  constructor(region: Region) {
    this.region = region;
    this.#words = region.words;
  }

  static create(name: string | undefined, storedBytes: number): ThreadRecord {
    const record = new ThreadRecord(kind.allocateAlone(name, STORED + 1 + storedBytes / 4));
    record.#words.store(SPAWNER, selfId);
    return record;
  }

  static open(handle: Handle): ThreadRecord {
    return new ThreadRecord(kind.fromHandle(handle));
  }

  get threadId(): number {
    return this.#words.load(THREAD_ID);
  }

  set threadId(threadId: number) {
    this.#words.store(THREAD_ID, threadId);
  }

  get id(): number {
    return this.#words.load(ID);
  }

  get spawner(): number {
    return this.#words.load(SPAWNER);
  }

  get description(): string {
    return threads.describe({ id: this.threadId, name: this.region.name });
  }

  /** As the subject of a `join`. */
  get label(): string {
    return `the end of ${this.description}`;
  }

  get isStarting(): boolean {
    return this.#words.load(STAGE) === STARTING;
  }

  get hasEnded(): boolean {
    // Node stops a child a moment after its spawner's last line, which is time enough to start.
    if (this.isStarting && threads.hasEnded(this.spawner)) this.cancelStart();
    const stage = this.#words.load(STAGE);
    return stage === ENDED || (stage === RUNNING && threads.hasEnded(this.id));
  }

  /** `RETURNED`, `THREW`, or 0. */
  get outcome(): number {
    return this.#words.load(OUTCOME);
  }

  get threw(): boolean {
    return this.outcome === THREW;
  }

  get cause(): number {
    return this.#words.load(CAUSE);
  }

  get wasTerminated(): boolean {
    return this.cause === TERMINATED;
  }

  get joined(): boolean {
    return this.#words.load(JOINED) === 1;
  }

  get hasDestructors(): boolean {
    return this.#words.load(HAS_DESTRUCTORS) === 1;
  }

  get hasHandle(): boolean {
    return this.#words.load(HAS_HANDLE) === 1;
  }

  noteHandle(): void {
    this.#words.store(HAS_HANDLE, 1);
  }

  noteDestructor(): void {
    this.#words.store(HAS_DESTRUCTORS, 1);
  }

  notePreloadSpawned(): void {
    this.#words.store(PRELOAD_SPAWNED, 1);
  }

  /** For the thread itself. False if it has been given up, and must not run. */
  begin(threadId: number): boolean {
    this.threadId = threadId;
    this.#words.store(ID, selfId);
    const began = this.#words.cas(STAGE, STARTING, RUNNING);
    events.notify(this.#words);
    return began;
  }

  /** Makes sure that a thread which has not started never will. */
  cancelStart(cause = 0): void {
    if (this.#words.cas(STAGE, STARTING, ENDED)) this.setCause(cause);
  }

  end(): void {
    this.#words.store(STAGE, ENDED);
    events.notify(this.#words);
  }

  /** Says why the thread ends without an outcome. The first cause that is given stands. */
  setCause(cause: number, exitCode = 0): void {
    if (this.cause === 0) this.#words.store(EXIT_CODE, exitCode);
    this.#words.cas(CAUSE, 0, cause);
    events.notify(this.#words);
  }

  markJoined(): void {
    this.#words.store(JOINED, 1);
  }

  publish(outcome: number, stored: Encoded): void {
    if (!stored.needsPort && stored.size <= MAX_STORED_BYTES) {
      stored.copyTo(this.#all, STORED, 0, stored.length);
      this.#words.store(IS_STORED, 1);
    }
    this.#words.store(OUTCOME, outcome);
  }

  /** The outcome, unless only the spawner can have it. */
  stored(): { value: unknown } | undefined {
    return this.#words.load(IS_STORED) === 1 ? { value: decodeWords(this.#all, STORED) } : undefined;
  }

  /** Waits until `ready`, or the thread's end. */
  *until(wait: Wait, ready?: () => boolean): Steps<void> {
    for (;;) {
      const heard = events.listen(this.#words, wait);
      if (ready?.() || this.hasEnded) return;
      // A thread that is being stopped holds nobody up for long, whatever it waits for.
      if (this.cause !== 0) yield events.park(this.#words, heard, [], ENDING_POLL);
      else yield events.park(this.#words, heard, this.isStarting ? [] : [this.id]);
    }
  }

  /** The error for a thread that ended with no outcome. */
  death(cause?: unknown, isPooled = false): HeddleError {
    const options = cause === undefined ? undefined : { cause };
    const diedInChain = this.id === 0 && !this.wasTerminated && this.#words.load(PRELOAD_SPAWNED) === 1;
    if (diedInChain) return endlessChain(options);
    if (this.cause === REFUSED) return refusal(cause);
    const why = {
      [TERMINATED]: 'it was terminated.',
      [EXITED]: `it called process.exit(${this.#words.load(EXIT_CODE)}). ${isPooled ? 'Return from the task instead' : 'Return a value, or use Thread.exit(value)'}.`,
      [EXITED_WITH_VALUE]: 'it called Thread.exit(), which ends the whole thread. Return from the task instead.',
      [STALLED]: 'its promise can never settle, as nothing is left for its event loop to do.',
      [OUT_OF_MEMORY]: 'it ran out of memory. Give it higher resourceLimits.',
    }[this.cause];
    const unknown =
      cause instanceof Object && 'message' in cause
        ? `it failed outside its function, as in a preload, with this error: ${cause.message}`
        : 'it ran out of memory, could not start, or was stopped along with the thread that spawned it.';
    return new HeddleError('ERR_THREAD_DIED', `No result from ${this.description}: ${why ?? unknown}`, options);
  }

  /** A handle opens only the fixed words; the stored outcome lies after them. */
  get #all(): Int32Array {
    return new Int32Array(this.#words.view.buffer);
  }
}

export const refusal = (cause: unknown): HeddleError =>
  new HeddleError(
    'ERR_THREAD_AGAIN',
    'The system refused another thread. Let some end first, or raise the limits on threads, open files or memory.',
    { cause },
  );

export const ONLY_IN_MAIN = 'Do that only if isMainThread, from node:worker_threads, is true.';

export const endlessChain = (options?: { cause: unknown }): HeddleError =>
  new HeddleError(
    'ERR_THREAD_AGAIN',
    `A module that every thread preloads, by --import or --require, starts a thread, which would go on without end. ${ONLY_IN_MAIN}`,
    options,
  );
