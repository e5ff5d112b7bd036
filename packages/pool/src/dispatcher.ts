// Keeps a pool's threads in step with its jobs: starts and wakes them, and decides what follows when one ends.
import type { WordSource } from '@heddle/common/copy';
import type { EntryDescription } from '@heddle/thread/internal';
import type { Encoded } from '@heddle/transfer/internal';
import { Collector } from './collector.ts';
import type { Job } from './job.ts';
import { Jobs } from './jobs.ts';
import { labelOf, type Settings } from './options.ts';
import { Closing, retireAtExit } from './shutdown.ts';
import type { Totals } from './stats.ts';
import { PoolWorker } from './worker.ts';
import { type WorkerHost, Workers } from './workers.ts';

/**
 * A long run of submissions gives the event loop no turn, so it collects as it goes, after this many bytes of tasks.
 * Their memory is then used again, and finished jobs die young instead of being copied by every garbage collection.
 */
const COLLECT_EVERY = 256 * 1024;
/** The bytes that a job counts for, besides those of its task. */
const JOB_BYTES = 1024;

export class Dispatcher implements WorkerHost {
  readonly workers: Workers;
  readonly jobs: Jobs;
  readonly collector: Collector;
  readonly settings: Settings;
  readonly #entry: EntryDescription;
  #uncollectedBytes = 0;
  /** Why the last thread to stop never loaded the entry. No other starts until the work runs out, or one more stops. */
  #loadFailure: { error: unknown } | undefined;
  #closing: Closing | undefined;

  constructor(entry: EntryDescription, settings: Settings, totals: Totals) {
    this.#entry = entry;
    this.settings = settings;
    this.workers = new Workers(settings, this);
    this.jobs = new Jobs(this.workers, totals);
    this.collector = new Collector(this, labelOf(settings.name));
  }

  /** Copies the task before anything else can be encoded. */
  submit(job: Job, task: Encoded, name: WordSource | undefined): void {
    // A task that has a thread coming for it has as good as started, so no later one may pass it.
    const { maxThreads, concurrency } = this.settings;
    if (this.jobs.unfinished < maxThreads * concurrency) job.priority = Infinity;
    this.jobs.add(job, task, name);
    this.dispatch();

    this.#uncollectedBytes += JOB_BYTES + task.size;
    if (this.#uncollectedBytes < COLLECT_EVERY) return;
    this.#uncollectedBytes = 0;
    this.jobs.collect(0);
  }

  /** Starts and wakes the threads that the jobs need. */
  dispatch(): void {
    const { unfinished, assigned } = this.jobs;
    if (unfinished === assigned) return;
    if (this.#needsThread()) this.#grow(unfinished);
    this.workers.wakeFor(unfinished);
  }

  /** Ends the threads once the jobs are done. */
  async close(): Promise<void> {
    this.#closing = new Closing(this.workers, labelOf(this.settings.name));
    this.#windDown();
    await this.#closing.done;
    this.jobs.freeMemory();
    // A thread that cannot stop keeps this object alive.
    this.settings.data = undefined;
  }

  /** For when the work has run out. */
  rest(): void {
    if (this.#loadFailure) this.#report(this.#loadFailure.error);
    this.#loadFailure = undefined;
    this.#windDown();
  }

  start(number: number): PoolWorker {
    const worker = new PoolWorker(number, this.#entry, this.jobs.memory, this.settings);
    retireAtExit.add(this);
    return worker;
  }

  hasBacklog(): boolean {
    this.jobs.collect();
    return this.jobs.unfinished > this.workers.running;
  }

  isAwaited(worker: PoolWorker): boolean {
    return this.jobs.awaits(worker);
  }

  onTerminate(): void {
    if (this.#closing) queueMicrotask(() => this.#windDown());
  }

  onStop(worker: PoolWorker): void {
    const hadTask = this.jobs.settleAfter(worker);
    const { thrown, isReady, isLeaving } = worker;
    this.workers.forget(worker);
    if (this.workers.all.size === 0) retireAtExit.delete(this);

    if (!isReady && !isLeaving) {
      this.#onLoadFailure(worker);
    } else {
      this.#loadFailure &&= void this.#report(this.#loadFailure.error);
      const isExpected = hadTask || worker.child.record.outcome !== 0 || worker.child.record.wasTerminated;
      if (thrown || !isExpected) this.#report(thrown ? thrown.error : worker.death());
      // One that died with no task to blame gets no successor before there is work: that one might do the same.
      if ((hadTask || isLeaving || worker.hasWorked) && !this.#closing) this.#grow(this.settings.minThreads);
    }
    this.dispatch();
    this.collector.poke();
    this.#windDown();
  }

  /** An entry that cannot load would fail again. The waiting jobs learn why, and the next `run` tries once more. */
  #onLoadFailure(worker: PoolWorker): void {
    const reason = (): unknown => (worker.thrown ?? { error: worker.death() }).error;
    this.#loadFailure = { error: reason() };
    if (this.jobs.unfinished === 0) {
      this.rest();
    } else if (this.workers.active.length === 0) {
      if (!this.jobs.hasWaiting) this.#report(this.#loadFailure.error);
      this.#loadFailure = undefined;
      // A thread that is being recycled may still be running a task.
      this.jobs.cancelAll(reason, 'leave');
    }
  }

  /** The user's function runs apart from ours, which may be in the middle of any change. */
  #report(error: unknown): void {
    const { onError } = this.settings;
    queueMicrotask(() => onError(error));
  }

  #windDown(): void {
    this.#closing?.update(this.jobs.unfinished);
  }

  #needsThread(): boolean {
    const { jobs, workers } = this;
    const active = workers.active.length;
    if (active >= jobs.unfinished || workers.all.size >= this.settings.maxThreads || this.#loadFailure) return false;
    // A new thread is no use to a job of `runOnEach`, or to one that is running in a thread that is leaving.
    return (jobs.assigned === 0 && active === workers.all.size) || jobs.hasWaiting;
  }

  #grow(wanted: number): void {
    try {
      this.workers.grow(wanted);
    } catch (error) {
      // Any threads that there are will get to the jobs, or make way for new ones.
      if (this.workers.all.size === 0) this.jobs.cancelAll(() => error, 'leave');
    }
  }
}
