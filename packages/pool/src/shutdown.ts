// How a pool's threads end: when the pool is closed, and when its owner exits without closing it.
import { warnOnce } from '@heddle/common/warn';
import { monotonicTime } from '@heddle/native';
import { atDeadline, keepAlive, node, threadLocal } from '@heddle/native/internal';
import { labelOf, type Settings } from './options.ts';
import type { PoolWorker } from './worker.ts';
import type { Workers } from './workers.ts';

/** The milliseconds for which closing waits for a thread that has been terminated. */
const STOP_WITHIN = 1000;
/** The milliseconds, in all, for which an exit waits for the destructors of idle threads. */
const EXIT_WITHIN = 5000;

/** The wait of a pool that has been closed. */
export class Closing {
  readonly done: Promise<void>;
  readonly #workers: Workers;
  readonly #label: string;
  #resolve!: () => void;
  #cancelTimer: (() => void) | undefined;

  constructor(workers: Workers, label: string) {
    this.#workers = workers;
    this.#label = label;
    this.done = new Promise<void>((resolve) => {
      this.#resolve = resolve;
    }).then(keepAlive());
  }

  /** To be called whenever the jobs may have run out, and whenever a thread has ended or been terminated. */
  update(unfinishedJobs: number): void {
    const workers = this.#workers;
    if (unfinishedJobs > 0) return;
    workers.shrink(0);
    if (workers.live.length > 0) return;
    this.#cancelTimer?.();
    const stopping = [...workers.all.values()];
    const deadline = Math.max(0, ...stopping.map(({ terminatedAt }) => terminatedAt! + STOP_WITHIN));
    if (stopping.length === 0) this.#resolve();
    else this.#cancelTimer = atDeadline(deadline, () => this.#giveUp(stopping));
  }

  #giveUp(stopping: PoolWorker[]): void {
    for (const { child } of stopping.filter(({ child }) => !child.refresh())) {
      child.detach();
      warnOnce(
        'HEDDLE_THREAD_LEFT',
        `Heddle has closed ${this.#label} without ${child.record.description}, which was terminated and cannot stop ` +
          'yet, as inside a native call. It ends when that call returns, and the process cannot exit before then.',
      );
    }
    this.#resolve();
  }
}

interface Pool {
  readonly workers: Workers;
  readonly settings: Settings;
}

/** The pools of this thread that have threads. */
export const retireAtExit: Set<Pool> = threadLocal('pools', () => {
  const pools = new Set<Pool>();
  node!.on('exit', () => runDestructors(pools));
  return pools;
});

/** Node would terminate the threads. Those that are idle and have a `Private` to destroy retire first. */
function runDestructors(pools: Set<Pool>): void {
  const deadline = monotonicTime() + EXIT_WITHIN;
  const idle = [...pools].flatMap((pool) =>
    pool.workers.live
      .filter((worker) => worker.isReady && worker.running === 0 && worker.child.record.hasDestructors)
      .map((worker) => ({ worker, ...pool })),
  );
  for (const { worker, workers } of idle) workers.retire(worker);
  for (const { worker, settings } of idle) {
    if (!worker.join(Math.max(0, deadline - monotonicTime()))) {
      const thread = `${worker.child.record.description} of ${labelOf(settings.name)}`;
      console.error(
        `Heddle: the destructors of ${thread} were cut short after ${EXIT_WITHIN} ms. Await close() first.`,
      );
    } else if (worker.thrown) {
      settings.onError(worker.thrown.error);
    }
  }
}
