import type { WordSource } from '@heddle/common/copy';
import { warnOnce } from '@heddle/common/warn';
import { type AsyncWaitOptions, HeddleError, monotonicTime, type WaitOptions } from '@heddle/native';
import { atDeadline, check, keepAlive, wrongType } from '@heddle/native/internal';
import { describeEntry, ONLY_IN_MAIN, wouldStartChain } from '@heddle/thread/internal';
import { encodeToSend, encodeToStore, transferList } from '@heddle/transfer/internal';
import { AdmissionQueue } from './admission.ts';
import { Deadlines } from './deadlines.ts';
import { Dispatcher } from './dispatcher.ts';
import { functionsOf } from './functions.ts';
import { Job, type Settle, SKIPPED } from './job.ts';
import { mapOver } from './map.ts';
import {
  checkMapOptions,
  checkMaxThreads,
  checkRunOptions,
  labelOf,
  type MapOptions,
  type PoolOptions,
  type RunOnEachOptions,
  type RunOptions,
  type RunSyncOptions,
  type Settings,
  settingsFrom,
} from './options.ts';
import { type PoolStats, Totals } from './stats.ts';
import { openStream } from './stream.ts';
import type { PoolEntry, PoolFunctions, PoolStream } from './types.ts';

const NO_OPTIONS: RunOptions = {};

/**
 * Threads that run a function, or a module's functions, over many tasks. They start on demand and retire when idle, and
 * an idle pool lets the process exit. No task waits behind a slow one while a thread is free, and a thread that dies
 * fails only its own task.
 */
export class ThreadPool<Task = unknown, Result = unknown, Data = unknown> {
  readonly #settings: Settings;
  readonly #label: string;
  readonly #totals = new Totals();
  readonly #admission: AdmissionQueue;
  /** It goes, with all its memory, once the pool has closed. */
  #dispatcher: Dispatcher | undefined;
  #closing: Promise<void> | undefined;
  #lastName: { text: string; encoded: WordSource } | undefined;

  /**
   * A pool whose threads call `entry(task, data)`. Tasks and results cross as data and results do for `Thread`.
   * @throws `TypeError`, with the path, for `data` that cannot cross
   */
  constructor(entry: PoolEntry<Task, Result, Data>, options?: PoolOptions<Data>) {
    const settings = settingsFrom(options);
    encodeToSend(settings.data, 'data', [], true);
    const description = describeEntry(entry, new.target);
    this.#settings = settings;
    this.#label = labelOf(settings.name);
    this.#admission = new AdmissionQueue(this.#label, () => this.#vacancies());
    this.#dispatcher = new Dispatcher(description, settings, this.#totals);
    this.#dispatcher.jobs.onRoom = () => this.#admission.recheck();
    if (settings.minThreads > 0 && wouldStartChain(description)) {
      warnOnce(
        'HEDDLE_POOL_CHAIN',
        `A module that the threads of ${this.#label} would load too makes that pool, so its minThreads would start ` +
          `threads without end. Here they start on demand instead. ${ONLY_IN_MAIN}`,
      );
      return;
    }
    try {
      this.#dispatcher.workers.grow(settings.minThreads);
    } catch (error) {
      void this.terminate();
      throw error;
    }
  }

  /** The most threads that it has. If you lower it, the threads in excess end after the task that they are running. */
  get maxThreads(): number {
    return this.#settings.maxThreads;
  }

  set maxThreads(maxThreads: number) {
    checkMaxThreads(maxThreads, this.#settings.minThreads);
    this.#settings.maxThreads = maxThreads;
    this.#dispatcher?.workers.shrink(maxThreads);
    this.#dispatcher?.dispatch();
    this.#admission.recheck();
  }

  /** Its threads, busy, idle or starting, without those on their way out. */
  get threadCount(): number {
    return this.#dispatcher?.workers.active.length ?? 0;
  }

  /** The tasks that wait for a thread. */
  get pending(): number {
    if (!this.#dispatcher) return 0;
    const { jobs, workers } = this.#dispatcher;
    jobs.collect();
    return Math.max(0, jobs.unfinished - workers.live.length * this.#settings.concurrency);
  }

  /** How many tasks are running now, how many have ended each way, and how long those took. */
  get stats(): PoolStats {
    this.#dispatcher?.jobs.collect();
    return { running: this.#dispatcher?.workers.running ?? 0, ...this.#totals };
  }

  /**
   * Runs one task, which is copied at the call. It rejects with what the entry threw, or with `ERR_THREAD_DIED`,
   * `ERR_TIMEOUT`, `ERR_QUEUE_FULL`, `ERR_CLOSED` or `signal.reason`.
   */
  run(task: Task, options?: RunOptions): Promise<Awaited<Result>> {
    return this.#run(task, options);
  }

  /**
   * `run`, blocking until the result is there. The entry may be async, so this lets code that cannot await call it.
   * @throws what `run` rejects with
   */
  runSync(task: Task, options: RunSyncOptions = NO_OPTIONS): Awaited<Result> {
    if (options !== NO_OPTIONS) checkRunOptions(options, 'runSync');
    if (this.#open().jobs.isDelivering) {
      const problem = `runSync() cannot wait for ${this.#label} in code that runs while one of its results is read.`;
      throw new HeddleError('ERR_DEADLOCK', `${problem} Use run().`);
    }
    let outcome!: { value: unknown; threw: boolean };
    const settleAs = (threw: boolean) => (value: unknown) => {
      outcome = { value, threw };
    };
    const job = new Job(settleAs(false), settleAs(true), options.priority ?? 0);
    this.#checkVacancy('Raise maxQueue.');
    const deadlines = new Deadlines(this.#open(), job, options);
    this.#submit(job, task, options);
    deadlines.block();
    if (outcome.threw) throw outcome.value;
    return outcome.value as Awaited<Result>;
  }

  /**
   * Runs the task once on each thread that the pool has now, ahead of the tasks that wait, and gives the results. It
   * starts no thread. It rejects with the first failure, after all have ended.
   */
  async runOnEach(task: Task, options: RunOnEachOptions = NO_OPTIONS): Promise<Awaited<Result>[]> {
    checkRunOptions(options, 'runOnEach');
    const failures: unknown[] = [];
    const runOn = (number: number): Promise<unknown> =>
      new Promise((resolve, reject) => {
        const job = new Job(resolve, reject, Infinity);
        job.assignee = number;
        this.#start(job, task, { ...options, transfer: undefined });
      }).catch((error) => failures.push(error));
    const results = await Promise.all([...this.#open().workers.active].map(({ number }) => runOn(number)));
    if (failures.length > 0) throw failures[0];
    return results.filter((result) => result !== SKIPPED) as Awaited<Result>[];
  }

  /**
   * Runs a task whose function is a generator, sync or async, and gives what it yields. The generator runs at most 16
   * values ahead of its reader. Leaving the loop early runs its `finally`, and keeps its thread.
   */
  stream<Stream = Awaited<Result>>(task: Task, options: RunOptions = NO_OPTIONS): PoolStream<Stream> {
    return openStream(options?.priority ?? 0, (job) => {
      checkRunOptions(options, 'run');
      this.#checkVacancy('Await waitForRoom() first, or raise maxQueue.');
      return this.#start(job, task, options).jobs;
    }) as PoolStream<Stream>;
  }

  /**
   * The results of `tasks`, by default in order. It reads ahead of its reader as far as `window` and `maxQueue` allow.
   * It throws the first failure in its turn. Then, or if you leave early, it closes `tasks` and drops those that wait.
   */
  map(
    tasks: Iterable<Task> | AsyncIterable<Task>,
    options: MapOptions = NO_OPTIONS,
  ): AsyncIterableIterator<Awaited<Result>> {
    if (!(Symbol.iterator in Object(tasks) || Symbol.asyncIterator in Object(tasks))) {
      throw wrongType('tasks', 'an iterable or an async iterable', tasks);
    }
    checkMapOptions(options);
    const forEach = { ...options, signal: undefined, transfer: undefined };
    return mapOver(
      tasks,
      { ...options },
      {
        limits: this.#settings,
        admission: this.#admission,
        submit: (job, task) => this.#start(job, task, forEach),
        cancel: (job, reason, ifRunning) => this.#dispatcher?.jobs.cancel(job, reason, ifRunning),
      },
    ) as AsyncIterableIterator<Awaited<Result>>;
  }

  /** The functions of the entry's module: `pool.functions<typeof import('./work.js')>().resize(task, options)`. */
  functions<Module = Record<string, (task: unknown) => unknown>>(): PoolFunctions<Module> {
    return functionsOf(this.#label, async (name, [task, options]) => {
      if (options !== undefined) checkRunOptions(options as RunOptions, 'run');
      return await this.#run(task, { ...(options as RunOptions), name });
    }) as PoolFunctions<Module>;
  }

  /**
   * Waits until `run` would not give `ERR_QUEUE_FULL`. Call `run` straight after it. Callers are served in order.
   * @throws `ERR_CLOSED`, `ERR_TIMEOUT`
   */
  async waitForRoom(options?: AsyncWaitOptions): Promise<void> {
    check.wait(options, false);
    await this.#admission.wait(options);
  }

  /**
   * Replaces every thread once its running tasks have ended, and settles when the old ones are gone. A task that has not
   * started by the call gets a new thread.
   * @throws `ERR_CLOSED`
   */
  async recycle(): Promise<void> {
    const dispatcher = this.#open();
    const old = dispatcher.workers.live;
    dispatcher.workers.shrink(0);
    dispatcher.dispatch();
    await Promise.all(old.map(({ child }) => child.stopped)).then(keepAlive());
  }

  /** Takes no more tasks, finishes those that it has, and then ends its threads. Past `timeout`, it is `terminate`. */
  close(options?: WaitOptions): Promise<void> {
    try {
      // It is handed to `finally` and to `process.on`, which pass arguments of their own.
      if (typeof options === 'object') check.wait(options ?? undefined, true);
    } catch (error) {
      return Promise.reject(error);
    }
    this.#closing ??= this.#dispatcher!.close().then(() => {
      this.#dispatcher = undefined;
    });
    this.#admission.recheck();
    const timeout = options?.timeout;
    if (timeout !== undefined) {
      const why = `was closed with a timeout of ${timeout} ms, and the task had not finished by then. Allow a longer one.`;
      void this.#closing.then(atDeadline(monotonicTime() + timeout, () => this.#stop(why)));
    }
    return this.#closing;
  }

  /** Stops its threads at once. Tasks that have not finished reject with `ERR_CLOSED`. */
  terminate(): Promise<void> {
    this.#stop('was terminated before the task had finished. To let tasks finish, use close().');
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

  /** @internal Vue makes no proxy of an object with a tag, and lodash's deep copies refer to it as it is. */
  get [Symbol.toStringTag](): string {
    return 'ThreadPool';
  }

  /** @internal The printer of chai and vitest passes itself among the options. */
  [Symbol.for('nodejs.util.inspect.custom')](
    _: number,
    options: { inspect: (value: unknown, options: object) => string },
    inspect = options.inspect,
  ): string {
    const { threadCount, maxThreads, pending } = this;
    return `ThreadPool ${inspect({ threadCount, maxThreads, pending }, options)}`;
  }

  #run(task: unknown, options: RunOptions = NO_OPTIONS): Promise<never> {
    return new Promise((resolve, reject) => {
      if (options !== NO_OPTIONS) checkRunOptions(options, 'run');
      this.#checkVacancy('Await waitForRoom() first, use map(), or raise maxQueue.');
      this.#start(new Job(resolve as Settle, reject, options.priority ?? 0), task, options);
    });
  }

  /** Submits a job that the event loop is to settle. */
  #start(job: Job, task: unknown, options: RunOptions): Dispatcher {
    const dispatcher = this.#open();
    const { timeout, runTimeout, signal } = options;
    const deadlines = (timeout ?? runTimeout ?? signal) !== undefined && new Deadlines(dispatcher, job, options);
    this.#submit(job, task, options);
    if (deadlines && job.reject) deadlines.watch(signal);
    dispatcher.collector.start();
    return dispatcher;
  }

  #submit(job: Job, task: unknown, { name, transfer }: RunOptions): void {
    const encodedName = name === undefined ? undefined : this.#encodeName(name);
    // A task that needs the port can start only while its owner is free.
    const encoded = encodeToSend(task, 'task', transfer === undefined ? undefined : transferList(transfer), true);
    if (encoded.needsPort) job.attachments = encoded.sendAttachments(copyAttachments);
    // A getter in the task may have closed the pool.
    const dispatcher = this.#open();
    if (job.assignee === undefined) this.#admission.fill();
    dispatcher.submit(job, encoded, encodedName);
  }

  #encodeName(text: string): WordSource {
    if (this.#lastName?.text !== text) this.#lastName = { text, encoded: encodeToStore(text, 'name').keep() };
    return this.#lastName.encoded;
  }

  /** How many more tasks it would take. */
  #vacancies(): number {
    const { jobs } = this.#open();
    const { maxThreads, concurrency, maxQueue } = this.#settings;
    const most = maxThreads * concurrency + maxQueue + jobs.assigned;
    if (jobs.unfinished >= most) jobs.collect();
    return most - jobs.unfinished;
  }

  #checkVacancy(remedy: string): void {
    if (this.#vacancies() > 0) return;
    this.#totals.refused++;
    throw new HeddleError(
      'ERR_QUEUE_FULL',
      `${this.#settings.maxQueue} tasks wait in ${this.#label} already. ${remedy}`,
    );
  }

  #open(): Dispatcher {
    if (!this.#closing) return this.#dispatcher!;
    throw this.#closed('is closed, and takes no more tasks. Close or terminate a pool only after its last call.');
  }

  #stop(why: string): void {
    if (!this.#dispatcher) return;
    const { jobs, workers } = this.#dispatcher;
    jobs.cancelAll(() => this.#closed(why), 'interrupt');
    for (const worker of workers.live) workers.terminate(worker);
  }

  #closed(what: string): HeddleError {
    return new HeddleError('ERR_CLOSED', `No result: ${this.#label} ${what}`);
  }
}

/** So that the caller may change its own objects, and loses those that it moves, at the call. */
const copyAttachments = (attachments: readonly object[] | undefined, transfer: never[]): Job['attachments'] =>
  structuredClone({ attachments, transfer }, { transfer });
