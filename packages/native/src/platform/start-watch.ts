import { allTasks, isShortOfFiles, taskIsGone } from './procfs.ts';

/**
 * Sees a worker die before it has run a line, which nothing in it can report. Node does not say which kernel thread is
 * the worker's, but it is one of those that appeared while it was being made: once all of them are gone, so is it.
 */
export class StartWatch {
  readonly #before = allTasks();
  /** `undefined` where there is no telling. */
  #candidates: number[] | undefined;

  /** Make the watch just before the worker, and call this just after. */
  started(): void {
    this.#candidates = this.#newTasks();
    // It was gone at once, or the listing skipped it, as one can while other threads end. A second listing tells which.
    if (this.#candidates?.length === 0) this.#candidates = this.#newTasks();
  }

  /** Also true if no descriptor was left for a listing: the worker needs several, and is best given up. */
  hasFailed(): boolean {
    return this.#candidates?.every(taskIsGone) ?? false;
  }

  /** Whether the reason for a failure may well be that the worker could not open its event loop. */
  get lacksFiles(): boolean {
    return this.#before?.length === 0 || isShortOfFiles();
  }

  #newTasks(): number[] | undefined {
    if (!this.#before?.length) return this.#before;
    const before = new Set(this.#before);
    return allTasks()?.filter((task) => !before.has(task));
  }
}
