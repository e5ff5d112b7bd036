import { monotonicTime } from '@heddle/native';
import { atDeadline, atNextTick } from '@heddle/native/internal';
import { TRIM_INTERVAL } from './memory/slab.ts';
import type { Settings } from './options.ts';
import type { ToThread } from './protocol.ts';
import type { PoolWorker } from './worker.ts';

/** Threads' numbers wrap at this, to fit in a slot's word. */
const NUMBERS = 2 ** 28;
/** The fewest milliseconds between two searches for idle threads. */
const SHORTEST_IDLE_CHECK = 10;
/** The milliseconds that a retiring thread gets to finish loading. One that is terminated then may be holding a lock. */
const LOADING_GRACE = 500;

/** What `Workers` needs of the pool. */
export interface WorkerHost {
  start(number: number): PoolWorker;
  /** Whether a task may be waiting for a thread. */
  hasBacklog(): boolean;
  /** Whether a task of `runOnEach` waits for this thread. */
  isAwaited(worker: PoolWorker): boolean;
  onTerminate(): void;
  onStop(worker: PoolWorker): void;
}

/** A pool's threads: starting them, waking them, and retiring those with nothing to do. */
export class Workers {
  /** Every thread that has not been seen to end, by number, oldest first. `maxThreads` counts them all. */
  readonly all: Map<number, PoolWorker> = new Map();
  /** Those of them that are not known to be leaving. */
  active: PoolWorker[] = [];
  /** Whether the last tasks had to wait for a thread to wake, which takes longer than a spin for their results would last. */
  wereAsleep = false;
  readonly #settings: Settings;
  readonly #host: WorkerHost;
  #started = 0;
  #cancelIdleCheck: (() => void) | undefined;
  #isWatchingMemory = false;

  constructor(settings: Settings, host: WorkerHost) {
    this.#settings = settings;
    this.#host = host;
  }

  /** The threads that have not been terminated. A retiring one may still be running a task. */
  get live(): PoolWorker[] {
    return [...this.all.values()].filter((worker) => worker.terminatedAt === undefined);
  }

  /** How many tasks they are running. */
  get running(): number {
    return this.live.reduce((count, worker) => count + worker.running, 0);
  }

  /** Starts threads until there are `wanted`, or `maxThreads`. */
  grow(wanted: number): void {
    while (this.active.length < wanted && this.all.size < this.#settings.maxThreads) {
      const worker = this.#host.start(this.#started++ % NUMBERS);
      this.all.set(worker.number, worker);
      this.active.push(worker);
      void worker.child.stopped.then(() => this.#onStop(worker));
      this.#watchIdle();
    }
  }

  /** Retires the newest threads until `count` are left. */
  shrink(count: number): void {
    for (const worker of this.active.slice(count)) this.retire(worker);
  }

  retire(worker: PoolWorker): void {
    this.#dismiss(worker);
    worker.retire();
    if (!worker.isReady) this.#limitLoading(worker);
    // It may have been on its way to a task.
    for (const other of this.active) other.wake();
  }

  terminate(worker: PoolWorker): void {
    this.#dismiss(worker);
    worker.terminate();
    this.#host.onTerminate();
  }

  /** Sees to it that threads are coming for this many unfinished tasks. */
  wakeFor(tasks: number): void {
    const { active } = this;
    let awake = 0;
    for (let i = 0; i < active.length && awake < tasks; i++) awake += Number(active[i]!.isAwake);
    if (awake === 0 && tasks > 0) this.wereAsleep = true;
    if (this.#settings.concurrency > 1) {
      // A thread that sleeps beside tasks of its own may be busy with one, so all such are asked.
      if (!active.some((worker) => worker.running === 0 && worker.wake())) for (const worker of active) worker.wake();
      return;
    }
    // The oldest first, so that under a light load the others stay idle and retire.
    for (let i = 0; awake < tasks && i < active.length; i++) awake += Number(active[i]!.wake());
  }

  /** With `now`, a sleeping thread reads it at once. */
  broadcast(message: ToThread, now: boolean): void {
    for (const worker of this.all.values()) {
      worker.post(message);
      if (now) worker.notify();
    }
  }

  /**
   * Asks the threads to read their ports, and tells whether all had. One that is in a long task holds every slab that is
   * posted to it meanwhile, so to give up slabs and make new ones would only add to the memory in use.
   */
  flushMail(): boolean {
    const behind = [...this.all.values()].filter((worker) => worker.hasMail);
    for (const worker of behind) worker.notify();
    return behind.length === 0;
  }

  /** For an owner whose event loop cannot tell it of ends. */
  findEnded(): void {
    for (const worker of this.all.values()) if (worker.child.refresh()) this.#onStop(worker);
  }

  /** Reads the threads' ports from time to time while they have slabs to give up. */
  watchMemory(): void {
    if (this.#isWatchingMemory || !this.active.some(({ results }) => results.hasLarge)) return;
    this.#isWatchingMemory = true;
    atNextTick(TRIM_INTERVAL, () => {
      this.#isWatchingMemory = false;
      for (const worker of this.active) worker.readMail();
      this.watchMemory();
    });
  }

  forget(worker: PoolWorker): void {
    this.all.delete(worker.number);
    worker.results.clear();
  }

  #onStop(worker: PoolWorker): void {
    if (!this.all.has(worker.number)) return;
    this.#dismiss(worker);
    this.#host.onStop(worker);
  }

  #dismiss(worker: PoolWorker): void {
    this.active = this.active.filter((other) => other !== worker);
    if (this.active.length > 0) return;
    // The timer would keep the pool, and its data, from being collected.
    this.#cancelIdleCheck?.();
    this.#cancelIdleCheck = undefined;
  }

  #limitLoading(worker: PoolWorker): void {
    const cancel = atDeadline(monotonicTime() + LOADING_GRACE, () => {
      if (worker.isReady) return;
      if (this.#host.isAwaited(worker)) this.#limitLoading(worker);
      else this.terminate(worker);
    });
    void worker.child.stopped.then(cancel);
  }

  #watchIdle(): void {
    const { minThreads, idleTimeout } = this.#settings;
    if (this.#cancelIdleCheck || this.active.length <= minThreads || idleTimeout === Infinity) return;
    const oldest = Math.min(...this.active.map((worker) => worker.activeAt));
    const due = Math.max(oldest + idleTimeout, monotonicTime() + SHORTEST_IDLE_CHECK);
    this.#cancelIdleCheck = atDeadline(due, () => this.#retireIdle());
  }

  #retireIdle(): void {
    const { minThreads, idleTimeout } = this.#settings;
    const hasBacklog = this.#host.hasBacklog();
    const now = monotonicTime();
    for (const worker of this.active.toReversed()) {
      if (hasBacklog || worker.running > 0) worker.activeAt = now;
      else if (now - worker.activeAt >= idleTimeout && this.active.length > minThreads) this.retire(worker);
    }
    this.#cancelIdleCheck = undefined;
    this.#watchIdle();
  }
}
