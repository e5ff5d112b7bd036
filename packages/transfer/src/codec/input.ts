import { NativeBuffer } from '../native-buffer.ts';
import { copyOf } from './copy.ts';
import { LATIN1, SHORT } from './format.ts';

/** Engines keep a string up to this long in one piece when it is built by `+`. */
const TINY = 12;

/** Messages repeat their keys, and a string that has been a key before is far quicker to use as one than a new one is. */
const recentKeys: string[] = new Array(512).fill('');

/** Reads what an `Output` wrote. */
export class Input {
  readonly bytes: Uint8Array;
  at = 0;
  readonly #view: DataView;
  readonly #text: Buffer | undefined;

  constructor(buffer: ArrayBufferLike) {
    this.bytes = new Uint8Array(buffer);
    this.#view = new DataView(buffer);
    this.#text = NativeBuffer?.from(buffer);
  }

  byte(): number {
    return this.bytes[this.at++]!;
  }

  count(): number {
    let byte = this.byte();
    if (byte < 0x80) return byte;
    let value = byte & 0x7f;
    for (let shift = 7; byte > 0x7f; shift += 7) {
      byte = this.byte();
      value |= (byte & 0x7f) << shift;
    }
    return value >>> 0;
  }

  double(): number {
    this.at += 8;
    return this.#view.getFloat64(this.at - 8, true);
  }

  raw(): ArrayBuffer {
    const length = this.count();
    const padding = length > SHORT ? this.byte() : 0;
    this.at += padding + length;
    return copyOf(this.bytes, this.at - length, this.at);
  }

  string(tag: number): string {
    const length = this.count();
    const start = this.at;
    this.at += tag === LATIN1 ? length : 2 * length;
    if (tag === LATIN1 && length <= TINY) return this.#tinyString(start, this.at);
    if (this.#text) return this.#text.toString(tag === LATIN1 ? 'latin1' : 'utf16le', start, this.at);
    let text = '';
    for (let i = 0; i < length; i++) {
      text += String.fromCharCode(tag === LATIN1 ? this.bytes[start + i]! : this.#view.getUint16(start + 2 * i, true));
    }
    return text;
  }

  /** A string with its tag, which is likely to have been read before. */
  key(): string {
    const { bytes } = this;
    const tag = this.byte();
    const length = bytes[this.at]!;
    if (tag !== LATIN1 || length === 0 || length > SHORT) return this.string(tag);
    const start = this.at + 1;
    const entry =
      Math.imul(
        ((bytes[start]! * 31 + bytes[start + (length >> 1)]!) * 31 + bytes[start + length - 1]!) * 31 + length,
        0x9e3779b1,
      ) >>> 23;
    const recent = recentKeys[entry]!;
    let same = 0;
    if (recent.length === length) while (same < length && recent.charCodeAt(same) === bytes[start + same]) same++;
    if (same === length) this.at = start + length;
    else recentKeys[entry] = this.string(tag);
    return recentKeys[entry]!;
  }

  #tinyString(start: number, end: number): string {
    const { bytes } = this;
    let text = '';
    let at = start;
    for (; at + 4 <= end; at += 4)
      text += String.fromCharCode(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!, bytes[at + 3]!);
    if (end - at === 3) return text + String.fromCharCode(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!);
    if (end - at === 2) return text + String.fromCharCode(bytes[at]!, bytes[at + 1]!);
    return end === at ? text : text + String.fromCharCode(bytes[at]!);
  }
}
