// The rows for buffers, and for views of them.
import { NativeBuffer } from '../native-buffer.ts';
import { Attached, builtIn, inSharedMemory, type Route, type Row, Unsendable } from './row.ts';

type View = ArrayBufferView & { readonly [Symbol.toStringTag]: string; readonly length?: number };
type ViewClass = new (buffer: ArrayBufferLike, byteOffset: number, length?: number) => View;

export const isShared: (value: object) => boolean = builtIn('SharedArrayBuffer');

const isAttached = (buffer: ArrayBufferLike, route: Route): boolean =>
  route.attachesBuffers || route.transfer?.has(buffer) === true;

/** Memory that has been transferred, or has shrunk away, passes for empty until it is used. */
function lostMemory(value: ArrayBuffer | View): Unsendable | undefined {
  try {
    if (!ArrayBuffer.isView(value)) new Uint8Array(value, 0, 0);
    else if (value.byteLength === 0) (value as Partial<Uint8Array>).at?.(0);
    return undefined;
  } catch {
    return new Unsendable(value, 'memory that is gone', 'as its ArrayBuffer was transferred or has shrunk.');
  }
}

export const SHARED_BUFFER: Row<SharedArrayBuffer> = {
  is: isShared,
  parts: (buffer, route) => (route.hasPort ? [new Attached(buffer)] : inSharedMemory(buffer)),
  make: ([buffer]) => buffer as SharedArrayBuffer,
};

export const ARRAY_BUFFER: Row<ArrayBuffer> = {
  is: builtIn('ArrayBuffer'),
  parts(buffer, route) {
    const lost = buffer.byteLength === 0 && lostMemory(buffer);
    if (lost) return lost;
    if (isAttached(buffer, route)) return [new Attached(buffer)];
    return buffer.resizable ? [new Uint8Array(buffer), buffer.maxByteLength] : [new Uint8Array(buffer)];
  },
  make(parts) {
    const [buffer, maxByteLength] = parts as [ArrayBuffer, number?];
    if (maxByteLength === undefined) return buffer;
    const resizable = new ArrayBuffer(buffer.byteLength, { maxByteLength });
    new Uint8Array(resizable).set(new Uint8Array(buffer));
    return resizable;
  },
};

/** Node cuts small Buffers from a pool, whose other bytes are other people's. It cannot be told from a buffer of its size. */
const poolSize = (): number | undefined => NativeBuffer?.allocUnsafe(1).buffer.byteLength;
/** A program may change the size, and keep Buffers from before. */
const firstPoolSize = poolSize();

export const isPooled = (view: ArrayBufferView): boolean =>
  NativeBuffer?.isBuffer(view) === true &&
  view.byteLength < view.buffer.byteLength &&
  (view.buffer.byteLength === firstPoolSize || view.buffer.byteLength === poolSize()) &&
  !isShared(view.buffer);

/** Whether the view's length follows that of its buffer. Only resizing the buffer shows it, so a copy is resized. */
function followsBuffer(view: View): boolean {
  if (!(view.buffer as ArrayBuffer).resizable) return false;
  const copy = structuredClone(view);
  const buffer = copy.buffer as ArrayBuffer;
  buffer.resize(view.byteLength === 0 ? buffer.maxByteLength : view.byteOffset);
  return view.byteLength === 0 ? copy.byteLength > 0 : !lostMemory(copy);
}

export const VIEW: Row<View> = {
  is: ArrayBuffer.isView,
  parts(view, route) {
    const lost = lostMemory(view);
    if (lost) return lost;
    const { buffer, byteOffset, byteLength } = view;
    const type = NativeBuffer?.isBuffer(view) ? 'Buffer' : view[Symbol.toStringTag];
    if (isPooled(view)) return [type, view, 0, byteLength];
    if (isShared(buffer) && !route.hasPort) return inSharedMemory(view);
    if (isShared(buffer) || isAttached(buffer, route)) return [type, new Attached(view)];
    return [type, buffer, byteOffset, followsBuffer(view) ? undefined : (view.length ?? byteLength)];
  },
  make(parts) {
    const [type, memory, byteOffset, length] = parts as [string, ArrayBuffer | View, number, number?];
    if (ArrayBuffer.isView(memory)) {
      return type === 'Buffer' && NativeBuffer
        ? NativeBuffer.from(memory.buffer, memory.byteOffset, memory.byteLength)
        : memory;
    }
    if (type === 'Buffer' && NativeBuffer) return NativeBuffer.from(memory, byteOffset, length);
    const Class = (globalThis as Record<string, unknown>)[type === 'Buffer' ? 'Uint8Array' : type] as ViewClass;
    return new Class(memory, byteOffset, length);
  },
};
