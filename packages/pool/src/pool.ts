import { HeddleError, monotonicTime } from '@heddle/native';
import { atDeadline, onAbort, wrongType } from '@heddle/native/internal';
import { describeEntry } from '@heddle/thread/internal';
import { packWith } from '@heddle/transfer/internal';
import { Dispatcher } from './dispatcher.ts';
import { Job, snapshot } from './job.ts';
import { mapInOrder } from './map.ts';
import {
  checkMaxThreads,
  checkRunOptions,
  type PoolEntry,
  type PoolOptions,
  type RunOptions,
  type Settings,
  settingsFrom,
} from './options.ts';

/** How many tasks `map` starts ahead of its reader, for each thread. */
const AHEAD_PER_THREAD = 4;

/**
 * Threads that run one function over many tasks. They start on demand and retire when idle, and an idle pool lets the
 * process exit. No task waits behind a slow one while a thread is free, and a thread that dies fails only its own task.
 */
export class ThreadPool<Task = unknown, Result = unknown, Data = unknown> {
  readonly #settings: Settings;
  readonly #label: string;
  readonly #dispatcher: Dispatcher;
  #closing: Promise<void> | undefined;

  /**
   * A pool whose threads call `entry(task, data)`. Tasks and results cross as data and results do for `Thread`.
   * @throws `TypeError`, with the path, for `data` that cannot cross
   */
  constructor(entry: PoolEntry<Task, Result, Data>, options?: PoolOptions<Data>) {
    const settings = settingsFrom(options);
    packWith(settings.data, 'data');
    this.#settings = settings;
    this.#label = settings.name === undefined ? 'the ThreadPool' : `ThreadPool "${settings.name}"`;
    this.#dispatcher = new Dispatcher(describeEntry(entry, new.target), settings, this.#label);
    try {
      this.#dispatcher.crew.grow(settings.minThreads);
    } catch (error) {
      void this.terminate();
      throw error;
    }
  }

  /** The most threads that it runs. If you lower it, the threads in excess end after the task that they are running. */
  get maxThreads(): number {
    return this.#settings.maxThreads;
  }

  set maxThreads(maxThreads: number) {
    checkMaxThreads(maxThreads, this.#settings.minThreads);
    this.#settings.maxThreads = maxThreads;
    this.#dispatcher.crew.shrink(maxThreads);
    this.#dispatcher.dispatch();
  }

  /** Its threads, busy, idle or starting, without those on their way out. */
  get threadCount(): number {
    return this.#dispatcher.crew.active.length;
  }

  /** The tasks that wait for a thread. */
  get pending(): number {
    this.#dispatcher.collect();
    return Math.max(0, this.#dispatcher.unsettled - this.#dispatcher.crew.size);
  }

  /**
   * Runs one task, which is copied at the call. It rejects with what the entry threw, or with `ERR_THREAD_DIED`,
   * `ERR_TIMEOUT`, `ERR_QUEUE_FULL`, `ERR_CLOSED` or `signal.reason`.
   */
  run(task: Task, options?: RunOptions): Promise<Awaited<Result>> {
    return this.#run(task, options, undefined);
  }

  /**
   * The results of `tasks`, in order. It reads four tasks for each thread ahead of its reader, and no more than
   * `maxQueue` allows. It throws the first failure in its turn; then, or if you leave early, waiting tasks are dropped.
   */
  map(tasks: Iterable<Task> | AsyncIterable<Task>): AsyncIterableIterator<Awaited<Result>> {
    if (!(Symbol.iterator in Object(tasks) || Symbol.asyncIterator in Object(tasks))) {
      throw wrongType('tasks', 'an iterable or an async iterable', tasks);
    }
    const settings = this.#settings;
    const window = (): number =>
      Math.min(AHEAD_PER_THREAD * settings.maxThreads, settings.maxThreads + settings.maxQueue);
    return mapInOrder(tasks, window, (task, dropped) => this.#run(task, undefined, dropped));
  }

  /** Takes no more tasks, finishes those that it has, and then ends its threads. */
  close(): Promise<void> {
    this.#closing ??= new Promise((resolve) => this.#dispatcher.close(resolve));
    return this.#closing;
  }

  /** Stops its threads at once. Tasks that have not finished reject with `ERR_CLOSED`. */
  terminate(): Promise<void> {
    const { crew } = this.#dispatcher;
    this.#dispatcher.cancelAll(() => this.#closed('was terminated before the task had finished'));
    for (const member of crew.all.values()) crew.terminate(member);
    return this.close();
  }

  /** `close`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** @internal */
  get [Symbol.for('heddle.local')](): boolean {
    return true;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    _: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    const { threadCount, maxThreads, pending } = this;
    return `ThreadPool ${inspect({ threadCount, maxThreads, pending }, options)}`;
  }

  /** `dropped` gives up a task only while it waits: stopping a running one could leave shared data half written. */
  #run(task: Task, options: RunOptions | undefined, dropped: AbortSignal | undefined): Promise<Awaited<Result>> {
    try {
      if (options !== undefined) checkRunOptions(options);
      this.#checkRoom();
      const job = new Job(snapshot(task, options?.transfer), options?.priority ?? 0);
      if (options !== undefined) this.#watch(job, options);
      if (dropped) this.#dropOn(dropped, job);
      this.#dispatcher.submit(job);
      return job.result as Promise<Awaited<Result>>;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Apart from `#run`, where its closure would cost every task an allocation. */
  #dropOn(dropped: AbortSignal, job: Job): void {
    job.unwatch = onAbort(dropped, () => this.#dispatcher.cancel(job, dropped.reason, false));
  }

  #checkRoom(): void {
    if (this.#closing) throw this.#closed('is closed, and takes no more tasks');
    const { maxThreads, maxQueue } = this.#settings;
    const dispatcher = this.#dispatcher;
    if (dispatcher.unsettled >= maxThreads + maxQueue) dispatcher.collect();
    if (dispatcher.unsettled < maxThreads + maxQueue) return;
    throw new HeddleError(
      'ERR_QUEUE_FULL',
      `${maxQueue} tasks wait in ${this.#label} already. Await some first, use map(), or raise maxQueue.`,
    );
  }

  #watch(job: Job, { timeout = Infinity, signal }: RunOptions): void {
    const cancel = (reason: unknown): void => this.#dispatcher.cancel(job, reason, true);
    const expire = (): void =>
      cancel(
        new HeddleError(
          'ERR_TIMEOUT',
          `Timed out: a task of ${this.#label} was not done in ${timeout} ms. Allow a longer timeout.`,
        ),
      );
    const stopTimer = timeout < Infinity ? atDeadline(monotonicTime() + timeout, expire) : undefined;
    const stopListening = signal && onAbort(signal, () => cancel(signal.reason));
    job.unwatch = () => {
      stopTimer?.();
      stopListening?.();
    };
  }

  #closed(what: string): HeddleError {
    return new HeddleError('ERR_CLOSED', `No result: ${this.#label} ${what}. Await close() after the last run().`);
  }
}
