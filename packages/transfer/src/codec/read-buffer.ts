import type { Words } from '@heddle/native/internal';
import { MOST_KEPT_BYTES } from './format.ts';
import { Reader } from './reader.ts';

/** A stored value is copied here, to be decoded where no other thread can change it. */
export class ReadBuffer {
  readonly words: Int32Array;
  readonly #reader: Reader;

  constructor(length: number) {
    this.words = new Int32Array(length);
    this.#reader = new Reader(this.words.buffer);
  }

  /** Decodes the value that has been copied here from the object in `source`. */
  decode(source: Words): unknown {
    return this.#reader.read(0, undefined, source.domain !== undefined);
  }
}

let kept = new ReadBuffer(4096);

/** A buffer of at least `length` words, which the next call may give again. */
export function readBufferFor(length: number): ReadBuffer {
  if (length <= kept.words.length) return kept;
  if (4 * length > MOST_KEPT_BYTES) return new ReadBuffer(length);
  kept = new ReadBuffer(Math.min(2 * length, MOST_KEPT_BYTES / 4));
  return kept;
}
