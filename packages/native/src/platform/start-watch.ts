import { allTasks, taskIsGone } from './procfs.ts';

/**
 * Sees a worker die before it has run a line, which nothing in it can report. Node does not say which kernel thread is
 * the worker's, but it is one of those that appeared while it was being made: once all of them are gone, so is it.
 */
export class StartWatch {
  #before: Set<number> | undefined;
  #candidates: number[] = [];

  /** Make it just before the worker. */
  constructor() {
    const tasks = allTasks();
    this.#before = tasks && new Set(tasks);
  }

  /** Call it just after. */
  started(): void {
    this.#candidates = this.#newTasks();
    if (this.#candidates.length > 0) this.#before = undefined;
  }

  hasFailed(): boolean {
    if (this.#candidates.length > 0) return this.#candidates.every(taskIsGone);
    if (!this.#before) return false;
    // It was gone at once, or the listing skipped it, as one can while other threads end. A second listing tells which.
    this.started();
    return this.#before !== undefined;
  }

  #newTasks(): number[] {
    const before = this.#before;
    const now = before && allTasks();
    if (!now) this.#before = undefined;
    return now?.filter((task) => !before!.has(task)) ?? [];
  }
}
