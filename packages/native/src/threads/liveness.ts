// Whether a thread has ended, and so whether its slot in the table is free for another.
import { taskIsGone } from '#system';
import { addon, heapLocal, isOff, NO_PROCFS, rooted } from '../memory/heap.ts';
import { IDS, MAX_THREADS, NEXT_SLOT, OCCUPANTS } from '../memory/layout.ts';
import { heap } from '../memory/words.ts';
import { between, monotonicTime, stamp } from '../platform/clock.ts';
import { node } from '../platform/node.ts';
import { FINISHED, OCCUPANT, PARENT, PROBED_AT, WATCHED } from './slot-layout.ts';
import { field, isUnrooted, slotOf, slotStart, taskIn, taskOf } from './table.ts';

/** The fewest milliseconds between two questions to the kernel, or two runs of the probes. */
const PROBE_INTERVAL = 1;

/** Checks that only this thread can make. Each looks at one of its workers, and calls `markGone` if it has stopped. */
export const probes: Set<() => void> = heapLocal('probes', () => new Set());

export function runProbes(): void {
  for (const probe of probes) probe();
}

let probedAt = 0;

/** Whether the thread will never run again. Only a confirmed end counts: a slow or unknown thread is alive. */
export function hasEnded(id: number): boolean {
  if (!node) return false; // A browser tells nobody of a worker's end.
  const slot = slotOf(id);
  if (slot >= 0 && field(slot, FINISHED) === id) return true;
  if (!addon && probes.size > 0 && monotonicTime() - probedAt > PROBE_INTERVAL) {
    runProbes();
    probedAt = monotonicTime();
  }
  return isGone(id);
}

/** Whether the thread has stopped altogether, as its children then have. Frees its slot if so. */
function isGone(id: number): boolean {
  if (!node || id <= 0) return false;
  const slot = slotOf(id);
  // The process's own table lets go of one of its ids only when the slot has a new thread.
  if (slot < 0) return isUnrooted(id) ? unrootedIsGone(id) : rooted || addon?.hasEnded(id) === true;

  const occupant = field(slot, OCCUPANT);
  const gone =
    heap.load(OCCUPANTS + slot) !== occupant ||
    (field(slot, WATCHED) === 0 && (leftTheKernel(slot) || isGone(field(slot, PARENT))));
  if (heap.load(IDS + slot) !== id) return true; // Taken again while we read it.
  if (gone) heap.cas(OCCUPANTS + slot, occupant, 0);
  return gone;
}

const unrootedIsGone = (id: number): boolean =>
  taskIn(id) ? !isOff(NO_PROCFS) && taskIsGone(taskIn(id)) : addon?.hasEnded(id) === true;

function leftTheKernel(slot: number): boolean {
  const now = stamp(monotonicTime());
  if (isOff(NO_PROCFS) || Math.abs(between(field(slot, PROBED_AT), now)) < PROBE_INTERVAL) return false;
  heap.store(slotStart(slot) + PROBED_AT, now);
  return taskOf(slot) !== 0 && taskIsGone(taskOf(slot));
}

/** Whether `count` more threads would find a slot. */
export function hasRoomFor(count: number): boolean {
  let free = 0;
  for (let slot = 0; slot < MAX_THREADS && free < count; slot++) {
    if (heap.load(OCCUPANTS + slot) === 0 || isGone(heap.load(IDS + slot))) free++;
  }
  return free >= count;
}

/** Takes a free slot, or gives -1. The second round also frees the slots of threads that have ended unseen. */
export function claimSlot(occupant: number): number {
  for (let tries = 0; tries < 2 * MAX_THREADS; tries++) {
    const slot = heap.add(NEXT_SLOT, 1) & (MAX_THREADS - 1);
    if (tries >= MAX_THREADS) isGone(heap.load(IDS + slot));
    if (heap.cas(OCCUPANTS + slot, 0, occupant)) return slot;
  }
  return -1;
}
