// Of a thread's record, the locks read one fact: whether it is blocked. That is the word at the thread's id.
import { selfId } from './process.ts';

/** Nobody asks about a thread that has no async wait, so such a thread is spared the steps. */
export function recordBlocked(): void {
  if (host.run.waitsAsync) say(true);
}

export const recordRunning = (): void => say(false);

export const isBlocked = (id: number): boolean => host.run.perform({ kind: 'load', at: id }) === 1;

export function recordPending(): void {}

function say(blocked: boolean): void {
  if (host.run.saidBlocked === blocked) return;
  host.run.saidBlocked = blocked;
  host.run.perform({ kind: 'store', at: selfId, value: Number(blocked) });
}
