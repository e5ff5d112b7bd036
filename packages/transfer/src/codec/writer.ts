import { Attached, type Route, type Row, Unsendable } from '../table/row.ts';
import { isProxy, ROWS, rowOf } from '../table/table.ts';
import { copyOf } from './copy.ts';
import * as format from './format.ts';
import { Output } from './output.ts';

/** Objects that lie deeper than this are written `LATER`. */
const DEEPEST = 48;
/** A list is quicker to search than a Map while it is this short. */
const FEW_OBJECTS = 16;
const MOST_KEPT_KEYS = 2048;
/** The size in bytes from which it pays to move a copy of a buffer through the port. The receiver then copies nothing. */
const MOVED_FROM = 256 * 1024;

/** A key's position among those of one message. */
interface KeptKey {
  message: number;
  position: number;
}

/** Walks a value once, and reads each property once, as structured clone does. */
export class Writer {
  readonly out: Output = new Output();
  attachments: object[] | undefined;
  /** Those of the attachments that are the writer's own copies, and are to be moved. */
  copies: ArrayBuffer[] | undefined;
  #route!: Route;
  #message = 0;

  // An object that is met twice must arrive as one.
  readonly #few: (object | undefined)[] = new Array(FEW_OBJECTS).fill(undefined);
  #many: Map<object, number> | undefined;
  #objectCount = 0;

  readonly #keys = new Map<string, KeptKey>();
  #keyCount = 0;

  /** Each writes what one object holds. */
  #later: (() => void)[] | undefined;

  /** @throws `Unsendable` */
  write(value: unknown, route: Route): void {
    this.#route = route;
    this.#message++;
    // A buffer that is to be moved is gone before the bytes are copied.
    this.out.reset(!route.transfer);
    this.#objectCount = this.#keyCount = 0;
    this.attachments = this.copies = undefined;
    if (this.#keys.size === MOST_KEPT_KEYS) this.#keys.clear();
    try {
      this.#value(value, 0);
      if (this.#later) for (const writeContents of this.#later) writeContents();
    } finally {
      for (let i = Math.min(this.#objectCount, FEW_OBJECTS); i-- > 0; ) this.#few[i] = undefined;
      this.#many = this.#later = undefined;
    }
  }

  /** It is one long function so that V8 compiles it once, and not again inside each caller. That speeds a program's start. */
  #value(value: unknown, depth: number): void {
    const { out } = this;
    out.reserve(0);
    if (typeof value === 'string') {
      out.string(value);
    } else if (typeof value === 'number') {
      const isInteger = (value | 0) === value && !Object.is(value, -0);
      out.byte(isInteger ? format.INTEGER : format.DOUBLE);
      if (isInteger) out.count(((value << 1) ^ (value >> 31)) >>> 0);
      else out.double(value);
    } else if (typeof value === 'boolean') {
      out.byte(value ? format.TRUE : format.FALSE);
    } else if (value === undefined || value === null) {
      out.byte(value === null ? format.NULL : format.UNDEFINED);
    } else if (typeof value === 'bigint') {
      this.#bigint(value);
    } else if (typeof value !== 'object') {
      this.#excuse(new Unsendable(value, typeof value === 'symbol' ? 'a symbol' : 'a function'));
    } else {
      const position = this.#positionOf(value);
      if (position >= 0) {
        out.byte(format.REPEAT);
        out.count(position);
        return;
      }
      const isPlain = !isProxy(value) && (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype);
      const row = isPlain ? undefined : rowOf(value, this.#route);
      if (row) {
        this.#row(value, row, depth);
        return;
      }
      this.#remember(value);
      const isArray = Array.isArray(value);
      if (depth > DEEPEST) this.#postpone(value, undefined);
      out.byte(isArray ? format.ARRAY : format.OBJECT);
      if (depth > DEEPEST) return;
      if (isArray) this.#elements(value, depth + 1);
      else this.#properties(value, depth + 1);
    }
  }

  #bigint(value: bigint): void {
    this.out.byte(format.BIGINT);
    this.out.byte(value < 0n ? format.TRUE : format.FALSE);
    this.out.string((value < 0n ? -value : value).toString(16));
  }

  #row(value: object, row: Row, depth: number): void {
    const parts = row.parts(value, this.#route);
    const contents = parts instanceof Unsendable ? parts : row.contents?.(value);
    if (contents instanceof Unsendable) {
      this.#excuse(contents);
      return;
    }
    const { out } = this;
    const isLater = contents && depth > DEEPEST;
    this.#remember(value);
    if (isLater) this.#postpone(value, contents);
    out.byte(format.FIRST_ROW + ROWS.indexOf(row));
    out.count((parts as unknown[]).length);
    for (const part of parts as unknown[]) this.#part(part);
    if (contents && !isLater) this.#contents(value, contents, depth + 1);
  }

  /** What an object is made from must be whole before it is, so no part is written `LATER`. */
  #part(part: unknown): void {
    const { out } = this;
    out.reserve(0);
    if (part instanceof Attached) {
      this.attachments ??= [];
      out.byte(format.ATTACHMENT);
      out.count(this.attachments.push(part.value) - 1);
    } else if (ArrayBuffer.isView(part) && this.#route.movesCopies && part.byteLength >= MOVED_FROM) {
      const copy = copyOf(part as Uint8Array, 0, part.byteLength);
      this.copies ??= [];
      this.copies.push(copy);
      this.#part(new Attached(copy));
    } else if (ArrayBuffer.isView(part)) {
      out.byte(format.RAW);
      out.raw(part as Uint8Array);
    } else {
      this.#value(part, 0);
    }
  }

  #postpone(value: object, contents: unknown[] | undefined): void {
    this.out.byte(format.LATER);
    this.#later ??= [];
    this.#later.push(() => this.#contents(value, contents, 0));
  }

  #contents(value: object, contents: unknown[] | undefined, depth: number): void {
    if (contents) this.#list(contents, contents.length, depth);
    else if (Array.isArray(value)) this.#elements(value, depth);
    else this.#properties(value, depth);
  }

  #list(values: unknown[], count: number, depth: number): void {
    this.out.reserve(0);
    this.out.count(count);
    for (let i = 0; i < count; i++) this.#value(values[i], depth);
  }

  #elements(array: unknown[], depth: number): void {
    const { length } = array;
    let present = 0;
    while (present < length && present in array) present++;
    // This finds named properties too, where `Object.keys` would make a string for each element.
    const values = present === length ? Object.values(array) : [];
    this.out.reserve(0);
    this.out.count(length);
    if (values.length < length) {
      this.#list(values, 0, depth);
      this.#properties(array, depth);
      return;
    }
    this.#list(values, length, depth);
    if (values.length > length) {
      const keys = Object.keys(array);
      for (let i = length; i < keys.length; i++) this.#property(keys[i]!, values[i], depth);
    }
    this.#end();
  }

  #properties(object: object, depth: number): void {
    // Unlike `Object.keys`, this loop makes no array, and lets the engine read each value by its position.
    for (const key in object) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: in such a loop V8 gets this form for free, and not `hasOwn`.
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      this.#property(key, (object as Record<string, unknown>)[key], depth);
    }
    this.#end();
  }

  #property(key: string, value: unknown, depth: number): void {
    const { out } = this;
    const kept = this.#keys.get(key) ?? this.#keep(key);
    out.reserve(0);
    if (kept?.message === this.#message) {
      out.count(format.FIRST_KEPT + kept.position);
    } else {
      out.byte(kept ? format.KEPT_KEY : key in Object.prototype ? format.INHERITED_KEY : format.PASSING_KEY);
      out.string(key);
      if (kept) {
        kept.message = this.#message;
        kept.position = this.#keyCount++;
      }
    }
    this.#value(value, depth);
  }

  #keep(key: string): KeptKey | undefined {
    if (this.#keys.size === MOST_KEPT_KEYS || key.length > format.SHORT || key in Object.prototype) return undefined;
    const kept = { message: 0, position: 0 };
    this.#keys.set(key, kept);
    return kept;
  }

  #end(): void {
    this.out.reserve(0);
    this.out.byte(format.END);
  }

  #excuse(unsendable: Unsendable): void {
    if (!this.#route.isThrown) throw unsendable;
    this.out.string(`[${unsendable.what}]`);
  }

  #positionOf(value: object): number {
    if (this.#many) return this.#many.get(value) ?? -1;
    for (let i = 0; i < this.#objectCount; i++) if (this.#few[i] === value) return i;
    return -1;
  }

  #remember(value: object): void {
    const position = this.#objectCount++;
    if (position === FEW_OBJECTS) this.#many = new Map(this.#few.map((object, i) => [object!, i]));
    if (this.#many) this.#many.set(value, position);
    else this.#few[position] = value;
  }
}
