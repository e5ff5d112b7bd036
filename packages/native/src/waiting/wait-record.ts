import type { ThreadInfo } from '../support/thread-info.ts';
import type { Waiter } from './steps.ts';

/** One wait of one thread, as the other threads of its process can read it. */
export interface WaitRecord {
  readonly label: string;
  /** The threads of this process that stand in the way. */
  readonly blockers: readonly number[];
  /** For a wait on an opened object: all who stand in the way, in any process. */
  readonly holders?: readonly ThreadInfo[];
}

/** A record must fit in its thread's slot. */
const MOST_HOLDERS = 16;

export function recordOf({ subject: { label, words }, blockers }: Waiter): WaitRecord {
  const domain = words?.domain;
  if (!domain) return { label, blockers };
  const ids = blockers.slice(0, MOST_HOLDERS);
  return {
    label,
    blockers: ids.map((id) => domain.idInProcess(id)).filter((id) => id !== 0),
    holders: ids.flatMap((id) => domain.infoOf(id) ?? []),
  };
}
