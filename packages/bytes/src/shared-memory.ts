// Shared memory that the garbage collector is told about, so that a thread which drops it has it freed.
import { Footprint } from '@heddle/common/memory-pressure';

/** A buffer arrives in another thread as a new object. This number goes with it, so that no thread counts it twice. */
const ids = new WeakMap<ArrayBufferLike, number>();

export function idOf(buffer: ArrayBufferLike): number {
  if (!ids.has(buffer)) ids.set(buffer, Math.random());
  return ids.get(buffer)!;
}

/** For a shared buffer that this thread has made, or has received with this `id`. */
export function count(buffer: ArrayBufferLike, id: number): void {
  ids.set(buffer, id);
  new Footprint(id).raiseTo(buffer.byteLength);
}

export function allocateShared(length: number): Uint8Array {
  const buffer = new SharedArrayBuffer(length);
  count(buffer, idOf(buffer));
  return new Uint8Array(buffer);
}
