export { HeddleError } from '@heddle/native';
export { type ClassOptions, move, registerClass } from '@heddle/transfer';
export type { MapOptions, PoolOptions, RunOnEachOptions, RunOptions, RunSyncOptions } from './options.ts';
export { ThreadPool } from './pool.ts';
export type { PoolStats } from './stats.ts';
export type { PoolEntry, PoolFunctions, PoolStream } from './types.ts';
