// Async call chains. Each `withLockAsync` opens a frame, and the calls that its function makes run inside that frame.
import { Line, node, threadLocal } from '@heddle/native/internal';
import type { Tenure } from './tenure.ts';

interface Storage {
  getStore(): Frame | undefined;
  run<T>(frame: Frame, fn: () => T): T;
}

/** Where the runtime cannot follow a chain, it reaches as far as the first `await`. */
class SyncStorage implements Storage {
  #frame: Frame | undefined;

  getStore(): Frame | undefined {
    return this.#frame;
  }

  run<T>(frame: Frame, fn: () => T): T {
    const outer = this.#frame;
    this.#frame = frame;
    try {
      return fn();
    } finally {
      this.#frame = outer;
    }
  }
}

export const chain: Storage = threadLocal('chain', () =>
  node ? new (node.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<Frame>() : new SyncStorage(),
);

/** One `withLockAsync` that has the lock. Its branches take turns: one at a time is its child. */
export class Frame {
  readonly tenure: Tenure;
  /** The frame of the same lock whose turn this one has. */
  readonly parent: Frame | undefined;
  /** The frame, of any lock, that this call was made in. */
  readonly outer: Frame | undefined;
  running = true;
  hasChild = false;

  constructor(tenure: Tenure, parent: Frame | undefined, context: Frame | undefined) {
    this.tenure = tenure;
    this.parent = parent;
    // Past finished frames, or a chain that schedules itself would keep all its ancestors.
    let outer = context;
    while (outer && !outer.running) outer = outer.outer;
    this.outer = outer;
    if (parent) parent.hasChild = true;
    tenure.frames.add(this);
  }

  /** Its function has settled. The turn goes back only once a child that it did not await is done too. */
  finish(): void {
    this.running = false;
    Line.find(this)?.poke();
    for (let frame: Frame | undefined = this; frame && !frame.running && !frame.hasChild; frame = frame.parent) {
      frame.tenure.frames.delete(frame);
      if (!frame.parent) break;
      frame.parent.hasChild = false;
      Line.find(frame.parent)?.poke();
    }
  }
}

/** The innermost running frame of `tenure` around `context`. */
export function frameOf(tenure: Tenure, context: Frame | undefined): Frame | undefined {
  let frame = context;
  while (frame && !(frame.running && frame.tenure === tenure)) frame = frame.outer;
  return frame;
}
