import { monotonicTime } from '../platform/clock.ts';
import { atDeadline } from '../waiting/timer.ts';
import type { MemoryFile } from './file.ts';

/** The milliseconds between looks at a word for which the system has no thread to give. */
const POLL_INTERVAL = 2;

/**
 * This thread's async sleeps on one word of a mapped file. A thread of the addon's waits for the word to change.
 *
 * That wait is never cancelled, and serves later sleeps too, though they expect another value. The word is an event
 * count, which never returns to a value and whose every wake goes to all, so the next wake ends the wait either way.
 */
export class Watcher {
  readonly #file: MemoryFile;
  /** The word's position in the file. */
  readonly #index: number;
  readonly #sleepers = new Set<(woken: boolean) => void>();
  #isArmed = false;

  constructor(file: MemoryFile, index: number) {
    this.#file = file;
    this.#index = index;
  }

  /** For a word that has just been seen to be `expected`. False if the time ran out. */
  sleep(expected: number, milliseconds: number): Promise<boolean> {
    this.#isArmed ||= this.#file.addon.watchWord(this.#file.number, this.#index, expected, this.#onChange);
    const longest = this.#isArmed ? milliseconds : Math.min(milliseconds, POLL_INTERVAL);
    return new Promise((resolve) => {
      const end = (woken: boolean): void => {
        this.#sleepers.delete(end);
        cancelTimer?.();
        resolve(woken);
      };
      const cancelTimer = longest < Infinity ? atDeadline(monotonicTime() + longest, () => end(false)) : undefined;
      this.#sleepers.add(end);
    });
  }

  wakeAll(): void {
    for (const end of this.#sleepers) end(true);
  }

  readonly #onChange = (): void => {
    this.#isArmed = false;
    this.wakeAll();
  };
}
