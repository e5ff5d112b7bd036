import { NativeBuffer } from '../native-buffer.ts';
import type { Span } from './output.ts';

/** Fills `target` with the output that `bytes` and `spans` make together, from its byte number `from` on. */
export function gather(bytes: Uint8Array, spans: readonly Span[], from: number, target: Uint8Array): void {
  const buffer = NativeBuffer!.from(target.buffer, target.byteOffset, target.length);
  const end = from + target.length;
  /** Copies what `target` needs of the output from `start` to `stop`, which lies in `source` from `offset` on. */
  function copy(source: Span['source'], offset: number, start: number, stop: number): void {
    const first = Math.max(from, start);
    const count = Math.min(end, stop) - first;
    if (count <= 0) return;
    const at = offset + first - start;
    if (typeof source === 'string') buffer.write(source.slice(at, at + count), first - from, count, 'latin1');
    // Unlike `set`, this copies into shared memory at full speed, however the two are aligned.
    else buffer.fill(source.subarray(at, at + count), first - from, first - from + count);
  }

  let position = 0;
  let spanBytes = 0;
  for (const { start, size, source } of spans) {
    copy(bytes, position - spanBytes, position, start);
    copy(source, 0, start, start + size);
    position = start + size;
    spanBytes += size;
  }
  copy(bytes, position - spanBytes, position, end);
}
