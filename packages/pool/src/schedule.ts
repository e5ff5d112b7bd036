import { List } from '@heddle/native/internal';
import type { Job } from './job.ts';
import { ASSIGNED, FIRST_SLOT, HEAD, SLOTS_IN_PAGE, stageOf, stateOf, WAITING } from './layout.ts';
import { PriorityIndex } from './priority-index.ts';
import { newPage, Slots } from './slots.ts';

const TICKETS = 2 ** 28;

/** The owner's side of the slots. It keeps the unfinished jobs by priority and then by arrival, and links their slots alike. */
export class Schedule {
  readonly slots: Slots = new Slots([newPage()]);
  readonly #jobs = new List<Job>();
  /** The last job of each priority but the lowest, which is the last of all. Most pools use one, and so none of this. */
  readonly #lastOf = new PriorityIndex<Job>();
  readonly #bySlot: (Job | undefined)[] = [];
  readonly #freeSlots: number[] = [];
  readonly #announce: (page: Int32Array) => void;
  /** Whether a slot has left the list in this epoch. A thread's cursor may still stand on it. */
  #hasUnlinked = false;
  #tickets = 0;

  constructor(announce: (page: Int32Array) => void) {
    this.#announce = announce;
    this.#addSlots(FIRST_SLOT);
  }

  get all(): Job[] {
    const jobs: Job[] = [];
    for (let job = this.#jobs.first; job; job = job.next) jobs.push(job);
    return jobs;
  }

  /** Whether there is a job that any thread may take. */
  get hasWaiting(): boolean {
    let job = this.#jobs.first;
    while (job && stageOf(this.slots.state(job.slot)) !== WAITING) job = job.next;
    return job !== undefined;
  }

  jobIn(slot: number): Job | undefined {
    return this.#bySlot[slot];
  }

  /** Gives the job a slot, for the caller to fill before it calls `add`. */
  reserve(job: Job): number {
    if (this.#hasUnlinked) this.slots.beginEpoch();
    this.#hasUnlinked = false;
    if (this.#freeSlots.length === 0) this.#addPage();
    const slot = this.#freeSlots.pop()!;
    this.#bySlot[slot] = job;
    job.slot = slot;
    return slot;
  }

  add(job: Job): void {
    const { last } = this.#jobs;
    const isLast = !last || last.priority >= job.priority;
    const before = isLast ? last : this.#lastOf.atLeast(job.priority);
    if (!isLast) this.#lastOf.set(job.priority, job);
    else if (last && last.priority > job.priority) this.#lastOf.set(last.priority, last);
    this.#jobs.insertAfter(before, job);

    this.#tickets = (this.#tickets + 1) % TICKETS;
    job.ticket = stateOf(job.assignee === undefined ? WAITING : ASSIGNED, this.#tickets);
    this.slots.prepare(job.slot, job.ticket, job.next?.slot ?? 0);
    this.slots.link(before?.slot ?? HEAD, job.slot);
    if (!isLast) this.slots.beginEpoch();
  }

  /** For a job that no thread can take any more. Its slot stays its own until `release`. */
  remove(job: Job): void {
    const { previous, next, priority } = job;
    const isOnly = previous?.priority !== priority;
    if (!next) {
      if (previous && isOnly) this.#lastOf.delete(previous.priority);
    } else if (next.priority !== priority) {
      if (isOnly) this.#lastOf.delete(priority);
      else this.#lastOf.set(priority, previous!);
    }
    this.#jobs.remove(job);
    this.slots.link(previous?.slot ?? HEAD, next?.slot ?? 0);
    this.#hasUnlinked = true;
  }

  /** For a job whose slot and task no thread will touch again. */
  release(job: Job): void {
    this.#bySlot[job.slot] = undefined;
    this.#freeSlots.push(job.slot);
    job.slot = 0;
    this.dropTask(job);
  }

  /** For a job whose task no thread will read again. */
  dropTask(job: Job): void {
    job.cell?.slab.free(job.cell);
    job.cell = undefined;
  }

  #addPage(): void {
    const page = newPage();
    this.slots.addPage(page);
    this.#announce(page);
    this.#addSlots(this.#bySlot.length);
  }

  /** Adds the slots of the newest page, from `first` on, to the free ones. */
  #addSlots(first: number): void {
    while (this.#bySlot.length < this.slots.pages.length * SLOTS_IN_PAGE) this.#bySlot.push(undefined);
    for (let slot = this.#bySlot.length; slot-- > first; ) this.#freeSlots.push(slot);
  }
}
