import { isMainThread, threadId } from 'node:worker_threads';
import { crossesByHandle } from '@heddle/common/crossing';
import { type AsyncWaitOptions, type Handle, HeddleError, type WaitOptions } from '@heddle/native';
import {
  check,
  identityOf,
  Region,
  SharedObject,
  Signal,
  type Steps,
  selfId,
  threads,
  Wait,
  Words,
} from '@heddle/native/internal';
import { decodeMessage, type Message } from '@heddle/transfer/internal';
import { Child, children } from './child.ts';
import { describeEntry, type Entry } from './entry.ts';
import { ensureReporter } from './failures.ts';
import { local } from './local.ts';
import { checkSpawnOptions, niceOf, type Priority, type SpawnOptions } from './options.ts';
import { kind, MAX_STORED_BYTES, RETURNED, ThreadRecord } from './record.ts';

/** `'finished'` if the thread returned; `'failed'` if it threw, or ended without a result. */
export type ThreadState = 'running' | 'finished' | 'failed';

if (isMainThread) ensureReporter();

/** A signal that nobody sends, to sleep on. */
const never = new Signal(new Words(new Int32Array(new SharedArrayBuffer(4 * Signal.size))), 0);

function* forEver(wait: Wait): Steps<void> {
  for (;;) yield* never.parkOnce(0, wait);
}

/**
 * A thread that runs one function. It ends when that returns or its promise settles, and its end terminates the threads
 * that it spawned. A `Thread` crosses like any shared object, so any thread can join it.
 */
export class Thread<Result = unknown> extends SharedObject<'Thread'> {
  readonly #record: ThreadRecord;
  /** Only in the spawner. */
  readonly #child: Child | undefined;
  #message: Message | undefined;
  #outcome: { value: unknown } | undefined;

  private constructor(region: Region) {
    if (!(region instanceof Region)) throw new TypeError('Start a thread with Thread.spawn(entry, data).');
    super(region);
    this.#record = new ThreadRecord(region);
    this.#child = children.get(this.#record.threadId)?.deref();
  }

  /**
   * Runs `entry(data)` in a new thread. Data and result are copied as by structured clone, but locks, `Bytes`,
   * Buffers, trees, URLs and errors arrive whole at any depth.
   * @throws `TypeError`, with the path, for data that cannot cross; `ERR_THREAD_AGAIN`
   */
  static spawn<Result = unknown, Data = unknown>(
    entry: Entry<Data, Result>,
    data: Data,
    options?: SpawnOptions,
  ): Thread<Awaited<Result>>;
  /** Runs an entry that needs no data. */
  static spawn<Result = unknown>(entry: Entry<undefined, Result>): Thread<Awaited<Result>>;
  static spawn<Result>(entry: Entry<never, Result>, data?: unknown, options?: SpawnOptions): Thread<Awaited<Result>> {
    checkSpawnOptions(options);
    const child = new Child(describeEntry(entry, Thread.spawn), data, options);
    const thread = new Thread<Awaited<Result>>(child.record.region);
    child.thread = thread;
    return thread;
  }

  /** Opens what `toHandle` gave, in any thread. */
  declare static fromHandle: <Result = unknown>(handle: Handle<'Thread'>) => Thread<Result>;

  static {
    kind.adopt(Thread, false);
    crossesByHandle(Thread, kind.name);
  }

  /** The calling thread, whoever started it. */
  static self(): Thread {
    if (!local.record) {
      local.record = ThreadRecord.create(isMainThread ? 'main' : undefined, 0);
      local.record.begin(threadId);
    }
    local.self ??= Thread.fromHandle(local.record.region.toHandle() as Handle<'Thread'>);
    return local.self as Thread;
  }

  /** The running threads that this one spawned, oldest first. */
  static list(): Thread[] {
    return [...local.running]
      .filter((child) => !child.refresh() && child.thread)
      .map((child) => child.thread as Thread);
  }

  /** Offers the rest of this thread's turn on the processor to another. */
  static yield(): void {
    threads.yield();
  }

  /** Blocks this thread for at least `milliseconds`. */
  static sleep(milliseconds: number): void {
    check.number('milliseconds', milliseconds, 0);
    const wait = new Wait({ label: 'its sleep to end' }, { timeout: milliseconds }, 'setTimeout');
    wait.canDeadlock = false;
    wait.spinner.skip();
    wait.tryBlock(forEver(wait));
  }

  /**
   * Ends the calling thread with `value` as its result. It cannot be caught, and it skips `finally` and `using`, so a
   * lock that is still held has a dead owner.
   */
  static exit(value?: unknown): never {
    if (local.exit) return local.exit(value);
    throw new TypeError(
      `Thread.exit() ends a thread that Thread.spawn started, and ${threads.nameOf(selfId)} is not one.`,
    );
  }

  /** Node's `threadId` for it: 0 for the main thread. */
  get id(): number {
    return this.#record.threadId;
  }

  /** How far it has come. It never waits. */
  get state(): ThreadState {
    if (!this.#record.hasEnded) return 'running';
    return this.#record.outcome === RETURNED ? 'finished' : 'failed';
  }

  /**
   * Blocks until the thread has ended, then gives its result or throws what it threw. It may be repeated.
   * A result that only a port can carry, or that takes more than 256 KiB, reaches the spawner alone.
   * @throws `ERR_THREAD_DIED`, `ERR_TIMEOUT`, `ERR_DEADLOCK`
   */
  join(options?: WaitOptions): Result {
    check.wait(options, true);
    const wait = new Wait(this.#record, options, 'joinAsync');
    wait.block(this.#untilEnd(wait));
    return this.#result();
  }

  /** `join` without blocking. */
  async joinAsync(options?: AsyncWaitOptions): Promise<Result> {
    check.wait(options, false);
    const wait = new Wait(this.#record, options);
    // The spawner hears of every end from the worker's `exit` event.
    if (this.#child) wait.pollInterval = Infinity;
    await wait.queue(identityOf(this.#record.region.words), this.#untilEnd(wait));
    return this.#result();
  }

  /**
   * Stops the thread wherever it is, running no `finally` and no destructor. It starts at once, so a blocking `join` or
   * `lock` may follow without an `await`. For the spawner only.
   */
  async terminate(): Promise<void> {
    await this.#asSpawner('terminate')?.terminate();
  }

  /** Lets the process exit while the thread still runs. For the spawner only. */
  detach(): void {
    this.#asSpawner('detach')?.detach();
  }

  /** Tells whether the system applied it. If the thread is still starting, this waits for that. */
  setPriority(priority: Priority): boolean {
    const nice = niceOf(priority);
    const record = this.#record;
    if (record.isStarting) {
      const wait = new Wait({ label: `the start of ${record.description}` }, undefined, 'joinAsync');
      wait.block(record.until(wait, () => !record.isStarting));
    }
    return !record.hasEnded && threads.setNice(record.id, nice);
  }

  /** Plain data that any thread of this process can open with `fromHandle`. */
  override toHandle(): Handle<'Thread'> {
    this.#record.noteHandle();
    if (this.#message) this.#child!.putOutcomeBack(this.#message);
    return super.toHandle();
  }

  protected override describe(): object {
    return { id: this.id, state: this.state };
  }

  *#untilEnd(wait: Wait): Steps<void> {
    const record = this.#record;
    if (record.id === selfId) {
      throw new HeddleError(
        'ERR_DEADLOCK',
        `Deadlock: ${record.description} would wait for its own end. Return instead.`,
      );
    }
    yield* record.until(wait);
  }

  #result(): Result {
    const record = this.#record;
    record.markJoined();
    this.#child?.refresh();
    if (record.outcome === 0) throw this.#child?.death() ?? record.death();
    this.#message ??= this.#child?.takeOutcome();
    this.#outcome ??= this.#message ? { value: decodeMessage(this.#message) } : record.stored();
    if (!this.#outcome) {
      throw new TypeError(
        `The result of ${record.description} holds shared memory, a moved value or an object of the host's, or takes more than ${MAX_STORED_BYTES / 1024} KiB, ` +
          'so it reaches its spawner alone. Join it there.',
      );
    }
    if (record.threw) throw this.#outcome.value;
    return this.#outcome.value as Result;
  }

  /** `undefined` if the thread is long gone. */
  #asSpawner(method: string): Child | undefined {
    const record = this.#record;
    if (record.spawner === selfId && record.id !== selfId) return this.#child;
    throw new HeddleError(
      'ERR_NOT_OWNER',
      `Cannot ${method} ${record.description} from ${threads.nameOf(selfId)}. Only the thread that spawned it can.`,
    );
  }
}
