import { StartWatch } from '#system';
import { isOff, NO_PROCFS } from '../memory/heap.ts';
import { MAX_THREADS } from '../memory/layout.ts';
import { describeThread } from '../support/thread-info.ts';
import { unlockOwnFiles } from './file-locks.ts';
import { hasEnded, hasRoomFor, probes } from './liveness.ts';
import { nameThisThread, setNice, yieldCore } from './scheduler.ts';
import { selfId, selfSlot, tooManyThreads } from './self.ts';
import { markFinished, markGone } from './table.ts';
import { nameOf } from './thread-info.ts';

/** The threads of the process, by the ids that lock words hold. */
export const threads = {
  limit: MAX_THREADS,
  hasEnded,
  nameOf,
  describe: describeThread,
  setNice,

  // For the calling thread.
  nameSelf: nameThisThread,
  yield: yieldCore,
  /** It has run its last line. */
  finishSelf(): void {
    unlockOwnFiles();
    markFinished(selfSlot, selfId);
  },

  // For a thread that starts others.
  hasRoomFor,
  tooMany: tooManyThreads,
  watchStart: (): StartWatch | undefined => (isOff(NO_PROCFS) ? undefined : new StartWatch()),
  probes,
  markGone,
};
