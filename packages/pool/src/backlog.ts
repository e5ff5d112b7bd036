import type { Job } from './job.ts';

/** A job's `position` while it is in the run. */
const IN_RUN = 2 ** 30 - 1;

/**
 * The jobs that are not on the board yet. Most arrive in the order in which they are to start, and form a linked run.
 * The rest go in a binary heap. A job knows where it is, so any can leave.
 */
export class Backlog {
  #runFirst: Job | undefined;
  #runLast: Job | undefined;
  readonly #heap: Job[] = [];

  get first(): Job | undefined {
    const inRun = this.#runFirst;
    if (this.#heap.length === 0) return inRun;
    return inRun?.isBefore(this.#heap[0]!) ? inRun : this.#heap[0];
  }

  add(job: Job): void {
    const last = this.#runLast;
    if (last && job.isBefore(last)) {
      this.#settle(job, this.#heap.push(job) - 1);
      return;
    }
    job.position = IN_RUN;
    this.#link(last, job);
    this.#link(job, undefined);
  }

  remove(job: Job): void {
    if (job.position === IN_RUN) {
      this.#link(job.previous, job.next);
      job.previous = job.next = undefined;
    } else {
      const last = this.#heap.pop()!;
      if (last !== job) this.#settle(last, job.position);
    }
    job.position = -1;
  }

  #link(before: Job | undefined, after: Job | undefined): void {
    if (before) before.next = after;
    else this.#runFirst = after;
    if (after) after.previous = before;
    else this.#runLast = before;
  }

  /** Moves `job` up or down from `from` to where it belongs. */
  #settle(job: Job, from: number): void {
    const heap = this.#heap;
    let at = from;
    for (let up = (at - 1) >> 1; at > 0 && job.isBefore(heap[up]!); at = up, up = (at - 1) >> 1)
      this.#put(heap[up]!, at);
    for (let down = 2 * at + 1; down < heap.length; at = down, down = 2 * at + 1) {
      if (down + 1 < heap.length && heap[down + 1]!.isBefore(heap[down]!)) down++;
      if (!heap[down]!.isBefore(job)) break;
      this.#put(heap[down]!, at);
    }
    this.#put(job, at);
  }

  #put(job: Job, position: number): void {
    this.#heap[position] = job;
    job.position = position;
  }
}
