import { checkByte, tagOf } from './arguments.ts';
import { allocateShared } from './shared-memory.ts';

export const isUint8Array = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';

export const isSharedBuffer = (value: unknown): value is SharedArrayBuffer => tagOf(value) === 'SharedArrayBuffer';

export const isBuffer = (value: unknown): value is ArrayBufferLike =>
  tagOf(value) === 'ArrayBuffer' || isSharedBuffer(value);

/** Whether the value is memory: a buffer, or a view of one. */
export const isMemory = (value: unknown): value is ArrayBufferLike | ArrayBufferView =>
  ArrayBuffer.isView(value) || isBuffer(value);

export const memoryGone = (): TypeError =>
  new TypeError('The memory is gone: its ArrayBuffer was detached (taken or transferred) or has shrunk');

/** A new view of exactly the source's bytes, whose length never follows a buffer that grows. */
export function viewOf(source: ArrayBufferLike | ArrayBufferView): Uint8Array {
  try {
    if (!ArrayBuffer.isView(source)) return new Uint8Array(source, 0, source.byteLength);
    // A typed array that has lost its memory passes for an empty one, until one of its methods is called.
    if (source.byteLength === 0) (source as Partial<Uint8Array>).at?.(0);
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  } catch {
    throw memoryGone();
  }
}

export function copyOfNumbers(numbers: Iterable<unknown>): Uint8Array {
  let memory = new Uint8Array(64);
  let length = 0;
  for (const value of numbers) {
    if (length === memory.length) {
      const larger = new Uint8Array(2 * length);
      larger.set(memory);
      memory = larger;
    }
    // The name is built only for a value that is about to be refused.
    const isByte = typeof value === 'number' && (value & 0xff) === value;
    memory[length] = isByte ? value : checkByte(`The value at index ${length}`, value);
    length++;
  }
  return memory.slice(0, length);
}

/** The view's bytes in memory that nothing else can reach: moved if they fill a detachable buffer, else copied. */
export function seize(view: Uint8Array): Uint8Array {
  const { buffer } = view;
  if (view.length === buffer.byteLength && !isSharedBuffer(buffer)) {
    try {
      // Not ArrayBuffer's own `transfer`, which would detach Node's Buffer pool.
      return viewOf(structuredClone(buffer, { transfer: [buffer] }));
    } catch {
      // The buffer belongs to the runtime, as that pool and WebAssembly's memory do.
    }
  }
  return view.slice();
}

export function copyToShared(view: Uint8Array): Uint8Array {
  if (typeof SharedArrayBuffer === 'undefined') {
    throw new TypeError(
      'There is no shared memory here: serve the page with "Cross-Origin-Opener-Policy: same-origin" and ' +
        '"Cross-Origin-Embedder-Policy: require-corp"',
    );
  }
  const shared = allocateShared(view.length);
  shared.set(view);
  return shared;
}
