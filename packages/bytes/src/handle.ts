import { isBuffer, isSharedBuffer, viewOf } from './memory.ts';
import { count, idOf } from './shared-memory.ts';

const LAYOUT = 1;

declare const opaque: unique symbol;

/** Plain data that stands for a `Bytes` in `postMessage` or `workerData`. Open it with `Bytes.fromHandle`. */
export interface BytesHandle {
  /** The class that opens it. */
  readonly heddle: 'Bytes';
  /** Never set: it keeps other objects from passing for a handle. */
  readonly [opaque]: never;
}

/** A buffer and a range, not a view: a serializer may hand a view back as part of a buffer of its own. */
interface Insides {
  heddle: 'Bytes';
  layout: number;
  buffer: ArrayBufferLike;
  bufferId: number;
  byteOffset: number;
  length: number;
}

/** The handle carries the whole of the view's buffer. */
export function makeHandle({ buffer, byteOffset, length }: Uint8Array): BytesHandle {
  const insides: Insides = { heddle: 'Bytes', layout: LAYOUT, buffer, bufferId: idOf(buffer), byteOffset, length };
  return insides as unknown as BytesHandle;
}

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

export function openHandle(handle: unknown): Uint8Array {
  const { heddle, layout, buffer, bufferId, byteOffset, length } = Object(handle) as Record<keyof Insides, unknown>;
  if (heddle !== 'Bytes') {
    const other = typeof heddle === 'string' ? `, not a ${heddle} handle` : '';
    throw new TypeError(`Bytes.fromHandle needs the result of bytes.toHandle()${other}`);
  }
  if (layout !== LAYOUT) {
    throw new TypeError(
      `The Bytes handle has layout ${String(layout)}, not ${LAYOUT}: use one version of @heddle/bytes on both sides`,
    );
  }
  if (!isBuffer(buffer) || !isCount(byteOffset) || !isCount(length) || byteOffset + length > buffer.byteLength) {
    throw new TypeError('The Bytes handle is damaged: send it whole, by structured clone and not as JSON');
  }
  const view = viewOf(buffer).subarray(byteOffset, byteOffset + length);
  // Whoever keeps the handle can still write to its buffer.
  if (!isSharedBuffer(buffer)) return view.slice();
  if (typeof bufferId === 'number') count(buffer, bufferId);
  return view;
}
