// Stands for most of `memory/` and `threads/`: who this thread is, who has ended, and where memory comes from.
import { Words } from './words.ts';

/** Objects start at multiples of this, so that in a trace 20003 is word 3 of the second. */
const SPACING = 10_000;

export const selfId: number = host.thread + 1;

export const hasEnded = (id: number): boolean => host.run.perform({ kind: 'hasEnded', thread: id - 1 }) === 1;
export const nameOf = (id: number): string => `thread ${id}`;
export const randomWord = (): number => 1;

export function allocate(length: number): Words {
  const words = new Words(undefined, SPACING + host.run.allocated);
  host.run.allocated += SPACING * Math.ceil(length / SPACING);
  return words;
}

/** It lies below the other objects, so a scenario can have one, and use its first `SPACING` words. */
export const ownBuffer = (): Words => new Words(undefined, 0);

/** Loading the bundle anew for each replay would be slow, so its thread-local values are put back instead. */
export function threadLocal<T extends object>(_name: string, create: () => T): T {
  const value = create();
  const fresh = create();
  host.resets.push(() => restore(value, fresh));
  return value;
}

export const heapLocal = threadLocal;

function restore(value: object, fresh: object): void {
  if (value instanceof WeakMap) return;
  if (value instanceof Map || value instanceof Set) {
    if (value.size > 0) value.clear();
  } else if (value instanceof Int32Array) {
    value.set(fresh as Int32Array);
  } else {
    const fields = value as Record<string, unknown>;
    for (const key in fresh) {
      const first = (fresh as typeof fields)[key];
      if (typeof first === 'object' && first !== null) restore(fields[key] as object, first);
      else fields[key] = first;
    }
  }
}
