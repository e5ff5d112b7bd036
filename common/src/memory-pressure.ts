// Shared memory is freed when every thread has collected its reference to it. But V8 does not count shared memory, so
// however much of it a program drops, no collection comes sooner. This file is the one place that tells V8 about it.

/** A thread asks for a garbage collection each time it has met this many bytes of shared memory. */
const COLLECT_EVERY = 32 * 2 ** 20;

let uncounted = 0;

/** Counts shared memory that this thread has begun to use, or has just let go of. */
export function addMemoryPressure(bytes: number): void {
  uncounted += bytes;
  if (uncounted < COLLECT_EVERY) return;
  uncounted = 0;
  try {
    // V8 counts this buffer, which is large enough to start a collection. Nothing touches it, so it takes no pages.
    new ArrayBuffer(4 * COLLECT_EVERY);
  } catch {
    // The process is short of addresses, and V8 has collected all that it could before it gave up.
  }
}

/** The bytes by which a footprint grows at the least. A new queue or map touches about this much. */
const STEP = 16 * 1024;
const MOST_REMEMBERED = 4096;

/** The bytes that this thread has counted of each piece of memory that it has lately met. */
const counted = new Map<number, number>();

/** Counts the touched part of one piece of shared memory, once, however often the thread receives that memory. */
export class Footprint {
  readonly #id: number;
  #bytes = 0;

  /** `id` must be the same for every buffer object that refers to the memory. */
  constructor(id: number) {
    this.#id = id;
  }

  raiseTo(touchedBytes: number): void {
    if (touchedBytes < this.#bytes) return;
    const before = counted.get(this.#id) ?? 0;
    this.#bytes = Math.max(before, touchedBytes + STEP);
    if (counted.size === MOST_REMEMBERED) counted.clear();
    counted.set(this.#id, this.#bytes);
    addMemoryPressure(this.#bytes - before);
  }
}
