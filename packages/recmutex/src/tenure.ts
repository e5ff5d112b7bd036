import { dropHold, Line, type LocalState } from '@heddle/native/internal';
import type { Frame } from './chain.ts';

/** One thread's holds on the lock, from the first to the last. */
export class Tenure {
  /** Oldest first. */
  readonly holds: number[] = [];
  /** While there are any, the holds belong to that async chain and not to the whole thread. */
  readonly frames: Set<Frame> = new Set();
}

/** What a thread keeps about one RecMutex. */
export class Tenures implements LocalState {
  /** Has holds exactly while the thread has the lock. */
  current: Tenure = new Tenure();
  /** Put aside by `unlockFull`, for `lockFull` to bring back with its guards. */
  unlocked: Tenure | undefined;
  /** Put aside by Cond waits. */
  readonly waiting: Tenure[] = [];
  dropped = false;

  get idle(): boolean {
    return this.current.holds.length === 0 && this.waiting.length === 0 && !this.unlocked?.holds.length;
  }

  /** Ends the current tenure. Branches that queue for a turn in it must now queue for the lock itself. */
  detach(): Tenure {
    const { current } = this;
    this.current = new Tenure();
    for (const frame of current.frames) Line.find(frame)?.poke();
    return current;
  }

  /** A hold that ends while its tenure is put aside must not come back with it. */
  forget(hold: number): void {
    for (const tenure of [this.unlocked, ...this.waiting]) if (tenure) dropHold(tenure.holds, hold);
  }
}
