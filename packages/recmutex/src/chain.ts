// Async call chains. Each `withLockAsync` opens a frame, and the calls that its function makes run inside that frame.
import { WaitQueue } from '@heddle/native/internal';
import { type Context, sharedContext } from './context.ts';

export const context: Context<Frame> = sharedContext();

/** One thread's time with the lock: its holds from the first to the last, and the frames that are open meanwhile. */
export class Tenure {
  /** Oldest first. */
  readonly holds: number[] = [];
  /** While there are any, the holds belong to that async chain and not to the whole thread. */
  readonly frames: Set<Frame> = new Set();
  /** Set while it is `unlockFull` that has put it aside. */
  declare isUnlocked?: boolean;
  /** While it is put aside, one for each of its branches that waits for the lock as any other caller would. */
  declare recalls?: Set<AbortController>;
}

/** One `withLockAsync` that has the lock. Its branches take turns: one at a time is its child. */
export class Frame {
  readonly tenure: Tenure;
  readonly hold: number;
  /** The frame of the same lock whose turn this one has. */
  readonly parent: Frame | undefined;
  /** The frame, of any lock, that this call was made in. */
  readonly outer: Frame | undefined;
  running = true;
  hasChild = false;

  constructor(tenure: Tenure, hold: number, parent: Frame | undefined, caller: Frame | undefined) {
    this.tenure = tenure;
    this.hold = hold;
    this.parent = parent;
    // Past finished frames, or a chain that schedules itself would keep all its ancestors.
    let outer = caller;
    while (outer && !outer.running) outer = outer.outer;
    this.outer = outer;
    if (parent) parent.hasChild = true;
    tenure.frames.add(this);
  }

  /** Its function has settled. The turn goes back only once a child that it did not await is done too. */
  finish(): void {
    this.running = false;
    WaitQueue.find(this)?.poke();
    for (let frame: Frame | undefined = this; frame && !frame.running && !frame.hasChild; frame = frame.parent) {
      frame.tenure.frames.delete(frame);
      if (!frame.parent) break;
      frame.parent.hasChild = false;
      WaitQueue.find(frame.parent)?.poke();
    }
  }
}

/** The innermost running frame of `tenure` around `caller`. */
export function frameOf(tenure: Tenure, caller: Frame | undefined): Frame | undefined {
  let frame = caller;
  while (frame && !(frame.running && frame.tenure === tenure)) frame = frame.outer;
  return frame;
}
