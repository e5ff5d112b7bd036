import { NativeBuffer } from '../native-buffer.ts';

/** From this many bytes, it pays not to clear a buffer that is about to be filled. */
const LARGE = 16_384;

/** A new buffer with the bytes from `start` up to `end`. */
export function copyOf(bytes: Uint8Array, start: number, end: number): ArrayBuffer {
  if (end - start < LARGE || !NativeBuffer) return bytes.slice(start, end).buffer;
  // Unlike `set`, `fill` copies out of shared memory at full speed.
  return NativeBuffer.allocUnsafeSlow(end - start).fill(bytes.subarray(start, end)).buffer as ArrayBuffer;
}
