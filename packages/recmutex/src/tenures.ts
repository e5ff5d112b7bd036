import { holds, LocalState, WaitQueue } from '@heddle/native/internal';
import { type Frame, frameOf, Tenure } from './chain.ts';

/** `unlockFull` need not be followed by `lockFull`, so only this many of its tenures are kept. No stack nests as deep. */
const MOST_UNLOCKED = 16_384;

/** What a thread keeps about one RecMutex. */
export class Tenures extends LocalState {
  /** Has holds exactly while the thread has the lock. */
  current: Tenure = new Tenure();
  /** Those that a Cond wait or `unlockFull` has put aside, oldest first. */
  readonly waiting: Tenure[] = [];

  get idle(): boolean {
    return this.current.holds.length === 0 && this.waiting.length === 0;
  }

  /** Ends the current tenure. Branches that queue for a turn in it must now queue for the lock itself. */
  detach(): Tenure {
    const { current } = this;
    this.current = new Tenure();
    this.view = undefined;
    for (const frame of current.frames) WaitQueue.find(frame)?.poke();
    return current;
  }

  /** A hold that ends while its tenure is put aside must not come back with it. */
  forget(hold: number): void {
    const { waiting } = this;
    const at = waiting.findLastIndex((tenure) => holds.drop(tenure.holds, hold));
    if (waiting[at]?.holds.length === 0) waiting.splice(at, 1);
  }
}

export function putAside(tenures: Tenures, isUnlocked: boolean): Tenure {
  const { waiting } = tenures;
  const tenure = tenures.detach();
  tenure.isUnlocked = isUnlocked;
  waiting.push(tenure);
  if (isUnlocked && waiting.length > MOST_UNLOCKED) {
    waiting.splice(
      waiting.findIndex((other) => other.isUnlocked),
      1,
    );
  }
  return tenure;
}

/** The tenure that a `lockFull(depth)` from `caller` undoes: its own chain's, or else the newest that has no chain. */
export function lastUnlocked({ waiting }: Tenures, depth: number, caller: Frame | undefined): Tenure | undefined {
  return waiting.findLast(
    (tenure) =>
      tenure.isUnlocked && tenure.holds.length === depth && (tenure.frames.size === 0 || frameOf(tenure, caller)),
  );
}

export function takeBack({ waiting }: Tenures, tenure: Tenure): void {
  const at = waiting.lastIndexOf(tenure);
  if (at >= 0) waiting.splice(at, 1);
}

/** Its chain has the lock again, so branches that went to wait for the lock must wait for their turn instead. */
export function resume(tenures: Tenures, tenure: Tenure): void {
  tenures.current = tenure;
  for (const recall of tenure.recalls ?? []) recall.abort(recall);
}
