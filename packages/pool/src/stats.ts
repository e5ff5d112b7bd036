/** Counts of a pool's tasks, and the time that they have taken. */
export interface PoolStats {
  /** Those that a thread is running now. */
  readonly running: number;
  /** Those that have given a result. */
  readonly completed: number;
  /** Those that the pool accepted and that then rejected, for whatever reason. */
  readonly failed: number;
  /** Those that it refused with `ERR_QUEUE_FULL`. */
  readonly refused: number;
  /** The milliseconds, in all, for which the tasks that have ended waited for a thread. */
  readonly waitTime: number;
  /** The milliseconds, in all, for which they ran. */
  readonly runTime: number;
}

export class Totals implements Omit<PoolStats, 'running'> {
  completed = 0;
  failed = 0;
  refused = 0;
  waitTime = 0;
  runTime = 0;
}
