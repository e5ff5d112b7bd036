import type { Words } from '../memory/words.ts';
import { ALL, wakeAsyncSleepers, wakeSleepers } from '../waiting/parking.ts';
import { type Park, parkOn, type Waiter } from '../waiting/steps.ts';

const BLOCKING = 1;
const ASYNC = 2;
const LISTENERS = BLOCKING | ASYNC;

/**
 * An event count: one word that wakes everybody who listens to it, and costs one load to notify when nobody does.
 *
 * A waiter listens, then checks its condition, then parks on the value that `listen` gave. A waker changes the condition,
 * then notifies. Either the waiter sees the change, or the waker sees the listener and moves the word on.
 *
 * An object of this class is the word's position, and serves every shared object of one layout.
 */
export class EventCount {
  readonly #at: number;

  constructor(at: number) {
    this.#at = at;
  }

  /** Never gives 0. */
  listen(words: Words, wait: Waiter): number {
    const mine = wait.blocking ? BLOCKING : ASYNC;
    for (;;) {
      const value = words.load(this.#at);
      if (value & mine || words.cas(this.#at, value, value | mine)) return value | mine;
    }
  }

  /** For steps to yield. */
  park(words: Words, heard: number, blockers?: readonly number[], maxSleep?: number): Park {
    return parkOn(words, this.#at, heard, blockers, maxSleep);
  }

  notify(words: Words): void {
    const at = this.#at;
    for (let value = words.load(at); value & LISTENERS; value = words.load(at)) {
      // Clears the listeners' bits and counts one event, in the bits above them.
      if (!words.cas(at, value, ((value | LISTENERS) + 1) | 0)) continue;
      if (value & BLOCKING) wakeSleepers(words, at, ALL);
      else wakeAsyncSleepers(words, at);
      return;
    }
  }
}
