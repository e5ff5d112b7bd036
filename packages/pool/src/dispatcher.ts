// The pool's side of the board: which job goes on it when, and what becomes of each.
import { monotonicTime } from '@heddle/native';
import { Line, parkOn, type Steps, Wait } from '@heddle/native/internal';
import type { EntryDescription } from '@heddle/thread/internal';
import { decodeSimple, open } from '@heddle/transfer/internal';
import { Backlog } from './backlog.ts';
import { Board, isOffer, RESULT_IN_SLOT, RUNNING, SLOTS, stageOf, threadOf } from './board.ts';
import { Crew, type Foreman } from './crew.ts';
import type { Job, Parcel } from './job.ts';
import type { Member } from './member.ts';
import type { Settings } from './options.ts';

/**
 * A long run of submissions gives the event loop no turn, so it collects as it goes. The threads then never run out of
 * slots, and finished jobs die young instead of being copied by every garbage collection.
 */
const COLLECT_EVERY = 256;

export class Dispatcher implements Foreman {
  readonly crew: Crew;
  /** Jobs that have not been settled. */
  unsettled = 0;
  readonly #settings: Settings;
  readonly #label: string;
  readonly #board = new Board();
  readonly #backlog = new Backlog();
  /** The jobs on the board, in the order in which they went on it. */
  #placed: Job[] = [];
  readonly #freeSlots: number[] = Array.from({ length: SLOTS }, (_, slot) => SLOTS - 1 - slot);
  /** Slots that a thread which is being terminated may still write to. */
  readonly #quarantine = new Map<Member, number[]>();
  /** Whether a job has had to pass others. Until the work runs out, few are then placed ahead, so few must come back. */
  #mixedPriorities = false;
  /** Whether the last thread to stop never loaded the entry. No other starts until the work runs out, or one more stops. */
  #loadFailed = false;
  #collecting = false;
  #onClosed: (() => void) | undefined;

  constructor(entry: EntryDescription, settings: Settings, label: string) {
    this.#settings = settings;
    this.#label = label;
    this.crew = new Crew(entry, this.#board, settings, this);
  }

  submit(job: Job): void {
    if (++this.unsettled % COLLECT_EVERY === 0) this.collect();
    this.#backlog.add(job);
    this.#makeWayFor(job);
    this.dispatch();
    if (!this.#collecting && this.unsettled > 0) this.#startCollecting();
  }

  /** Rejects the job, unless it turns out to have finished. A running one needs `force`, which terminates its thread. */
  cancel(job: Job, reason: unknown, force: boolean): void {
    if (job.position >= 0) this.#backlog.remove(job);
    else if (this.#revoke(job, force)) this.#placed.splice(this.#placed.indexOf(job), 1);
    else return;
    this.#settle(job, job.reject, reason);
    this.dispatch();
    this.#board.ring();
  }

  /** Rejects every job that has not finished. */
  cancelAll(reason: () => unknown): void {
    this.#rejectBacklog(reason);
    this.#sweep((job) => {
      if (!this.#revoke(job, true)) return false;
      this.#settle(job, job.reject, reason());
      return true;
    });
    this.collect();
    this.#board.ring();
  }

  /** Ends the threads once the jobs are done, and then calls `onClosed`. */
  close(onClosed: () => void): void {
    this.#onClosed = onClosed;
    this.#windDown();
  }

  /** Starts the threads that the jobs need, and places as many jobs as there is room for. */
  dispatch(): void {
    if (this.crew.active.length < this.unsettled && !this.#loadFailed) this.#grow(this.unsettled);
    const window = this.#mixedPriorities ? 2 * this.crew.size : SLOTS;
    for (let job = this.#backlog.first; job; job = this.#backlog.first) {
      if (this.#placed.length >= window || this.#freeSlots.length === 0) return;
      if (!(Array.isArray(job.task) ? this.#offer(job, job.task) : this.#post(job, job.task))) return;
    }
  }

  /** Settles the jobs that have finished. */
  collect(): void {
    const now = monotonicTime();
    const placed = this.#placed;
    let running = 0;
    let seen = 0;
    for (; seen < placed.length; seen++) {
      const job = placed[seen]!;
      const state = this.#board.state(job.slot);
      // Offers are taken in order, so none after an untaken one has been.
      if (isOffer(state)) break;
      if (stageOf(state) === RUNNING) {
        placed[running++] = job;
      } else {
        const member = this.crew.all.get(threadOf(state))!;
        member.activeAt = now;
        this.#deliver(job, member, stageOf(state));
      }
    }
    placed.splice(running, seen - running);
  }

  busyThreads(): Set<number> | undefined {
    const busy = new Set<number>();
    for (const job of this.#placed) {
      const state = this.#board.state(job.slot);
      if (isOffer(state)) return undefined;
      if (stageOf(state) === RUNNING) busy.add(threadOf(state));
    }
    return busy;
  }

  onStop(member: Member): void {
    this.collect();
    this.#freeSlots.push(...(this.#quarantine.get(member) ?? []));
    this.#quarantine.delete(member);
    const before = this.unsettled;
    this.#sweep((job) => {
      const state = this.#board.state(job.slot);
      if (isOffer(state) || threadOf(state) !== member.number) return false;
      this.#release(job);
      this.#settle(job, job.reject, member.failure());
      return true;
    });
    this.crew.forget(member);

    // An entry that cannot load would fail again. The waiting jobs learn why, and the next `run` tries once more.
    const neverLoaded = !member.isReady && !member.leaving;
    if (neverLoaded && this.crew.active.length === 0) this.cancelAll(() => member.failure());
    // Nor does a thread that died with no task get a successor before there is work: that one might do the same.
    const diedOfATask = member.isReady && (member.leaving || this.unsettled < before);
    if (diedOfATask && !this.#onClosed) this.#grow(this.#settings.minThreads);
    this.#loadFailed = neverLoaded && this.unsettled > 0;
    this.dispatch();
    // It may have been woken for an offer that it did not live to take.
    if (this.#board.offers > 0) this.crew.wakeOne();
    this.#board.ring();
    this.#windDown();
  }

  #windDown(): void {
    if (!this.#onClosed || this.unsettled > 0) return;
    this.crew.shrink(0);
    // Somebody awaits their end, so the process must live to see it.
    for (const { child } of this.crew.all.values()) child.attach();
    if (this.crew.all.size === 0) this.#onClosed();
  }

  #grow(wanted: number): void {
    try {
      this.crew.grow(wanted);
    } catch (error) {
      // The threads that there are will get to the jobs.
      if (this.crew.size === 0) this.cancelAll(() => error);
    }
  }

  #offer(job: Job, words: number[]): boolean {
    if (this.#board.offers >= SLOTS) return false;
    this.#board.write(this.#place(job), words, words.length);
    this.#board.offer(job.slot);
    this.crew.wakeOne();
    return true;
  }

  /** A message cannot be taken back or shared, so it waits for a thread that is sure to be free. */
  #post(job: Job, parcel: Parcel): boolean {
    const busy = this.busyThreads();
    const free = busy ? this.crew.active.filter(({ number }) => !busy.has(number)) : [];
    const member = free.find(({ isReady }) => isReady) ?? free[0];
    if (!member) return false;
    this.#board.assign(this.#place(job), member.number);
    member.post(job.slot, parcel);
    return true;
  }

  #place(job: Job): number {
    this.#backlog.remove(job);
    this.#placed.push(job);
    job.slot = this.#freeSlots.pop()!;
    return job.slot;
  }

  #release(job: Job): void {
    this.#freeSlots.push(job.slot);
    job.slot = -1;
  }

  /** Takes back the offers that `job` should come before, but not those that have a thread coming for them. */
  #makeWayFor(job: Job): void {
    if (this.#placed.length === 0 || !job.isBefore(this.#placed.at(-1)!)) return;
    this.#mixedPriorities = true;
    this.collect();
    while (this.#placed.length > this.crew.active.length) {
      const last = this.#placed.at(-1)!;
      const state = this.#board.state(last.slot);
      if (!job.isBefore(last) || !isOffer(state) || !this.#board.revoke(last.slot, state)) return;
      this.#placed.pop();
      this.#release(last);
      this.#backlog.add(last);
    }
  }

  /** Gets a placed job off the board; false if it has finished, or is running and is not to be forced. */
  #revoke(job: Job, force: boolean): boolean {
    for (;;) {
      const state = this.#board.state(job.slot);
      if (!isOffer(state) && !(force && stageOf(state) === RUNNING)) return false;
      if (!this.#board.revoke(job.slot, state)) continue;
      const member = isOffer(state) ? undefined : this.crew.all.get(threadOf(state));
      if (member) {
        this.#quarantine.set(member, [...(this.#quarantine.get(member) ?? []), job.slot]);
        this.crew.terminate(member);
      } else {
        this.#release(job);
      }
      return true;
    }
  }

  #deliver(job: Job, member: Member, stage: number): void {
    const { slot } = job;
    this.#release(job);
    try {
      if (stage === RESULT_IN_SLOT) {
        this.#settle(job, job.resolve, decodeSimple(this.#board.words.view, this.#board.payload(slot)));
      } else {
        const { threw, value } = member.result(slot);
        this.#settle(job, threw ? job.reject : job.resolve, open(value));
      }
    } catch (error) {
      this.#settle(job, job.reject, error);
    }
  }

  #settle(job: Job, how: (value: unknown) => void, value: unknown): void {
    this.unsettled--;
    job.unwatch?.();
    how(value);
  }

  #rejectBacklog(reason: () => unknown): void {
    for (let job = this.#backlog.first; job; job = this.#backlog.first) {
      this.#backlog.remove(job);
      this.#settle(job, job.reject, reason());
    }
  }

  /** Drops the placed jobs that `isDealtWith`. */
  #sweep(isDealtWith: (job: Job) => boolean): void {
    this.#placed = this.#placed.filter((job) => !isDealtWith(job));
  }

  /** One async wait for as long as there are jobs. It is what keeps the process alive. */
  #startCollecting(): void {
    this.#collecting = true;
    const wait = new Wait({ label: `the tasks of ${this.#label}` }, undefined);
    void Line.wait(wait, wait, this.#collectAll(wait));
  }

  *#collectAll(wait: Wait): Steps<void> {
    for (;;) {
      const [bell, rings] = this.#board.listen(wait);
      this.collect();
      this.dispatch();
      if (this.unsettled === 0) break;
      yield parkOn(this.#board.words, bell, rings);
    }
    this.#collecting = false;
    this.#mixedPriorities = false;
    this.#loadFailed = false;
    this.#windDown();
  }
}
