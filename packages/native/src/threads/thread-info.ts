// How messages and `waits()` name a thread.
import { readText, writeText } from '../memory/text.ts';
import { NAME, OCCUPANT, WAIT_RECORD } from './slot-layout.ts';
import { field, isUnrooted, slotOf, slotStart, taskIn } from './table.ts';

/** A thread, as messages and `waits()` give it. */
export interface ThreadInfo {
  /** Node's `threadId`: 0 for the main thread. */
  readonly id: number;
  /** The name that it was spawned with. */
  readonly name: string | undefined;
}

export function infoOf(id: number): ThreadInfo | undefined {
  const slot = slotOf(id);
  if (slot < 0) return isUnrooted(id) && !taskIn(id) ? { id: id >> 2, name: undefined } : undefined;
  return { id: field(slot, OCCUPANT) - 1, name: readText(slotStart(slot) + NAME) || undefined };
}

export function describeThread(thread: ThreadInfo | undefined): string {
  if (!thread) return 'another thread';
  return thread.id === 0 ? 'the main thread' : `thread ${thread.id}${thread.name ? ` "${thread.name}"` : ''}`;
}

export const nameOf = (id: number): string => describeThread(infoOf(id));

export function setName(slot: number, name: string): void {
  writeText(slotStart(slot) + NAME, WAIT_RECORD - NAME, name);
}
