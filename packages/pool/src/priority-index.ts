/** A run is split when it grows past this, so that no change moves more than this many numbers. */
const LONGEST_RUN = 512;

/** The position of the first of `count` ascending numbers that is `wanted` or more. It is `count` if there is none. */
function search(count: number, numberAt: (position: number) => number, wanted: number): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    if (numberAt(middle) < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A value for each priority, in order, so that a new priority's neighbour can be found. */
export class PriorityIndex<T> {
  readonly #values = new Map<number, T>();
  /** The priorities in ascending order, in runs of which none is empty. */
  readonly #runs: number[][] = [];

  /** The value of the lowest priority that is `priority` or more. */
  atLeast(priority: number): T | undefined {
    const { run, at } = this.#find(priority);
    return this.#values.get(this.#runs[run]?.[at] as number);
  }

  set(priority: number, value: T): void {
    const isNew = !this.#values.has(priority);
    this.#values.set(priority, value);
    if (!isNew) return;
    const { run, at } = this.#find(priority);
    const priorities = this.#runs[run] ?? [];
    this.#runs[run] = priorities;
    priorities.splice(at, 0, priority);
    if (priorities.length > LONGEST_RUN) this.#runs.splice(run + 1, 0, priorities.splice(LONGEST_RUN / 2));
  }

  delete(priority: number): void {
    if (!this.#values.delete(priority)) return;
    const { run, at } = this.#find(priority);
    if (this.#runs[run]!.length === 1) this.#runs.splice(run, 1);
    else this.#runs[run]!.splice(at, 1);
  }

  /** Where `priority` is, or belongs. */
  #find(priority: number): { run: number; at: number } {
    const runs = this.#runs;
    const run = search(runs.length - 1, (position) => runs[position]!.at(-1)!, priority);
    const priorities = runs[run] ?? [];
    return { run, at: search(priorities.length, (position) => priorities[position]!, priority) };
  }
}
