import { constants } from 'node:buffer';
import type { PathLike, Stats } from 'node:fs';
import { warnOfUnknown } from '@heddle/common/options';
import { allocateShared } from './shared-memory.ts';

/** Options of `readBytes` and `readBytesSync`. */
export interface ReadOptions {
  /**
   * A longer file is a RangeError. The default is 4 GiB. `Infinity` allows all that the runtime's arrays can hold, which
   * on Node 20 is no more than that.
   */
  maxBytes?: number;
}

const DEFAULT_MAX_BYTES = 2 ** 32;
/** One read takes less than 2 GiB. */
const MAX_READ = 2 ** 30;
const FIRST_SPARE = 2 ** 13;
const MAX_SPARE = 2 ** 24;

export function limitOf(options: ReadOptions = {}): number {
  if (typeof options !== 'object' || options === null) throw new TypeError('The options must be an object');
  warnOfUnknown(options, ['maxBytes']);
  const { maxBytes = DEFAULT_MAX_BYTES } = options;
  if (typeof maxBytes !== 'number') throw new TypeError(`maxBytes must be a number, not ${typeof maxBytes}`);
  if (!(maxBytes >= 0)) throw new RangeError(`maxBytes must be 0 or more, not ${maxBytes}`);
  return Math.min(maxBytes, constants.MAX_LENGTH);
}

/**
 * The memory that a file is read into. Its size by `stat` is only a guess, since /proc says 0, /sys says 4096 and any
 * file may change: the file ends when a read returns nothing. The first chunk is shared and of the guessed size, so
 * that a right guess needs no copy.
 */
export class Intake {
  readonly #path: PathLike;
  readonly #limit: number;
  /** All are full but the last. */
  readonly #chunks: Uint8Array[];
  #usedOfLast = 0;
  #length = 0;

  constructor(path: PathLike, stats: Stats, limit: number) {
    this.#path = path;
    this.#limit = limit;
    const guess = stats.isFile() ? stats.size : 0;
    this.#check(guess);
    this.#chunks = [allocateShared(guess)];
  }

  /** Where the next read goes. Never empty. */
  space(): Uint8Array {
    if (this.#usedOfLast === this.#chunks.at(-1)!.length) {
      this.#chunks.push(new Uint8Array(Math.min(FIRST_SPARE * 2 ** (this.#chunks.length - 1), MAX_SPARE)));
      this.#usedOfLast = 0;
    }
    return this.#chunks.at(-1)!.subarray(this.#usedOfLast, this.#usedOfLast + MAX_READ);
  }

  /** Counts what a read put there, and tells whether to read again. */
  add(count: number): boolean {
    this.#usedOfLast += count;
    this.#length += count;
    this.#check(this.#length);
    return count > 0;
  }

  /** All that was read, in shared memory of exactly that size. */
  finish(): Uint8Array {
    if (this.#chunks[0]!.length === this.#length) return this.#chunks[0]!;
    const whole = allocateShared(this.#length);
    let offset = 0;
    for (const chunk of this.#chunks) {
      const part = chunk.subarray(0, this.#length - offset);
      whole.set(part, offset);
      offset += part.length;
    }
    return whole;
  }

  #check(length: number): void {
    if (length <= this.#limit) return;
    const limit = this.#limit === constants.MAX_LENGTH ? 'the most that this runtime can hold' : 'maxBytes';
    throw new RangeError(`${this.#path} holds more than ${this.#limit} bytes (${limit}): read it as a stream`);
  }
}
