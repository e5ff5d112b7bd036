// A key of a map, a cache or a keyed lock. Whatever its kind, it becomes bytes that sort as it does. They are kept as
// big-endian words with the top bit flipped, which makes a comparison of signed words one of four bytes.

import { copyWords, type WordSource } from './copy.ts';
import { show } from './show.ts';

/** What this file needs of `@heddle/bytes`, which it cannot import, since that package is built from this one. */
export interface ByteString {
  unsafeView(): Uint8Array;
}

export interface BytesClass<B extends ByteString> {
  from(source: Uint8Array): B;
  [Symbol.hasInstance](value: unknown): boolean;
}

const NUMBERS = 1;
const STRINGS = 2;
const BYTES = 3;
export const KIND_NAMES: readonly string[] = ['', 'numbers', 'strings', 'Bytes'];

const SIGN = 1 << 31;
const USUAL_BYTES = 1024;

export const wordsIn = (size: number): number => (size + 3) >> 2;

/** A buffer for one key. */
export class Key<B extends ByteString = ByteString> implements WordSource {
  kind = 0;
  /** In bytes. */
  size = 0;
  /** Zero bytes fill the last word, and at least the first two. */
  words!: Int32Array;
  #bytes!: Uint8Array;
  #view!: DataView;
  readonly #Bytes: BytesClass<B>;

  constructor(Bytes: BytesClass<B>) {
    this.#Bytes = Bytes;
    this.#use(USUAL_BYTES);
  }

  /** In words. */
  get length(): number {
    return wordsIn(this.size);
  }

  copyTo(target: Int32Array, to: number, from: number, count: number): void {
    copyWords(this.words, from, target, to, count);
  }

  /** Forgets what it holds. The room that a long key took goes with the next short one. */
  reserve(size: number): void {
    const needed = Math.max(USUAL_BYTES, size + 8);
    if (needed > this.#bytes.length || 4 * needed < this.#bytes.length) this.#use(needed);
  }

  /** @throws `TypeError` for what is no key. `name` is what the message calls it. */
  kindOf(key: unknown, name = 'key'): number {
    if (typeof key === 'string') return STRINGS;
    if (typeof key === 'number' && !Number.isNaN(key)) return NUMBERS;
    if (key instanceof this.#Bytes) return BYTES;
    throw new TypeError(`${name} must be a string, a number or a Bytes, not ${show(key)}`);
  }

  encode(key: unknown): this {
    this.kind = this.kindOf(key);
    if (typeof key === 'string') this.size = this.#writeString(key);
    else if (typeof key === 'number') this.size = this.#writeNumber(key);
    else this.size = this.#writeBytes((key as B).unsafeView());

    const { words, size } = this;
    const view = this.#view;
    view.setFloat64(size, 0);
    for (let i = Math.max(2, wordsIn(size)); i-- > 0; ) words[i] = view.getInt32(4 * i) ^ SIGN;
    return this;
  }

  /** The key whose words have been put here. It uses them up. */
  decode(kind: number, size: number): string | number | B {
    const { words } = this;
    for (let i = wordsIn(size); i-- > 0; ) this.#view.setInt32(4 * i, words[i]! ^ SIGN);
    if (kind === STRINGS) return this.#readString(size);
    return kind === NUMBERS ? this.#readNumber() : this.#Bytes.from(this.#bytes.subarray(0, size));
  }

  /** Strings sort by code unit, which UTF-8 does not. A unit is one, two or three bytes, and the first says which. */
  #writeString(text: string): number {
    this.reserve(3 * text.length);
    const bytes = this.#bytes;
    let size = 0;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit >= 0x4000) {
        bytes[size++] = 0xc0;
        bytes[size++] = unit >> 8;
      } else if (unit >= 0x80) {
        bytes[size++] = 0x80 | (unit >> 8);
      }
      bytes[size++] = unit;
    }
    return size;
  }

  #readString(size: number): string {
    const bytes = this.#bytes;
    let text = '';
    for (let at = 0; at < size; ) {
      let unit = bytes[at++]!;
      if (unit >= 0x80) unit = ((unit === 0xc0 ? bytes[at++]! : unit & 0x3f) << 8) | bytes[at++]!;
      text += String.fromCharCode(unit);
    }
    return text;
  }

  /** A float's bits sort as it does once the sign is flipped, and for a negative one all the others too. */
  #writeNumber(number: number): number {
    this.#view.setFloat64(0, number === 0 ? 0 : number);
    this.#flip(number < 0);
    return 8;
  }

  #readNumber(): number {
    this.#flip(this.#bytes[0]! < 0x80);
    return this.#view.getFloat64(0);
  }

  #flip(isNegative: boolean): void {
    const view = this.#view;
    view.setInt32(0, view.getInt32(0) ^ (isNegative ? -1 : SIGN));
    if (isNegative) view.setInt32(4, ~view.getInt32(4));
  }

  #writeBytes(source: Uint8Array): number {
    this.reserve(source.length);
    this.#bytes.set(source);
    return source.length;
  }

  #use(size: number): void {
    this.words = new Int32Array(wordsIn(size));
    this.#bytes = new Uint8Array(this.words.buffer);
    this.#view = new DataView(this.words.buffer);
  }
}
