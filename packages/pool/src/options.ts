import { availableParallelism } from 'node:os';
import type { ResourceLimits, SHARE_ENV, TransferListItem } from 'node:worker_threads';
import type { AsyncWaitOptions } from '@heddle/native';
import { check, node, threads, wrongType } from '@heddle/native/internal';
import { checkWorkerSettings } from '@heddle/thread/internal';
import type { IfRunning } from './job.ts';

/** Options of a `ThreadPool`. */
export interface PoolOptions<Data = unknown> {
  /** The most threads that it has, with any that were terminated and cannot stop yet. The default is `availableParallelism()`. */
  maxThreads?: number | undefined;
  /** Threads that start at once and never retire. The default is 0. */
  minThreads?: number | undefined;
  /** Milliseconds without a task after which a thread retires. The default is 15,000. */
  idleTimeout?: number | undefined;
  /** The most tasks that may wait for a thread. By default there is no limit. */
  maxQueue?: number | undefined;
  /** The entry's second argument. It is also each thread's `workerData`. It crosses once for each thread, and may hold locks and `Bytes`. */
  data?: Data;
  /** For each thread, as for Node's `Worker`. */
  resourceLimits?: ResourceLimits | undefined;
  /** For each thread, as for Node's `Worker`. */
  env?: NodeJS.Dict<string> | typeof SHARE_ENV | undefined;
  /** For each thread, as for Node's `Worker`. */
  execArgv?: readonly string[] | undefined;
  /** A thread is replaced after this many tasks. With 1, each task has a new thread. */
  recycleAfterTasks?: number | undefined;
  /** A thread is replaced after a task that leaves more than this many MiB in use on its heap, garbage included. */
  recycleAboveHeapMb?: number | undefined;
  /** How many async tasks one thread may run at once. The default is 1. */
  concurrency?: number | undefined;
  /** Gets each error that belongs to no task. By default it is printed, and the process's exit code is 1. */
  onError?: ((error: unknown) => void) | undefined;
  /** Appears in errors, and as the name of its threads. */
  name?: string | undefined;
}

/** Options of one task. Its `timeout` counts from the call. */
export interface RunOptions extends AsyncWaitOptions {
  /** The export of the entry's module to call, in place of the default one. */
  name?: string | undefined;
  /** As `timeout`, but counted from the task's start. */
  runTimeout?: number | undefined;
  /** Higher starts first, and ties in the order of arrival. The default is 0. */
  priority?: number | undefined;
  /** Parts of the task to move instead of copying, as for `postMessage`. */
  transfer?: Iterable<TransferListItem> | undefined;
  /**
   * By default, a running task that times out or is aborted has its thread terminated. With `false`, its call rejects
   * at once all the same, but the task runs to its end.
   */
  interrupt?: boolean | undefined;
}

/** Options of `runSync`. A blocked thread cannot hear a signal. */
export type RunSyncOptions = Omit<RunOptions, 'signal'>;

/** Options of `runOnEach`. Its task goes to several threads, so nothing in it can be moved, and it goes before all others. */
export type RunOnEachOptions = Omit<RunOptions, 'transfer' | 'priority'>;

/** Options of `map`. Its `signal` ends the whole loop, and the timeouts are for each task. */
export interface MapOptions extends Omit<RunOptions, 'transfer'> {
  /** With `false`, results come as they finish. By default they come in the order of the tasks. */
  ordered?: boolean | undefined;
  /**
   * The most tasks that are started and not yet read. By default it is four for each task that can run, and it widens
   * while the reader waits for one slow task, up to 256 for each thread or 16 MB of unread results.
   */
  window?: number | undefined;
}

type Defaulted =
  'minThreads' | 'idleTimeout' | 'maxQueue' | 'concurrency' | 'onError' | 'recycleAfterTasks' | 'recycleAboveHeapMb';

export type Settings = Readonly<
  Omit<PoolOptions, Defaulted | 'maxThreads' | 'data'> & { [K in Defaulted]: NonNullable<PoolOptions[K]> }
> & {
  maxThreads: number;
  data: unknown;
};

const POOL_OPTIONS =
  'maxThreads minThreads idleTimeout maxQueue concurrency data resourceLimits env execArgv recycleAfterTasks recycleAboveHeapMb onError name'.split(
    ' ',
  );
const SYNONYMS = {
  argv: '',
  concurrentTasksPerWorker: 'concurrency',
  isolateWorkers: 'recycleAfterTasks',
  maxMemoryLimitBeforeRecycle: 'recycleAboveHeapMb',
  maxWorkers: 'maxThreads',
  minWorkers: 'minThreads',
  size: 'maxThreads',
  workerData: 'data',
};
const RUN_SYNONYMS = { filename: '', transferList: 'transfer' };
const COMMON = ['name', 'timeout', 'runTimeout', 'interrupt'];
const OPTIONS_OF = {
  run: [...COMMON, 'priority', 'transfer', 'signal'],
  runSync: [...COMMON, 'priority', 'transfer'],
  runOnEach: [...COMMON, 'signal'],
  map: [...COMMON, 'priority', 'signal', 'ordered', 'window'],
};

export const labelOf = (name: string | undefined): string =>
  name === undefined ? 'the ThreadPool' : `ThreadPool "${name}"`;

export function settingsFrom(options: PoolOptions = {}): Settings {
  check.options(options, POOL_OPTIONS, SYNONYMS);
  const { minThreads = 0, idleTimeout = 15_000, maxQueue = Infinity, concurrency = 1 } = options;
  const { recycleAfterTasks = Infinity, recycleAboveHeapMb = Infinity } = options;
  const { data, resourceLimits, env, execArgv, name, onError = (error) => print(labelOf(name), error) } = options;
  check.integer('minThreads', minThreads, 0, threads.limit - 1);
  const { maxThreads = Math.max(minThreads, availableParallelism()) } = options;
  checkMaxThreads(maxThreads, minThreads);
  check.number('idleTimeout', idleTimeout, 0);
  check.integer('maxQueue', maxQueue, 0, Infinity);
  check.integer('concurrency', concurrency, 1, 2 ** 20);
  check.function('onError', onError);
  check.integer('recycleAfterTasks', recycleAfterTasks, 1, Infinity);
  check.number('recycleAboveHeapMb', recycleAboveHeapMb, 0);
  checkWorkerSettings({ resourceLimits, env, execArgv, name });
  return {
    ...{ maxThreads, minThreads, idleTimeout, maxQueue, concurrency, recycleAfterTasks, recycleAboveHeapMb },
    ...{ data, resourceLimits, env, execArgv, onError, name },
  };
}

function print(label: string, error: unknown): void {
  console.error(`A thread of ${label} failed outside any task:\n`, error);
  node!.exitCode ||= 1;
}

export function checkMaxThreads(maxThreads: number, minThreads: number): void {
  check.integer('maxThreads', maxThreads, 1, threads.limit - 1);
  if (maxThreads < minThreads) throw new RangeError(`maxThreads (${maxThreads}) is below minThreads (${minThreads})`);
}

export function checkRunOptions(options: RunOptions, call: keyof typeof OPTIONS_OF): void {
  check.wait(options, call === 'runSync', OPTIONS_OF[call], RUN_SYNONYMS);
  const { name, priority = 0, interrupt = true, runTimeout = 0 } = options;
  check.name(name);
  check.number('priority', priority);
  check.number('runTimeout', runTimeout, 0);
  if (typeof interrupt !== 'boolean') throw wrongType('interrupt', 'a boolean', interrupt);
}

export function checkMapOptions(options: MapOptions): void {
  // A signal that has aborted already is for the loop to throw.
  checkRunOptions(options?.signal?.aborted ? { ...options, signal: undefined } : options, 'map');
  const { ordered = true, window = 1 } = options;
  if (typeof ordered !== 'boolean') throw wrongType('ordered', 'a boolean', ordered);
  check.integer('window', window, 1, Infinity);
}

export const ifRunningIn = (options: RunOptions): IfRunning => (options.interrupt === false ? 'abandon' : 'interrupt');
