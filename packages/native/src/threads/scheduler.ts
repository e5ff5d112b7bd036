// What the operating system knows of a thread: its name, its priority and its turn on a core.

import { nameOwnTask } from '#system';
import { addon } from '../memory/heap.ts';
import { BASE_NICE, ROOTED } from '../memory/layout.ts';
import { heap } from '../memory/words.ts';
import { node } from '../platform/node.ts';
import { hasEnded } from './liveness.ts';
import { selfSlot } from './self.ts';
import { slotOf, taskOf } from './table.ts';
import { setName } from './thread-info.ts';

export function nameThisThread(name: string): void {
  setName(selfSlot, name);
  if (addon) addon.setName(name);
  else nameOwnTask(name);
}

/** Sets a thread's niceness to the one that the process started with plus `offset`, and tells whether the system agreed. */
export function setNice(id: number, offset: number): boolean {
  const slot = slotOf(id);
  const task = slot < 0 || hasEnded(id) ? 0 : taskOf(slot);
  if (!node || task === 0) return false;
  // On Windows a thread's priority counts from its process's already.
  const base = node.platform === 'win32' ? 0 : heap.get(BASE_NICE);
  const nice = Math.max(-20, Math.min(19, base + offset));
  if (addon) return addon.setNice(task, nice);
  try {
    node.getBuiltinModule('node:os').setPriority(task, nice);
    return true;
  } catch {
    return false;
  }
}

export function yieldCore(): void {
  if (addon) addon.yield();
  // The shortest sleep is the nearest thing that JavaScript has.
  else Atomics.wait(heap.view, ROOTED, heap.get(ROOTED), 0.001);
}
