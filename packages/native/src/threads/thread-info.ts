// How messages and `waits()` name a thread.
import { readText, writeText } from '../memory/text.ts';
import { describeThread, type ThreadInfo } from '../support/thread-info.ts';
import { NAME, OCCUPANT, WAIT_RECORD } from './slot-layout.ts';
import { field, isUnrooted, slotOf, slotStart, taskIn } from './table.ts';

export function infoOf(id: number): ThreadInfo | undefined {
  const slot = slotOf(id);
  if (slot < 0) return isUnrooted(id) && !taskIn(id) ? { id: id >> 2, name: undefined } : undefined;
  return { id: field(slot, OCCUPANT) - 1, name: readText(slotStart(slot) + NAME) || undefined };
}

export const nameOf = (id: number): string => describeThread(infoOf(id));

export function setName(slot: number, name: string): void {
  writeText(slotStart(slot) + NAME, WAIT_RECORD - NAME, name);
}
