export type { PoolEntry, PoolOptions, RunOptions } from './options.ts';
export { ThreadPool } from './pool.ts';
