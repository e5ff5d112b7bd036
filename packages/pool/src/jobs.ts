// What becomes of each job, from its call to its promise.
import type { WordSource } from '@heddle/common/copy';
import { monotonicTime } from '@heddle/native';
import type { Encoded } from '@heddle/transfer/internal';
import { type IfRunning, type Job, SKIPPED } from './job.ts';
import {
  ASSIGNED,
  CLAIMED,
  COUNT_MASK,
  CREDIT,
  ENDED_AT,
  FINISHED,
  FLAGS,
  FREE,
  MOST_AHEAD,
  NEEDS_PORT,
  numberOf,
  REPORTS_START,
  RUNNING,
  SIZE,
  STARTED_AT,
  STOP,
  STREAMS,
  stageOf,
  stateOf,
  THREW,
  WAITING,
  YIELDED,
} from './layout.ts';
import { SlabAllocator } from './memory/allocator.ts';
import type { WorkerConfig } from './protocol.ts';
import { Schedule } from './schedule.ts';
import type { Slots } from './slots.ts';
import type { Totals } from './stats.ts';
import type { PoolWorker } from './worker.ts';
import type { Workers } from './workers.ts';

/** A result of up to this many bytes is always read at once. */
const SMALL_RESULT = 1024;

export class Jobs {
  /** Jobs that are waiting or running, abandoned ones too. */
  unfinished = 0;
  /** Those of them that are for one thread only. */
  assigned = 0;
  /** Those of them whose attachments have yet to be posted. */
  withAttachments = 0;
  /** Called whenever there may be room for more. */
  onRoom: (() => void) | undefined;
  readonly #workers: Workers;
  readonly #totals: Totals;
  readonly #schedule = new Schedule((page) => this.#workers.broadcast({ page }, false));
  readonly #tasks = new SlabAllocator(
    (message) => this.#workers.broadcast(message, !message.buffer),
    () => this.#workers.flushMail(),
  );
  readonly slots: Slots = this.#schedule.slots;
  /** Jobs whose results are there, of which the first `#delivered` have been read. */
  readonly #finished: Job[] = [];
  #delivered = 0;
  #isDelivering = false;

  constructor(workers: Workers, totals: Totals) {
    this.#workers = workers;
    this.#totals = totals;
  }

  /** The memory that a new thread must be given. */
  get memory(): Pick<WorkerConfig, 'pages' | 'slabs'> {
    return { pages: this.slots.pages, slabs: this.#tasks.messages };
  }

  get hasNews(): boolean {
    return this.#delivered < this.#finished.length || this.slots.hasNews || this.unfinished === 0;
  }

  /** Whether a result is being read. That can run the user's code, and no other result can be read until it returns. */
  get isDelivering(): boolean {
    return this.#isDelivering;
  }

  get hasWaiting(): boolean {
    return this.#schedule.hasWaiting;
  }

  /** Copies the task, and lets the threads take it. `name` is that of its function, encoded. */
  add(job: Job, task: Encoded, name: WordSource | undefined): void {
    // An even number of words, as the runtime copies shared memory quickly only from a multiple of eight bytes.
    const nameLength = name ? name.length + (name.length & 1) : 0;
    const cell = this.#tasks.allocate(4 * (nameLength + task.length));
    const { slab, offset } = cell;
    name?.copyTo(slab.words, offset >> 2, 0, name.length);
    task.copyTo(slab.words, (offset >> 2) + nameLength, 0, task.length);
    job.cell = cell;

    const slot = this.#schedule.reserve(job);
    const flags = (job.attachments ? NEEDS_PORT : 0) | (job.stream ? STREAMS : 0) | (job.onStart ? REPORTS_START : 0);
    this.slots.fill(slot, slab.id, offset, 4 * nameLength, flags);
    if (job.stream) {
      this.slots.store(slot, CREDIT, MOST_AHEAD);
      this.slots.store(slot, YIELDED, 0);
    }
    if (job.attachments) this.withAttachments++;
    this.unfinished++;
    this.#schedule.add(job);
    if (job.assignee === undefined) return;
    this.assigned++;
    this.#post(job, this.#workers.all.get(job.assignee)!);
  }

  /** Lets a stream's generator yield until it has given `count` values in all. With `STOP`, ends it at its next `yield`. */
  grant(job: Job, count: number): void {
    if (job.slot === 0 || this.slots.load(job.slot, CREDIT) === STOP) return;
    this.slots.store(job.slot, CREDIT, count === STOP ? STOP : count & COUNT_MASK);
    const state = this.slots.state(job.slot);
    if (stageOf(state) === RUNNING) this.#workers.all.get(numberOf(state))!.notify();
  }

  hasStarted(job: Job): boolean {
    return job.slot === 0 || [RUNNING, FINISHED].includes(stageOf(this.slots.state(job.slot)));
  }

  /** Whether a job of `runOnEach` is waiting for this thread, or running in it. */
  awaits({ number }: PoolWorker): boolean {
    return this.assigned > 0 && this.#schedule.all.some(({ assignee }) => assignee === number);
  }

  /** Rejects the job, unless it turns out to have finished. */
  cancel(job: Job, reason: unknown, ifRunning: IfRunning): void {
    if (job.stream && job.reject && ifRunning !== 'leave') {
      for (const worker of this.#workers.all.values()) this.#hear(worker);
    }
    while (job.reject) {
      const state = this.slots.state(job.slot);
      const stage = stageOf(state);
      if (stage === FINISHED || (stage === RUNNING && ifRunning === 'leave')) return;
      if ((stage !== RUNNING || ifRunning === 'interrupt') && !this.#revoke(job, state)) continue;
      if (job.stream) this.grant(job, STOP);
      this.#settle(job, true, reason);
    }
    this.slots.notifyOwner();
  }

  /** Rejects every job that has not started, and with `interrupt` ends those that are running. */
  cancelAll(reason: () => unknown, ifRunning: 'interrupt' | 'leave'): void {
    // From the back, so that no thread starts one only to be interrupted.
    for (const job of this.#schedule.all.reverse()) {
      // An abandoned job has settled already, and a closing pool would wait for it all the same.
      const state = this.slots.state(job.slot);
      if (!job.reject && ifRunning === 'interrupt' && stageOf(state) === RUNNING) this.#revoke(job, state);
      this.cancel(job, reason(), ifRunning);
    }
    this.collect();
  }

  /**
   * Settles the jobs that have finished, and attends to the threads that have called. A result that has been read stays
   * in memory until its caller's code has had a turn, so the reading stops after `mostBytes`.
   */
  collect(mostBytes = Infinity): void {
    const { slots } = this;
    const finished = this.#finished;
    // Reading a result can run the user's code, which may call the pool.
    if (this.#isDelivering) return;
    for (const slot of slots.takeFinished()) {
      const job = this.#schedule.jobIn(slot)!;
      this.#schedule.dropTask(job);
      finished.push(job);
    }
    // After the results are taken, so that all that was said of those tasks is heard before their slots are used again.
    if (slots.takeAttention()) for (const worker of this.#workers.all.values()) this.#attend(worker);
    if (this.#delivered === finished.length) return;

    for (let left = mostBytes; this.#delivered < finished.length; ) {
      const job = finished[this.#delivered]!;
      job.resultBytes = slots.get(job.slot, SIZE);
      if (job.resultBytes > SMALL_RESULT && left <= 0) break;
      left -= job.resultBytes;
      this.#delivered++;
      this.#deliver(job);
    }
    if (2 * this.#delivered >= finished.length) {
      finished.splice(0, this.#delivered);
      this.#delivered = 0;
    }
    if (this.unfinished === 0) slots.notifyOwner();
    this.#workers.watchMemory();
  }

  /** Settles the jobs of a thread that has ended, or lets other threads have them. Tells whether it was running any. */
  settleAfter(worker: PoolWorker): boolean {
    const { slots } = this;
    let hadTask = false;
    this.collect();
    this.#hear(worker);
    for (const job of worker.interrupted) this.#schedule.release(job);
    for (const job of this.#schedule.all) {
      const state = slots.state(job.slot);
      const stage = stageOf(state);
      // The user's code, run for an earlier job, may have given this one up.
      if (stage === FREE) continue;
      if (stage === WAITING || (job.assignee ?? numberOf(state)) !== worker.number) continue;
      if (stage === FINISHED) {
        this.#deliver(job);
      } else if (job.attachments) {
        slots.change(job.slot, state, job.ticket);
        slots.beginEpoch();
      } else {
        hadTask ||= stage !== ASSIGNED && job.reject !== undefined;
        this.#remove(job, monotonicTime());
        this.#schedule.release(job);
        if (stage === ASSIGNED && worker.isLeaving) this.#settle(job, false, SKIPPED);
        else this.#settle(job, true, (!worker.isReady && worker.thrown?.error) || worker.death());
      }
    }
    return hadTask;
  }

  /** For when no thread is left. */
  freeMemory(): void {
    this.#tasks.clear();
  }

  /** Takes a job back from whoever has it; false if its slot has moved on from `state`. */
  #revoke(job: Job, state: number): boolean {
    if (!this.slots.change(job.slot, state, FREE)) return false;
    this.#remove(job, monotonicTime());
    const stage = stageOf(state);
    const worker = stage === RUNNING || stage === CLAIMED ? this.#workers.all.get(numberOf(state))! : undefined;
    if (stage === RUNNING) {
      worker!.interrupted.push(job);
      this.#workers.terminate(worker!);
    } else {
      this.#schedule.release(job);
      worker?.notify();
    }
    return true;
  }

  #attend(worker: PoolWorker): void {
    this.#hear(worker);
    if (worker.isLeaving && this.#workers.active.includes(worker)) this.#workers.retire(worker);
    const job = this.#schedule.jobIn(worker.takeWant());
    if (job?.attachments && this.slots.state(job.slot) === stateOf(CLAIMED, worker.number)) this.#post(job, worker);
  }

  /** Passes on what a thread has said of its running tasks. */
  #hear(worker: PoolWorker): void {
    worker.readMail();
    for (const message of worker.progress.splice(0)) {
      const job = this.#schedule.jobIn('started' in message ? message.started : message.yielded)!;
      if (!job.reject) continue;
      if ('started' in message) job.onStart!(this.slots.time(job.slot, STARTED_AT));
      else job.stream!.onValue(message.value);
    }
  }

  #post(job: Job, worker: PoolWorker): void {
    const { slot, ticket, attachments } = job;
    try {
      worker.post({ slot, ticket, attachments: attachments?.attachments }, attachments?.transfer);
    } catch (cause) {
      const problem = `The task cannot be sent any more, as when a port that it moves has closed: ${(cause as Error).message}`;
      this.cancel(job, new TypeError(problem, { cause }), 'interrupt');
      return;
    }
    this.#dropAttachments(job);
    worker.notify();
  }

  #dropAttachments(job: Job): void {
    if (job.attachments) this.withAttachments--;
    job.attachments = undefined;
  }

  #deliver(job: Job): void {
    const { slots } = this;
    const { slot, stream } = job;
    const worker = this.#workers.all.get(numberOf(slots.state(slot)))!;
    worker.activeAt = slots.time(slot, ENDED_AT);
    worker.hasWorked = true;
    this.#isDelivering = true;
    try {
      const value = worker.takeResult(slots, slot, job.resolve !== undefined);
      if (stream && stream.received !== slots.get(slot, YIELDED)) throw worker.unreadable('A value of the stream');
      this.#settle(job, (slots.get(slot, FLAGS) & THREW) !== 0, value);
    } catch (error) {
      this.#settle(job, true, error);
    }
    this.#isDelivering = false;
    this.#remove(job, worker.activeAt);
    this.#schedule.release(job);
  }

  #remove(job: Job, endedAt: number): void {
    const startedAt = Math.min(this.slots.time(job.slot, STARTED_AT) || endedAt, endedAt);
    this.#totals.waitTime += startedAt - job.submittedAt;
    this.#totals.runTime += endedAt - startedAt;
    this.#schedule.remove(job);
    this.#dropAttachments(job);
    this.unfinished--;
    if (job.assignee !== undefined) this.assigned--;
    this.onRoom?.();
  }

  #settle(job: Job, failed: boolean, value: unknown): void {
    const settle = failed ? job.reject : job.resolve;
    if (!settle) return;
    job.resolve = job.reject = undefined;
    job.unwatch?.();
    if (failed) this.#totals.failed++;
    else if (value !== SKIPPED) this.#totals.completed++;
    settle(value);
  }
}
