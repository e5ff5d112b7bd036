import { NativeBuffer } from '../native-buffer.ts';
import { LATIN1, SHORT, UTF16 } from './format.ts';

const FIRST_SIZE = 8192;
const WIDE = /[^\0-\xff]/;
/** From this many bytes, a buffer or a string is worth copying straight to where the value is going. */
const LONG = 16_384;

/** A long buffer, or a string of single bytes, that belongs in the output at `start` and has not been copied there. */
export interface Span {
  readonly start: number;
  readonly size: number;
  readonly source: Uint8Array | string;
}

/** Bytes that grow at the end. The whole output is `bytes` with the `spans` put in between them. */
export class Output {
  bytes!: Uint8Array;
  /** The same memory, with a whole number of words. */
  words!: Int32Array;
  /** How many of `bytes` are written. */
  size = 0;
  spans: Span[] | undefined;
  spanBytes = 0;
  #leavesSpans = false;
  #view!: DataView;
  #text: Buffer | undefined;

  constructor() {
    this.#use(new ArrayBuffer(FIRST_SIZE));
  }

  /** Empties it. With `leavesSpans`, the caller promises that the buffers it writes will stay until they have been copied. */
  reset(leavesSpans: boolean): void {
    this.size = this.spanBytes = 0;
    this.spans = undefined;
    this.#leavesSpans = leavesSpans && NativeBuffer !== undefined;
  }

  /** Makes room for `count` more bytes, and for a tag and a number after them. */
  reserve(count: number): void {
    if (this.size + count + 16 > this.bytes.length) this.#grow(this.size + count + 16);
  }

  /** These three need no `reserve` of their own, once after each. */
  byte(value: number): void {
    this.bytes[this.size++] = value;
  }

  count(value: number): void {
    const { bytes } = this;
    let { size } = this;
    let rest = value;
    for (; rest > 0x7f; rest >>>= 7) bytes[size++] = rest | 0x80;
    bytes[size++] = rest;
    this.size = size;
  }

  double(value: number): void {
    this.#view.setFloat64(this.size, value, true);
    this.size += 8;
  }

  raw(source: Uint8Array): void {
    this.reserve(16);
    this.count(source.length);
    if (source.length > SHORT) {
      const padding = -(this.size + this.spanBytes + 1) & 7;
      this.byte(padding);
      this.size += padding;
    }
    if (this.#leave(source)) return;
    this.reserve(source.length);
    this.bytes.set(source, this.size);
    this.size += source.length;
  }

  string(text: string): void {
    const { length } = text;
    if (length > SHORT && this.#text) {
      this.#longString(text);
      return;
    }
    this.reserve(2 * length + 8);
    const { bytes, size: start } = this;
    this.byte(LATIN1);
    this.count(length);
    let { size } = this;
    let allBits = 0;
    for (let i = 0; i < length; i++) {
      const unit = text.charCodeAt(i);
      allBits |= unit;
      bytes[size++] = unit;
    }
    if (allBits > 0xff) {
      bytes[start] = UTF16;
      size = this.size;
      for (let i = 0; i < length; i++, size += 2) this.#view.setUint16(size, text.charCodeAt(i), true);
    }
    this.size = size;
  }

  /** V8 answers the test at once for a string that it keeps in single bytes. */
  #longString(text: string): void {
    const isWide = WIDE.test(text);
    const count = isWide ? 2 * text.length : text.length;
    this.reserve(8);
    this.byte(isWide ? UTF16 : LATIN1);
    this.count(text.length);
    if (!isWide && this.#leave(text)) return;
    this.reserve(count);
    this.size += this.#text!.write(text, this.size, count, isWide ? 'utf16le' : 'latin1');
  }

  /** Makes a span of `source`, if it is long enough. */
  #leave(source: Span['source']): boolean {
    const size = source.length;
    if (size < LONG || !this.#leavesSpans) return false;
    this.spans ??= [];
    this.spans.push({ start: this.size + this.spanBytes, size, source });
    this.spanBytes += size;
    return true;
  }

  #grow(needed: number): void {
    const written = this.bytes.subarray(0, this.size);
    this.#use(new ArrayBuffer(8 * Math.ceil(Math.max(needed + FIRST_SIZE, 2 * this.bytes.length) / 8)));
    this.bytes.set(written);
  }

  #use(buffer: ArrayBuffer): void {
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.#view = new DataView(buffer);
    this.#text = NativeBuffer?.from(buffer);
  }
}
