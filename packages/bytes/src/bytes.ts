import { isInstance } from '@heddle/common/brand';
import { copiesThrough, Revivable } from '@heddle/common/copies';
import { crossesByHandle } from '@heddle/common/crossing';
import { INSPECT } from '@heddle/common/inspect';
import {
  checkByte,
  checkInteger,
  checkOptions,
  clampIndex,
  ignore,
  isCallback,
  resolveIndex,
  wrongType,
} from './arguments.ts';
import { indexed, toPrimitive } from './coercion.ts';
import { type Contents, contentsOf, memoryOf } from './contents.ts';
import { type BytesHandle, makeHandle, openHandle } from './handle.ts';
import { glibHash } from './hash.ts';
import { copyToShared, isMemory, isSharedBuffer, isUint8Array, memoryGone, seize, viewOf } from './memory.ts';
import { type FromBase64Options, formatBase64, parseBase64, parseHex, type ToBase64Options } from './radix.ts';
import { compareRuns, compareViews, findInView, SHORT } from './search.ts';
import { copyOf, isIterable } from './source.ts';
import { decode, encode, encodeUtf8, isEncoding, nameOf } from './text.ts';

/** What `Bytes.from` copies: text as UTF-8, a buffer or view as its raw bytes, or numbers from 0 to 255. */
export type BytesSource = string | ArrayBufferLike | ArrayBufferView | Iterable<number>;

/** A run of bytes to look for or to join. A string stands for its UTF-8. */
export type BytesLike = Bytes | Uint8Array | string;

/** Options of `Bytes.wrap`. */
export interface WrapOptions {
  /**
   * Called once, some time after the bytes and all their slices are collected; perhaps never, if the thread ends
   * first. It must not refer to the Bytes, or they are never collected.
   */
  onFree?: () => void;
}

const BRAND = Symbol.for('heddle.Bytes');
const INTERNAL = Symbol();
const INSPECTED_BYTES = 50;

let loans: FinalizationRegistry<() => void> | undefined;
const sharedCopies = new WeakMap<Bytes, Bytes>();

/**
 * An immutable run of bytes: GLib's GBytes. A slice costs one small object and keeps its parent's memory alive. Only
 * `unsafeView` and the handle of shared bytes expose that memory.
 */
export class Bytes extends Revivable {
  /** Never a view that the user holds. Only `#view` changes it, and `#start` with it. */
  #memory: Uint8Array;
  #start: number;
  readonly #length: number;
  /** Stands for memory wrapped with `onFree`. Every slice holds it, and its collection ends the loan. */
  readonly #loan: object | undefined;
  // biome-ignore lint/correctness/noUnusedPrivateClassMembers: deep comparisons read it; see contents.ts
  private readonly contents: object = contentsOf(this);

  private constructor(key: symbol, memory: Uint8Array, start: number, length: number, loan?: object, blank?: object) {
    super(blank);
    if (key !== INTERNAL) throw new TypeError('Bytes has no public constructor: use Bytes.from, take or wrap');
    this.#memory = memory;
    this.#start = start;
    this.#length = length;
    this.#loan = loan;
  }

  static #of(memory: Uint8Array, loan?: object): Bytes {
    return new Bytes(INTERNAL, memory, 0, memory.length, loan);
  }

  /**
   * Copies the source, a Bytes included, into memory of its own.
   * @throws RangeError for a number that is not an integer from 0 to 255; TypeError for a detached buffer.
   */
  static from(source: BytesSource): Bytes;
  /**
   * Encodes text in one of Buffer's encodings.
   * @throws RangeError for bad hex or base64, as `fromHex` and `fromBase64` do.
   */
  static from(text: string, encoding: string | undefined): Bytes;
  /**
   * Copies part of a buffer: by default, all that follows `byteOffset`.
   * @throws RangeError unless the part lies within it.
   */
  static from(buffer: ArrayBufferLike, byteOffset: number | undefined, length?: number): Bytes;
  /** As a callback, in `list.map(Bytes.from)`, it copies each source and ignores the other arguments. */
  static from(source: BytesSource): Bytes;
  static from(this: unknown, source: BytesSource, how?: unknown, length?: unknown): Bytes {
    const memory = source instanceof Bytes ? source.unsafeView() : source;
    // biome-ignore lint/complexity/noThisInStatic: a callback has none
    return Bytes.#of(isCallback(this, how, length) ? copyOf(memory) : copyOf(memory, how, length));
  }

  /**
   * Takes the source over; treat it as gone. A whole, detachable buffer is detached in O(1). Anything else, such as
   * part of a buffer, a pooled Buffer or shared memory, is copied.
   */
  static take(source: ArrayBufferLike | ArrayBufferView): Bytes {
    if (!isMemory(source)) throw wrongType('The source', 'an ArrayBuffer or a view', source);
    return Bytes.#of(seize(viewOf(source)));
  }

  /**
   * Uses the source's memory with no copy. The caller promises not to write to it. If its buffer is later detached or
   * shrinks, reading the bytes is a TypeError.
   */
  static wrap(source: ArrayBufferLike | ArrayBufferView, options: WrapOptions = {}): Bytes {
    if (!isMemory(source)) throw wrongType('The source', 'an ArrayBuffer or a view', source);
    checkOptions(options, ['onFree']);
    const { onFree } = options;
    const memory = viewOf(source);
    if (onFree === undefined) return Bytes.#of(memory);
    if (typeof onFree !== 'function') throw wrongType('onFree', 'a function', onFree);

    const loan = {};
    loans ??= new FinalizationRegistry((free) => free());
    loans.register(loan, onFree);
    return Bytes.#of(memory, loan);
  }

  /**
   * Reads pairs of hex digits, in either case.
   * @throws RangeError with the position of the first fault.
   */
  static fromHex(text: string): Bytes {
    return Bytes.#of(parseHex(text));
  }

  /**
   * Reads base64, standard or URL-safe, padded or not. It skips ASCII white space, such as the line breaks of PEM.
   * @throws RangeError with the position of the first fault.
   */
  static fromBase64(text: string, options: FromBase64Options | undefined): Bytes;
  /** The same with no options, which also serves as a callback: `list.map(Bytes.fromBase64)`. */
  static fromBase64(text: string): Bytes;
  static fromBase64(text: string, options?: FromBase64Options): Bytes {
    return Bytes.#of(parseBase64(text, typeof options === 'object' && options ? options : {}));
  }

  /** Copies the parts, in order, into one Bytes of `totalLength`: as for Buffer, they are cut short or followed by zeros. */
  static concat(list: Iterable<BytesLike>, totalLength: number | undefined): Bytes;
  /** Copies the parts, in order, into one Bytes. */
  static concat(list: Iterable<BytesLike>): Bytes;
  static concat(this: unknown, list: Iterable<BytesLike>, totalLength?: number, lists?: unknown): Bytes {
    if (typeof list === 'string' || !isIterable(list)) throw wrongType('The list', 'an iterable of parts', list);
    const parts = Array.from(list, (part) => Bytes.#coerce('Each part', part));
    // biome-ignore lint/complexity/noThisInStatic: a callback has none
    let length = isCallback(this, totalLength, lists) ? undefined : totalLength;
    if (!Number.isInteger(length) || length! < 0) length = ignore('totalLength', 'an integer, 0 or more', length);
    const memory = new Uint8Array(length ?? parts.reduce((sum, part) => sum + part.#length, 0));
    let offset = 0;
    for (const part of parts) {
      const kept = part.slice(0, memory.length - offset);
      memory.set(kept.#view(), offset);
      offset += kept.#length;
    }
    return Bytes.#of(memory);
  }

  /**
   * Opens the result of `toHandle`, in any thread and any number of times.
   * @throws TypeError for anything else.
   */
  static fromHandle(handle: BytesHandle): Bytes {
    return Bytes.#of(openHandle(handle));
  }

  /** Orders by unsigned bytes, a prefix first: -1, 0 or 1. It may be passed to `sort` as it is. */
  static compare(a: Bytes, b: Bytes): number {
    return Math.sign(Bytes.#adopt('The first argument', a).#compare(Bytes.#adopt('The second argument', b)));
  }

  /** Makes `instanceof` hold for the Bytes of every copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass, if that is what was asked
    return isInstance(this, Bytes, value, typeof value === 'object' && value !== null && BRAND in value);
  }

  /** The number of bytes. */
  get length(): number {
    return this.#length;
  }

  /** Whether the bytes cross threads with no copy. Those wrapped with `onFree` never do: it cannot see other threads. */
  get isShared(): boolean {
    return this.#loan === undefined && isSharedBuffer(this.#memory.buffer);
  }

  /** The byte at an index, counted from the end if negative; `undefined` out of range. */
  at(index: number): number | undefined {
    const i = resolveIndex(index, this.#length);
    return i >= 0 && i < this.#length ? this.#live()[this.#start + i] : undefined;
  }

  /** The bytes from `start` up to `end`, with indexes as for arrays. O(1). A slice of everything is this object. */
  slice(start: number = 0, end: number = this.#length): Bytes {
    const first = clampIndex(start, this.#length);
    const length = Math.max(clampIndex(end, this.#length) - first, 0);
    if (length === this.#length) return this;
    return new Bytes(INTERNAL, this.#memory, this.#start + first, length, this.#loan);
  }

  /**
   * The slice that holds `count` elements from `byteOffset` on, or `null` unless all of it lies within these bytes. O(1).
   * @throws RangeError unless the arguments are integers and `elementSize` is positive.
   */
  region(elementSize: number, byteOffset: number, count: number): Bytes | null {
    checkInteger('elementSize', elementSize);
    checkInteger('byteOffset', byteOffset);
    checkInteger('count', count);
    if (elementSize <= 0) throw new RangeError(`elementSize must be positive, not ${elementSize}`);
    const end = byteOffset + elementSize * count;
    return byteOffset < 0 || count < 0 || end > this.#length ? null : this.slice(byteOffset, end);
  }

  /** Whether both hold the same bytes. It stops at the first difference, so it is not for secrets. */
  equals(other: Bytes): boolean {
    const that = Bytes.#adopt('The argument', other);
    return this.#length === that.#length && this.#compare(that) === 0;
  }

  /** The unsigned 32-bit number that `g_bytes_hash` gives. It is safe to store, and easy to make collide. O(n). */
  hash(): number {
    return glibHash(this.#live(), this.#start, this.#start + this.#length);
  }

  /** Where text in one of Buffer's encodings, other than `utf16le`, first occurs; -1 if nowhere. */
  indexOf(needle: string, encoding: string): number;
  /**
   * Where a byte or a run first occurs at or after `from`, an index as for arrays; -1 if nowhere. A string is looked for
   * in `encoding`. O(n + the needle's length).
   */
  indexOf(needle: number | BytesLike, from?: number, encoding?: string): number;
  indexOf(needle: number | BytesLike, from: number | string = 0, encoding?: string): number {
    if (typeof from === 'string' || encoding !== undefined) return this.#findEncoded(needle, from, encoding);
    const first = clampIndex(from, this.#length);
    if (typeof needle === 'number') return findInView(this.#view(), checkByte('The byte', needle), first);
    const run = Bytes.#coerce('The needle', needle);
    if (first > this.#length - run.#length) return -1;
    return run.#length === 0 ? first : findInView(this.#view(), run.#view(), first);
  }

  /** Whether text in one of Buffer's encodings, other than `utf16le`, occurs. */
  includes(needle: string, encoding: string): boolean;
  /** Whether a byte or a run occurs at or after `from`. A string is looked for in `encoding`. */
  includes(needle: number | BytesLike, from?: number, encoding?: string): boolean;
  includes(needle: number | BytesLike, from?: number | string, encoding?: string): boolean {
    return this.indexOf(needle, from as number, encoding) >= 0;
  }

  /** Whether these bytes begin with the run. */
  startsWith(prefix: BytesLike): boolean {
    const run = Bytes.#coerce('The prefix', prefix);
    return this.slice(0, run.#length).equals(run);
  }

  /** Whether these bytes end with the run. */
  endsWith(suffix: BytesLike): boolean {
    const run = Bytes.#coerce('The suffix', suffix);
    return this.slice(this.#length - run.#length).equals(run);
  }

  /**
   * Decodes the bytes from `start` up to `end` as text. As for Buffer, a negative index is 0. A byte order mark is kept,
   * and malformed UTF-8 becomes U+FFFD.
   * @param encoding One of Buffer's, which gives what Buffer does, or any other label of TextDecoder.
   */
  override toString(encoding: string = 'utf-8', start: number = 0, end: number = this.#length): string {
    return decode(this.slice(Math.max(Number(start), 0), Math.max(Number(end ?? Infinity), 0)).#view(), encoding);
  }

  /** Two lower-case hex digits for each byte. */
  toHex(): string {
    return this.toString('hex');
  }

  /** Base64, which is standard and padded unless the options say otherwise. */
  toBase64(options?: ToBase64Options): string {
    if (typeof options === 'object' && options) return formatBase64(this, options);
    ignore('the options', 'an object', options);
    return this.toString('base64');
  }

  /** A string of standard, padded base64, which `Bytes.fromBase64` reads back. It is safe to store. */
  toJSON(): string {
    return this.toBase64();
  }

  /** A copy that the caller may change, in a buffer of its own. */
  toUint8Array(): Uint8Array<ArrayBuffer> {
    return this.#view().slice();
  }

  /**
   * The memory itself, with no copy: `g_bytes_get_data`. Never write to it or transfer its buffer, which may hold more
   * than these bytes. The view does not hold off `onFree`.
   */
  unsafeView(): Uint8Array {
    return this.#view().subarray();
  }

  /** The same bytes in shared memory, so that they and their slices cross threads with no copy. It copies once at most. */
  share(): Bytes {
    if (this.isShared) return this;
    const shared = sharedCopies.get(this) ?? Bytes.#of(copyToShared(this.#view()));
    sharedCopies.set(this, shared);
    return shared;
  }

  /** Plain data for `postMessage`. It refers to the memory of shared bytes, and holds a copy of any others. */
  toHandle(): BytesHandle {
    return makeHandle(this.isShared ? this.#view() : this.toUint8Array());
  }

  /** Each byte in order. */
  *[Symbol.iterator](): IterableIterator<number> {
    for (let i = 0; i < this.#length; i++) yield this.#live()[this.#start + i]!;
  }

  static {
    function describe(this: Bytes): string {
      const shown = this.slice(0, INSPECTED_BYTES).toHex();
      const more = this.length > INSPECTED_BYTES ? ` ... ${this.length - INSPECTED_BYTES} more` : '';
      return `Bytes(${this.length}) <${shown.replace(/..(?!$)/g, '$& ')}${more}>`;
    }
    Object.defineProperties(Bytes.prototype, {
      [BRAND]: { value: true },
      [Symbol.toPrimitive]: { value: toPrimitive },
      [INSPECT]: { value: describe },
    });
    Object.setPrototypeOf(Bytes.prototype, indexed);
    copiesThrough(Bytes, 'Bytes', 'contents', (blank, contents: Contents) => {
      const memory = memoryOf(contents);
      return new Bytes(INTERNAL, memory, 0, memory.length, undefined, blank);
    });
    crossesByHandle(Bytes, 'Bytes');
  }

  /** The argument as an object of this very class. One from another copy of the package is wrapped. */
  static #adopt(name: string, value: Bytes): Bytes {
    if (typeof value === 'object' && value !== null && #memory in value) return value;
    if ((value as unknown) instanceof Bytes) return Bytes.#of((value as Bytes).unsafeView());
    throw wrongType(name, 'a Bytes (see Bytes.from)', value);
  }

  /** The same for any run. The result may use the caller's memory, so it must not outlive the call. */
  static #coerce(name: string, value: BytesLike): Bytes {
    if (typeof value === 'object' && value !== null && #memory in value) return value;
    return Bytes.#convert(name, value);
  }

  /** Apart from `#coerce`, so that a search stays small enough for the compiler to inline. */
  static #convert(name: string, value: Uint8Array | string): Bytes {
    if (typeof value === 'string') return Bytes.#of(encodeUtf8(value));
    if (isUint8Array(value)) return Bytes.#of(value.length > 0 ? value : viewOf(value));
    if ((value as unknown) instanceof Bytes) return Bytes.#adopt(name, value as never);
    throw wrongType(name, 'a Bytes, a Uint8Array or a string', value);
  }

  /** `#memory`, if it is still there. A view that has lost its buffer has no length, and would read as `undefined`. */
  #live(): Uint8Array {
    if (this.#memory.length < this.#length) throw memoryGone();
    return this.#memory;
  }

  /** A view of exactly these bytes. It costs more than a slice does, so it is made on first need, and kept. */
  #view(): Uint8Array {
    if (this.#live().length !== this.#length) {
      this.#memory = this.#memory.subarray(this.#start, this.#start + this.#length);
      this.#start = 0;
    }
    return this.#memory;
  }

  #compare(other: Bytes): number {
    const common = Math.min(this.#length, other.#length);
    const isShort = common <= SHORT;
    // Long runs that differ mostly do so at once, which saves the native call.
    const difference = compareRuns(this.#live(), this.#start, other.#live(), other.#start, isShort ? common : 4);
    if (difference !== 0) return difference;
    return isShort ? this.#length - other.#length : compareViews(this.#view(), other.#view());
  }

  /** The forms of `indexOf` that name an encoding. */
  #findEncoded(needle: number | BytesLike, from: number | string, encoding: unknown): number {
    if (typeof from === 'string' && encoding === undefined) {
      if (!isEncoding(nameOf(from))) throw wrongType('An index', 'a number', from);
      return this.#findEncoded(needle, 0, from);
    }
    const name = typeof encoding === 'string' && nameOf(encoding);
    let run = needle;
    if (name === false || !isEncoding(name)) ignore('the encoding', "one of Buffer's", encoding);
    else if (typeof needle === 'string') {
      // Buffer finds only whole code units, at even offsets.
      if (name === 'utf16le') throw new TypeError("To search at every offset, look for Bytes.from(text, 'utf16le')");
      run = encode(needle, name);
    }
    return this.indexOf(run, clampIndex(from as number, this.#length));
  }
}
