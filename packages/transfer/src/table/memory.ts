// The rows for buffers, and for views of them.
import { NativeBuffer } from '../native-buffer.ts';
import { Attached, builtIn, damaged, getterOf, inSharedMemory, type Route, type Row, Unsendable } from './row.ts';

type View = ArrayBufferView;

interface ViewClass {
  new (buffer: ArrayBufferLike, byteOffset: number, length?: number): View;
  readonly BYTES_PER_ELEMENT?: number;
}

export const isShared: (value: object) => boolean = builtIn('SharedArrayBuffer');

// A subclass may override any member, so these read buffers and views through the built-in classes' own.
const sizeOf = getterOf<number>(ArrayBuffer.prototype, 'byteLength');
const isResizable = getterOf<boolean | undefined>(ArrayBuffer.prototype, 'resizable');
const maxSizeOf = getterOf<number>(ArrayBuffer.prototype, 'maxByteLength');
const TYPED_ARRAY: Uint8Array = Object.getPrototypeOf(Uint8Array.prototype);
/** It gives `undefined` for a `DataView`. */
const typeOf = getterOf<string | undefined>(TYPED_ARRAY, Symbol.toStringTag);

const gettersOf = (prototype: object, lengthKey: string) => ({
  buffer: getterOf<ArrayBuffer>(prototype, 'buffer'),
  byteOffset: getterOf<number>(prototype, 'byteOffset'),
  length: getterOf<number>(prototype, lengthKey),
});
const OF_TYPED_ARRAY = gettersOf(TYPED_ARRAY, 'length');
const OF_DATA_VIEW = gettersOf(DataView.prototype, 'byteLength');

/** Where a view lies. Its `length` is in elements. */
interface Extent {
  readonly type: string;
  readonly buffer: ArrayBuffer;
  readonly byteOffset: number;
  readonly length: number;
}

/** Gives nothing if the view's memory has been transferred or has shrunk away. A typed array then passes for empty. */
function extentOf(view: ArrayBufferView): Extent | undefined {
  const type = typeOf(view);
  const read = type ? OF_TYPED_ARRAY : OF_DATA_VIEW;
  try {
    const length = read.length(view);
    if (length === 0 && type) TYPED_ARRAY.at.call(view, 0);
    return { type: type ?? 'DataView', buffer: read.buffer(view), byteOffset: read.byteOffset(view), length };
  } catch {
    return undefined;
  }
}

/** The name may come from another program, and must not reach a class such as `Function`. */
function classOf(type: string): ViewClass {
  if (typeof type !== 'string' || !/^(DataView|\w+Array)$/.test(type)) throw damaged();
  return (globalThis as Record<string, unknown>)[type] as ViewClass;
}

const isAttached = (buffer: ArrayBufferLike, route: Route): boolean =>
  route.attachesBuffers || route.transfer?.has(buffer) === true;

const lostMemory = (value: object): Unsendable =>
  new Unsendable(value, 'memory that is gone', 'as its ArrayBuffer was transferred or has shrunk.');

function bytesOf(buffer: ArrayBuffer): Uint8Array | undefined {
  try {
    return new Uint8Array(buffer, 0, sizeOf(buffer));
  } catch {
    return undefined;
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
    const bytes = bytesOf(buffer);
    if (!bytes) return lostMemory(buffer);
    if (isAttached(buffer, route)) return [new Attached(buffer)];
    return isResizable(buffer) ? [bytes, maxSizeOf(buffer)] : [bytes];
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

export function isPooled(view: ArrayBufferView, extent = extentOf(view)): boolean {
  if (!extent || !NativeBuffer?.isBuffer(view) || isShared(extent.buffer)) return false;
  const size = sizeOf(extent.buffer);
  return extent.length < size && (size === firstPoolSize || size === poolSize());
}

/**
 * Whether the view's length follows that of its buffer. Only resizing the buffer shows it, so the buffer is resized by
 * one element and put back as it was. No other code can run in between.
 */
function followsBuffer(view: View, { type, buffer, byteOffset, length }: Extent): boolean {
  if (!isResizable(buffer)) return false;
  const step = classOf(type).BYTES_PER_ELEMENT ?? 1;
  const size = sizeOf(buffer);
  const end = byteOffset + step * length;
  const canGrow = end + step <= maxSizeOf(buffer);
  if (end + step <= size || (!canGrow && length === 0)) return false;

  const probe = canGrow ? end + step : end - step;
  const cut = new Uint8Array(buffer, Math.min(probe, size)).slice();
  ArrayBuffer.prototype.resize.call(buffer, probe);
  const follows = extentOf(view)?.length === length + (canGrow ? 1 : -1);
  ArrayBuffer.prototype.resize.call(buffer, size);
  new Uint8Array(buffer).set(cut, size - cut.length);
  return follows;
}

export const VIEW: Row<View> = {
  is: ArrayBuffer.isView,
  parts(view, route) {
    const extent = extentOf(view);
    if (!extent) return lostMemory(view);
    const { buffer, byteOffset, length } = extent;
    const type = NativeBuffer?.isBuffer(view) ? 'Buffer' : extent.type;
    if (isPooled(view, extent)) return [type, new Uint8Array(buffer, byteOffset, length), 0, length];
    if (isShared(buffer) && !route.hasPort) return inSharedMemory(view);
    if (isShared(buffer) || isAttached(buffer, route)) return [type, new Attached(view)];
    return [type, buffer, byteOffset, followsBuffer(view, extent) ? undefined : length];
  },
  make(parts) {
    const [type, memory, byteOffset, length] = parts as [string, ArrayBuffer | View, number, number?];
    if (ArrayBuffer.isView(memory)) {
      return type === 'Buffer' && NativeBuffer
        ? NativeBuffer.from(memory.buffer, memory.byteOffset, memory.byteLength)
        : memory;
    }
    if (type === 'Buffer' && NativeBuffer) return NativeBuffer.from(memory, byteOffset, length);
    return new (classOf(type === 'Buffer' ? 'Uint8Array' : type))(memory, byteOffset, length);
  },
};
