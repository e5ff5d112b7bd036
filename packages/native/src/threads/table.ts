// The table of threads: which thread has which id and which slot.
//
// An id has 28 bits, and is never zero. In a rooted heap it is `generation << 11 | slot << 1`. Slots are taken in turn,
// so an id comes round again only after 134 million threads. Any other heap cannot speak for the whole process, and
// its threads are unrooted: `threadId << 2 | 1`, with a random number in place of a `threadId` that the runtime lacks.
// An unrooted thread without the addon is `task << 6 | threadId % 16 << 2 | 3` if it can be, so that anyone can ask the kernel.

import { addon, rooted } from '../memory/heap.ts';
import { IDS, MAX_THREADS, OCCUPANTS, SLOT_SIZE, SLOTS } from '../memory/layout.ts';
import { heap } from '../memory/words.ts';
import { node } from '../platform/node.ts';
import { FINISHED, NAME, OCCUPANT, PARENT, TASK, WATCHED } from './slot-layout.ts';

const ID_MASK = (1 << 28) - 1;

export const slotStart = (slot: number): number => SLOTS + slot * SLOT_SIZE;
export const field = (slot: number, index: number): number => heap.load(slotStart(slot) + index);
export const taskOf = (slot: number): number => field(slot, TASK);

export const isUnrooted = (id: number): boolean => (id & 1) === 1;
/** The kernel's id for an unrooted thread, if its id holds one, or else 0. */
export const taskIn = (id: number): number => (node && (id & 3) === 3 ? id >> 6 : 0);

/** The slot that still has this thread's details, or -1. */
export function slotOf(id: number): number {
  if (isUnrooted(id)) return findIn(IDS, id);
  const slot = (id >> 1) % MAX_THREADS;
  return heap.load(IDS + slot) === id ? slot : -1;
}

/** The first slot that has `value` in this column of the heap, or -1. */
export function findIn(column: number, value: number): number {
  for (let slot = 0; slot < MAX_THREADS; slot++) if (heap.load(column + slot) === value) return slot;
  return -1;
}

export function nextId(slot: number, threadId: number, task: number): number {
  if (node && !rooted && task !== 0) {
    const id = (task << 6) | ((threadId % 16) << 2) | 3;
    // The kernel reuses its ids, and a dead thread's slot must not speak for this one.
    const namesake = slotOf(id);
    if (namesake >= 0 && heap.cas(IDS + namesake, id, 0)) markGone(field(namesake, OCCUPANT) - 1);
    return id;
  }
  if (!rooted) return ((threadId << 2) | 1) & ID_MASK;
  const generation = ((Math.abs(heap.load(IDS + slot)) >> 11) % (ID_MASK >> 11)) + 1;
  return (generation << 11) | (slot << 1);
}

/** The slot has no id while its words change, so nobody takes one thread's details for another's. */
export function fillSlot(slot: number, id: number, occupant: number, parent: number, task: number): void {
  const start = slotStart(slot);
  // Negative, to keep the generation for the next thread should this one be killed here.
  heap.store(IDS + slot, -id);
  heap.store(start + OCCUPANT, occupant);
  heap.store(start + PARENT, parent);
  heap.store(start + TASK, task);
  heap.store(start + WATCHED, addon ? 1 : 0);
  heap.store(start + FINISHED, 0);
  heap.store(start + NAME, 0);
  heap.store(IDS + slot, id);
}

export function markFinished(slot: number, id: number): void {
  heap.store(slotStart(slot) + FINISHED, id);
}

/** For the thread that saw a worker of its own stop. */
export function markGone(threadId: number): void {
  const slot = findIn(OCCUPANTS, threadId + 1);
  if (slot >= 0) heap.cas(OCCUPANTS + slot, threadId + 1, 0);
}
