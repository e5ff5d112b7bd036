import { readBlocked, readPending } from '#process';
import { IDS, MAX_THREADS } from '../memory/layout.ts';
import { heap } from '../memory/words.ts';
import type { ThreadInfo } from '../support/thread-info.ts';
import { hasEnded } from '../threads/liveness.ts';
import { selfId } from '../threads/self.ts';
import { infoOf } from '../threads/thread-info.ts';
import { WaitQueue } from './wait-queue.ts';
import type { WaitRecord } from './wait-record.ts';

/** One thread's wait for one thing. */
export interface WaitInfo {
  /** Who waits. */
  readonly thread: ThreadInfo;
  /** For what, as errors name it: `Mutex "cache"`. */
  readonly waitsFor: string;
  /** The threads that stand in the way. Empty where nobody in particular does, as for a `Cond`. */
  readonly heldBy: ThreadInfo[];
  /** False for an async wait. */
  readonly blocking: boolean;
}

/**
 * Who waits for what right now, for looking into a stuck program. Other threads' async waits are up to 0.5 s old, and
 * the async callers of one thread that wait for the same thing show as one.
 */
export function waits(): WaitInfo[] {
  const found: WaitInfo[] = [];
  for (let slot = 0; slot < MAX_THREADS; slot++) {
    const id = heap.load(IDS + slot);
    const thread = id > 0 && !hasEnded(id) && infoOf(id);
    if (!thread) continue;
    const add = ({ label, blockers, holders }: WaitRecord, blocking: boolean): void => {
      // JSON drops a `name` that is undefined.
      const heldBy = holders?.map((it) => ({ ...it, name: it.name })) ?? blockers.flatMap((it) => infoOf(it) ?? []);
      found.push({ thread, waitsFor: label, heldBy, blocking });
    };
    const blocked = readBlocked(slot);
    if (blocked) add(blocked, true);
    for (const pending of id === selfId ? WaitQueue.records() : readPending(slot)) add(pending, false);
  }
  return found;
}
