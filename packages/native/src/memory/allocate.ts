import { addMemoryPressure } from '@heddle/common/memory-pressure';
import { HeddleError } from '../support/errors.ts';
import { heapView } from './heap.ts';
import { ARENA, ARENA_SIZE, ARENA_USED, wholeLines } from './layout.ts';
import { heap, Words } from './words.ts';

/** The size in words of a buffer that small objects share once the arena is full. */
const CHUNK = 1024;
/** The most words that one object may take from the arena. */
const LARGEST_IN_ARENA = 4096;

let chunk: Int32Array;
/** The words of `chunk` that are taken. It starts as if full, so that the first use makes a chunk. */
let chunkUsed = CHUNK;

/** Isolation is not always enough: some builds of WebKit give an isolated page no shared memory. */
export function needSharedMemory(): void {
  if (!globalThis.SharedArrayBuffer) {
    throw new HeddleError(
      'ERR_NOT_SHARED',
      (globalThis as { crossOriginIsolated?: boolean }).crossOriginIsolated
        ? 'This browser has no SharedArrayBuffer.'
        : 'SharedArrayBuffer needs Cross-Origin-Opener-Policy: same-origin and Cross-Origin-Embedder-Policy: require-corp.',
    );
  }
}

/** Takes `size` words from a region of the heap, for good. Gives their offset in it, or -1 if it is full. */
export function reserve(usedAt: number, regionSize: number, size: number): number {
  for (;;) {
    const used = heap.load(usedAt);
    if (used + size > regionSize) return -1;
    if (heap.cas(usedAt, used, used + size)) return used;
  }
}

/**
 * Zeroed shared words. The heap's arena serves first, as atomics are quickest there. No thread can know when the others
 * have dropped a lock, so the arena is never reused; after it come buffers that the garbage collector frees.
 */
export function allocate(length: number): Words {
  needSharedMemory();
  const size = wholeLines(length);
  const offset = size <= LARGEST_IN_ARENA ? reserve(ARENA_USED, ARENA_SIZE, size) : -1;
  if (offset >= 0) return new Words(heapView, ARENA + offset);

  addMemoryPressure(4 * size);
  if (size > CHUNK / 4) return ownBuffer(size);
  if (chunkUsed + size > CHUNK) {
    chunk = ownBuffer(CHUNK).view;
    chunkUsed = 0;
  }
  chunkUsed += size;
  return new Words(chunk, chunkUsed - size);
}

/** Zeroed words in a buffer of their own. The system backs its pages only as they are touched. */
export function ownBuffer(length: number): Words {
  needSharedMemory();
  try {
    return new Words(new Int32Array(new SharedArrayBuffer(4 * length)));
  } catch (cause) {
    if (!/allocat|memory/i.test((cause as Error).message)) throw cause;
    const remedy = "Keep fewer queues and maps, lower their maxBytes, or raise the process's limit on memory.";
    throw new RangeError(`The system refused ${4 * length} bytes of shared memory. ${remedy}`, { cause });
  }
}
