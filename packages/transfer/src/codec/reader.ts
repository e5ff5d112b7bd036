import type { Row } from '../table/row.ts';
import { ROWS } from '../table/table.ts';
import * as format from './format.ts';
import { Input } from './input.ts';
import { Pending, whenResolved } from './pending.ts';

/** Reads the values that lie in one buffer. They keep no reference to it. */
export class Reader {
  readonly #in: Input;

  constructor(buffer: ArrayBufferLike) {
    this.#in = new Input(buffer);
  }

  /** Bytes that are `untrusted` may have been written by another program. */
  read(byteOffset: number, attachments?: readonly object[], untrusted = false): unknown {
    this.#in.at = byteOffset;
    const decoder = spare ?? new Decoder();
    spare = undefined;
    try {
      return decoder.decode(this.#in, attachments, untrusted);
    } finally {
      spare = decoder;
    }
  }
}

const NO_INPUT = new Input(new ArrayBuffer(0));

/** The decoder for the next value. Reading one value may read another, so it is taken out while it works. */
let spare: Decoder | undefined;

class Decoder {
  #in = NO_INPUT;
  #attachments: readonly object[] | undefined;
  #untrusted = false;
  // Emptying an array frees its storage, so these two are overwritten instead.
  #objects: unknown[] = [undefined];
  #objectCount = 0;
  readonly #keys: string[] = [''];
  #keyCount = 0;
  /** Each reads what one object holds. */
  #later: (() => void)[] | undefined;
  /** How many `Pending` objects have been read. */
  #pending = 0;

  decode(input: Input, attachments: readonly object[] | undefined, untrusted: boolean): unknown {
    this.#in = input;
    this.#untrusted = untrusted;
    this.#attachments = attachments;
    this.#objectCount = this.#keyCount = this.#pending = 0;
    try {
      const value = this.#value();
      if (this.#later) for (const readContents of this.#later) readContents();
      return this.#pending === 0 ? value : this.#resolve(value);
    } finally {
      if (this.#objectCount > format.SHORT) this.#objects = [undefined];
      else for (let i = 0; i < this.#objectCount; i++) this.#objects[i] = undefined;
      this.#in = NO_INPUT;
      this.#attachments = this.#later = undefined;
    }
  }

  /** Runs each `decode`, in the order that follows the value. The input is not read again after the first. */
  #resolve(root: unknown): unknown {
    const order = Array.from({ length: this.#pending }, () => this.#objects[this.#in.count()] as Pending);
    const holder = [root];
    this.#patch(holder, 0, root);
    for (const pending of order) pending.resolve();
    return holder[0];
  }

  /** If `value` is pending, has its instance put in its place later. */
  #patch(holder: object, key: string | number, value: unknown): void {
    if (value instanceof Pending) value.uses.push((instance) => Reflect.set(holder, key, instance));
  }

  #value(): unknown {
    const input = this.#in;
    const tag = input.byte();
    switch (tag) {
      case format.UNDEFINED:
        return undefined;
      case format.NULL:
        return null;
      case format.FALSE:
        return false;
      case format.TRUE:
        return true;
      case format.INTEGER: {
        const folded = input.count();
        return (folded >>> 1) ^ -(folded & 1);
      }
      case format.DOUBLE:
        return input.double();
      case format.LATIN1:
      case format.UTF16:
        return input.string(tag);
      case format.BIGINT:
        return (this.#value() ? -1n : 1n) * BigInt(`0x${this.#value()}`);
      case format.OBJECT:
        return this.#properties(this.#remember({}));
      case format.ARRAY:
        return this.#elements(this.#remember([]));
      case format.REPEAT:
        return this.#objects[input.count()];
      case format.RAW:
        return input.raw();
      case format.ATTACHMENT:
        return this.#attachments![input.count()];
      case format.LATER:
        return this.#postponed(input.byte());
      default:
        return this.#row(ROWS[tag - format.FIRST_ROW]!, false);
    }
  }

  #row(row: Row, isLater: boolean): object {
    // Its position comes before those of its parts.
    const position = this.#objectCount;
    this.#remember(undefined);
    const object = row.make(this.#list([]), this.#untrusted);
    this.#objects[position] = object;
    if (object instanceof Pending) this.#pending++;
    if (isLater) this.#later!.push(() => this.#fill(row, object));
    else if (row.fill) this.#fill(row, object);
    return object;
  }

  #fill(row: Row, object: object): void {
    const contents = this.#list([]);
    if (this.#pending === 0) row.fill!(object, contents);
    else whenResolved(contents, () => row.fill!(object, contents));
  }

  #postponed(tag: number): object {
    this.#later ??= [];
    if (tag >= format.FIRST_ROW) return this.#row(ROWS[tag - format.FIRST_ROW]!, true);
    const object: object = this.#remember(tag === format.ARRAY ? [] : {});
    this.#later.push(() => (Array.isArray(object) ? this.#elements(object) : this.#properties(object)));
    return object;
  }

  #list(values: unknown[]): unknown[] {
    for (let left = this.#in.count(); left > 0; left--) values.push(this.#value());
    if (this.#pending > 0) for (const [index, value] of values.entries()) this.#patch(values, index, value);
    return values;
  }

  #elements(array: unknown[]): object {
    const length = this.#in.count();
    if (this.#list(array).length < length) array.length = length;
    return this.#properties(array);
  }

  #properties(object: object): object {
    const input = this.#in;
    for (let code = input.count(); code !== format.END; code = input.count()) {
      const key = code >= format.FIRST_KEPT ? this.#keys[code - format.FIRST_KEPT]! : input.key();
      if (code === format.KEPT_KEY) this.#keys[this.#keyCount++] = key;
      const value = this.#value();
      if (code !== format.INHERITED_KEY) (object as Record<string, unknown>)[key] = value;
      else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
      if (this.#pending > 0) this.#patch(object, key, value);
    }
    return object;
  }

  #remember<T>(object: T): T {
    this.#objects[this.#objectCount++] = object;
    return object;
  }
}
