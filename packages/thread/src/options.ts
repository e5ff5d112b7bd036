import { type ResourceLimits, SHARE_ENV, type TransferListItem } from 'node:worker_threads';
import { check, show, wrongType } from '@heddle/native/internal';

/** How much of the processor a thread gets when others want it too. Above `'normal'` usually needs privileges. */
export type Priority = 'low' | 'normal' | 'high' | 'urgent';

/** Options of `Thread.spawn`. */
export interface SpawnOptions {
  /** Appears in errors, and to the system: `top -H` and gdb show its first 15 bytes. */
  name?: string | undefined;
  /** By default the spawner's. */
  priority?: Priority | undefined;
  /** From 1 to 1024; Node's default is 4. */
  stackSizeMb?: number | undefined;
  /** As for Node's `Worker`. */
  resourceLimits?: ResourceLimits | undefined;
  /** Parts of the data to move instead of copying, as for `postMessage`. */
  transfer?: Iterable<TransferListItem> | undefined;
  /** The thread's `process.env`, as for Node's `Worker`: by default a copy of the spawner's, or with `SHARE_ENV` the same. */
  env?: NodeJS.Dict<string> | typeof SHARE_ENV | undefined;
  /** Node's flags for the thread, as for Node's `Worker`. By default it has the spawner's. */
  execArgv?: readonly string[] | undefined;
}

/** The options that a pool's threads have too. */
export type WorkerSettings = Omit<SpawnOptions, 'transfer'>;

const NICE: Record<Priority, number> = { low: 10, normal: 0, high: -5, urgent: -10 };

export function niceOf(priority: Priority): number {
  if (Object.hasOwn(NICE, priority)) return NICE[priority];
  const wanted = "'low', 'normal', 'high' or 'urgent'";
  if (typeof priority !== 'string') throw wrongType('priority', wanted, priority);
  throw new RangeError(`priority must be ${wanted}, not ${show(priority)}`);
}

export function checkSpawnOptions(options: SpawnOptions | undefined): void {
  check.options(options, ['name', 'priority', 'stackSizeMb', 'resourceLimits', 'transfer', 'env', 'execArgv']);
  checkWorkerSettings(options ?? {});
}

export function checkWorkerSettings({
  name,
  priority,
  stackSizeMb,
  resourceLimits = {},
  env,
  execArgv = [],
}: WorkerSettings): void {
  check.name(name);
  if (!Array.isArray(execArgv)) throw wrongType('execArgv', 'an array of strings', execArgv);
  for (const [i, flag] of execArgv.entries())
    if (typeof flag !== 'string') throw wrongType(`execArgv[${i}]`, 'a string', flag);
  if (priority !== undefined) niceOf(priority);
  if (env !== undefined && env !== SHARE_ENV && typeof env !== 'object')
    throw wrongType('env', 'an object or SHARE_ENV', env);
  if (typeof resourceLimits !== 'object' || !resourceLimits)
    throw wrongType('resourceLimits', 'an object', resourceLimits);
  for (const [key, limit] of Object.entries(resourceLimits)) {
    if (limit !== undefined) check.number(`resourceLimits.${key}`, limit, 0);
  }
  // With too little of either, V8 aborts the whole process before the thread has begun.
  checkLimit('stackSizeMb', stackSizeMb ?? resourceLimits.stackSizeMb, 1, 1024);
  checkLimit('resourceLimits.maxOldGenerationSizeMb', resourceLimits.maxOldGenerationSizeMb, 4, Infinity);
  // So it does if it cannot reserve the range.
  checkLimit('resourceLimits.codeRangeSizeMb', resourceLimits.codeRangeSizeMb, 0, 2048);
}

function checkLimit(name: string, value: number | undefined, min: number, max: number): void {
  if (value === undefined) return;
  check.number(name, value, min);
  if (value > max) throw new RangeError(`${name} must be ${max} or less, not ${value}`);
}
