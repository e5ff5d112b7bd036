import { warnOnce } from '@heddle/common/warn';
import { registry } from '../registry.ts';
import { ENDLESS, hasGetter, isHollow, MOST_COMPUTED, NESTED_GETTERS } from '../suspects.ts';
import { ERROR } from '../table/errors.ts';
import { ENCODED, INSTANCE } from '../table/instances.ts';
import { Attached, type Route, type Row, Unsendable } from '../table/row.ts';
import { isProxy, ROWS, rowOf } from '../table/table.ts';
import { copyOf } from './copy.ts';
import { ObjectGraph } from './decode-order.ts';
import * as format from './format.ts';
import { Output } from './output.ts';

/** Objects that lie deeper than this are written `LATER`. */
const DEEPEST = 48;
/** A list is quicker to search than a Map while it is this short. */
const FEW_OBJECTS = 16;
const MOST_KEPT_KEYS = 2048;
/** The size in bytes from which it pays to move a copy of a buffer through the port. The receiver then copies nothing. */
const MOVED_FROM = 256 * 1024;

/** A value is watched for getters without end only once it is deep and has this many objects. */
const WATCHED_FROM = 10_000;

/** The object whose contents are being written. */
interface Holder {
  readonly position: number;
  /** How many objects on the way to it, itself included, may compute what they hold. */
  readonly getters: number;
}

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
  /** Whether the value holds an instance of a registered class. */
  hasInstances = false;
  /** Objects of which nothing will arrive. */
  hollow: object[] | undefined;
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

  #graph: ObjectGraph | undefined;
  /** It is kept only while there is a `#graph`, or the value is being watched. */
  #holder: Holder | undefined;
  #isTracking = false;
  /** An error can be stored whatever a library has hung on it, such as a socket or a function. */
  #isInStoredError = false;
  /** How many objects lie behind `NESTED_GETTERS` or more. */
  #computed = 0;

  /** @throws `Unsendable`, `ENDLESS` */
  write(value: unknown, route: Route): void {
    this.#route = route;
    this.#message++;
    // A buffer that is to be moved is gone before the bytes are copied.
    this.out.reset(!route.transfer);
    this.#objectCount = this.#keyCount = 0;
    this.attachments = this.copies = this.hollow = undefined;
    this.hasInstances = this.#isInStoredError = false;
    this.#graph = registry.hasEncoders ? new ObjectGraph() : undefined;
    this.#isTracking = this.#graph !== undefined;
    this.#computed = 0;
    if (this.#keys.size === MOST_KEPT_KEYS) this.#keys.clear();
    try {
      this.#value(value, 0);
      if (this.#later) for (const writeContents of this.#later) writeContents();
      if (this.#graph?.encoded.size) this.#decodeOrder(this.#graph.decodeOrder());
    } finally {
      for (let i = Math.min(this.#objectCount, FEW_OBJECTS); i-- > 0; ) this.#few[i] = undefined;
      this.#many = this.#later = this.#graph = this.#holder = undefined;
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
        if (this.#holder) this.#graph?.link(this.#holder.position, position);
        return;
      }
      const isReal = !isProxy(value);
      const isArray = isReal && Array.isArray(value);
      const isPlain = isArray ? registry.isEmpty : isReal && Object.getPrototypeOf(value) === Object.prototype;
      const row = isPlain ? undefined : rowOf(value, this.#route);
      if (row) {
        this.#row(value, row, depth);
        return;
      }
      if (!isPlain && !isArray && isHollow(value)) this.#noteHollow(value);
      const own = this.#remember(value);
      if (depth > DEEPEST) this.#postpone(value, own, undefined);
      out.byte(isArray ? format.ARRAY : format.OBJECT);
      if (depth > DEEPEST) return;
      if (this.#isTracking) this.#contents(value, own, undefined, depth + 1);
      else if (isArray) this.#elements(value, depth + 1);
      else this.#properties(value, depth + 1);
    }
  }

  #decodeOrder(positions: number[]): void {
    for (const position of positions) {
      this.out.reserve(0);
      this.out.count(position);
    }
  }

  /** One of each class is enough. */
  #noteHollow(value: object): void {
    this.hollow ??= [];
    if (!this.hollow.some((other) => Object.getPrototypeOf(other) === Object.getPrototypeOf(value)))
      this.hollow.push(value);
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
    const position = this.#remember(value);
    if (row === INSTANCE || row === ENCODED) this.hasInstances = true;
    if (row === ENCODED) this.#graph!.encoded.set(position, value);
    if (isLater) this.#postpone(value, position, contents);
    out.byte(format.FIRST_ROW + ROWS.indexOf(row));
    out.count((parts as unknown[]).length);
    for (const part of parts as unknown[]) this.#part(part);
    if (!contents || isLater) return;
    const wasInError = this.#isInStoredError;
    this.#isInStoredError ||= row === ERROR && !this.#route.hasPort;
    this.#contents(value, position, contents, depth + 1);
    this.#isInStoredError = wasInError;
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

  #postpone(value: object, position: number, contents: unknown[] | undefined): void {
    const holder = this.#holder;
    this.out.byte(format.LATER);
    this.#isTracking ||= position >= WATCHED_FROM;
    this.#later ??= [];
    this.#later.push(() => {
      this.#holder = holder;
      this.#contents(value, position, contents, 0);
    });
  }

  #contents(value: object, position: number, contents: unknown[] | undefined, depth: number): void {
    const outer = this.#holder;
    if (this.#isTracking) {
      const isWatched = this.#later && this.#objectCount >= WATCHED_FROM;
      const computes = isWatched && (this.#graph?.encoded.has(position) || hasGetter(value));
      this.#holder = { position, getters: (outer?.getters ?? 0) + (computes ? 1 : 0) };
    }
    if (contents) this.#list(contents, contents.length, depth);
    else if (Array.isArray(value)) this.#elements(value, depth);
    else this.#properties(value, depth);
    this.#holder = outer;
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
    if (!this.#route.isThrown) {
      if (!this.#isInStoredError) throw unsendable;
      warnOnce('HEDDLE_ERROR_FIELD', `An error holds ${unsendable.what}, which is stored as that description.`);
    }
    this.out.string(`[${unsendable.what}]`);
  }

  #positionOf(value: object): number {
    if (this.#many) return this.#many.get(value) ?? -1;
    for (let i = 0; i < this.#objectCount; i++) if (this.#few[i] === value) return i;
    return -1;
  }

  /** Gives the object's position. */
  #remember(value: object): number {
    const position = this.#objectCount++;
    if (this.#holder) {
      this.#graph?.link(this.#holder.position, position);
      if (this.#holder.getters >= NESTED_GETTERS && ++this.#computed > MOST_COMPUTED) throw ENDLESS;
    }
    if (position === FEW_OBJECTS) this.#many = new Map(this.#few.map((object, i) => [object!, i]));
    if (this.#many) this.#many.set(value, position);
    else this.#few[position] = value;
    return position;
  }
}
