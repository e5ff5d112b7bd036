// What deep equality compares of a Bytes, and what a deep copy is made from.

import { lazyContents } from '@heddle/common/contents';
import { NativeBuffer } from './host.ts';
import { viewOf } from './memory.ts';
import { parseHex } from './radix.ts';

interface Source {
  readonly length: number;
  toHex(): string;
  toUint8Array(): Uint8Array;
}

export interface Contents {
  value: string | Uint8Array;
}

/** Hex reads best in a failed assertion. Past this size nobody reads it, and it may not fit in a string. */
const MAX_HEX_BYTES = 2 ** 20;

export const contentsOf: (source: Source) => object = lazyContents((source: Source) => {
  if (source.length <= MAX_HEX_BYTES) return source.toHex();
  const copy = source.toUint8Array();
  // lodash takes a Buffer whole, and any other typed array key by key.
  return NativeBuffer?.from(copy.buffer) ?? copy;
});

export const memoryOf = ({ value }: Contents): Uint8Array =>
  typeof value === 'string' ? parseHex(value) : viewOf(value);
