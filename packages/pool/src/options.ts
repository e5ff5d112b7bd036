import { availableParallelism } from 'node:os';
import type { ResourceLimits, TransferListItem } from 'node:worker_threads';
import type { AsyncWaitOptions } from '@heddle/native';
import { checkInteger, checkNumber, checkOptions, checkWait, MAX_THREADS, wrongType } from '@heddle/native/internal';
import { checkSpawnOptions } from '@heddle/thread/internal';

/** What a pool runs: a self-contained function, or a module (URL, or absolute path) whose default export is one. */
export type PoolEntry<Task, Result, Data> = ((task: Task, data: Data) => Result) | URL | string;

/** Options of a `ThreadPool`. */
export interface PoolOptions<Data = unknown> {
  /** The most threads that it runs. By default, one for each core. */
  maxThreads?: number | undefined;
  /** Threads that start at once and never retire. The default is 0. */
  minThreads?: number | undefined;
  /** Milliseconds without a task after which a thread retires. The default is 15,000. */
  idleTimeout?: number | undefined;
  /** The most tasks that may wait for a thread. By default there is no limit. */
  maxQueue?: number | undefined;
  /** The entry's second argument. It crosses once for each thread, and may hold locks and `Bytes`. */
  data?: Data;
  /** For each thread, as for Node's `Worker`. */
  resourceLimits?: ResourceLimits | undefined;
  /** Appears in errors, and as the name of its threads. */
  name?: string | undefined;
}

/** Options of one task. Its `timeout` counts from the call. If it is running when it is given up, its thread is replaced. */
export interface RunOptions extends AsyncWaitOptions {
  /** Higher starts first, and ties in the order of arrival. The default is 0. */
  priority?: number | undefined;
  /** Parts of the task to move instead of copying, as for `postMessage`. */
  transfer?: readonly TransferListItem[] | undefined;
}

export interface Settings {
  maxThreads: number;
  readonly minThreads: number;
  readonly idleTimeout: number;
  readonly maxQueue: number;
  readonly data: unknown;
  readonly resourceLimits: ResourceLimits | undefined;
  readonly name: string | undefined;
}

export function settingsFrom(options: PoolOptions | undefined): Settings {
  checkOptions(options);
  const { minThreads = 0, idleTimeout = 15_000, maxQueue = Infinity, data, resourceLimits, name } = options ?? {};
  checkInteger('minThreads', minThreads, 0, MAX_THREADS - 1);
  const { maxThreads = Math.max(minThreads, availableParallelism()) } = options ?? {};
  checkMaxThreads(maxThreads, minThreads);
  checkNumber('idleTimeout', idleTimeout, 0);
  checkInteger('maxQueue', maxQueue, 0, Infinity);
  checkSpawnOptions({ resourceLimits, name });
  return { maxThreads, minThreads, idleTimeout, maxQueue, data, resourceLimits, name };
}

export function checkMaxThreads(maxThreads: number, minThreads: number): void {
  checkInteger('maxThreads', maxThreads, 1, MAX_THREADS - 1);
  if (maxThreads < minThreads) throw new RangeError(`maxThreads (${maxThreads}) is below minThreads (${minThreads})`);
}

export function checkRunOptions(options: RunOptions): void {
  checkWait(options, false);
  const { priority = 0, transfer = [] } = options;
  checkNumber('priority', priority);
  if (!Array.isArray(transfer)) throw wrongType('transfer', 'an array', transfer);
}
