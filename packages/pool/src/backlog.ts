import type { Job } from './job.ts';

/** The jobs that are not on the board yet: a binary heap whose jobs know their position, so that any can leave. */
export class Backlog {
  readonly #heap: Job[] = [];

  get first(): Job | undefined {
    return this.#heap[0];
  }

  add(job: Job): void {
    this.#settle(job, this.#heap.push(job) - 1);
  }

  remove(job: Job): void {
    const last = this.#heap.pop()!;
    if (last !== job) this.#settle(last, job.position);
    job.position = -1;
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
