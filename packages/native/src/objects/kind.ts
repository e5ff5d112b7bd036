// The ways to come by a shared object's memory: new, by name, opened, in the caller's buffer, or from a handle.

import { isInstance } from '@heddle/common/brand';
import { addMemoryPressure } from '@heddle/common/memory-pressure';
import { findNamed } from '#process';
import { allocate, needSharedMemory, ownBuffer } from '../memory/allocate.ts';
import { heapView } from '../memory/heap.ts';
import { HEAP_ID, LAYOUT } from '../memory/layout.ts';
import { MARK } from '../memory/object-layout.ts';
import { Words } from '../memory/words.ts';
import { workers } from '../platform/node.ts';
import { check, isSharedBuffer, wrongType } from '../support/arguments.ts';
import { HeddleError } from '../support/errors.ts';
import { OpenedObjects, type OpenOptions, type Shape } from './opened-objects.ts';
import { type BufferHandle, type OpenedHandle, Region } from './region.ts';

/** Options of a shared object. */
export interface SharedOptions {
  /** Appears in errors and in `util.inspect`. */
  name?: string | undefined;
}

const MAX_NAME_LENGTH = 256;

/** The key under which a shared object gives its kind's name, whichever copy of its package made it. */
export const KIND: unique symbol = Symbol.for('heddle.kind');

/** One class of shared object. `K` is the names of its settings. */
export class Kind<K extends string = string> {
  readonly name: string;
  /** Only a copy of the class with the same number opens its objects. */
  readonly layout: number;
  readonly byteLength: number;
  readonly #mark: number;
  readonly #named = new Map<string, unknown>();
  readonly #shape: Shape<K>;
  readonly #opened: OpenedObjects;

  /** `layout` must go up whenever the meaning of the object's words changes. `size` is in words, with the header. */
  constructor(name: string, layout: number, size: number, shape: Shape<K> = {}) {
    this.name = name;
    this.layout = 100 * LAYOUT + layout;
    this.byteLength = 8 * Math.ceil(size / 2);
    this.#mark = [...name].reduce((mark, letter) => (31 * mark + letter.charCodeAt(0)) & 0x3fffffff, this.layout);
    this.#shape = shape;
    this.#opened = new OpenedObjects(this, shape as Shape<string>);
  }

  /**
   * Gives the class its static members: `fromHandle`, and an `instanceof` that knows other copies of its package. If all its
   * objects have one size, it also gets `byteLength`, `named`, `at` and `open`; if their size is an option, only `open`. Its
   * constructor must take a `Region` as its options.
   */
  adopt(adopted: object, hasOneSize = true): void {
    const Class = adopted as new (region: Region) => unknown;
    const { name } = this;
    const members: Record<PropertyKey, unknown> = {
      fromHandle: (handle: unknown) => {
        if (!(handle as OpenedHandle | undefined)?.opened) return new Class(this.fromHandle(handle));
        return this.#opened.fromHandle(Class, this.#checked(handle) as OpenedHandle);
      },
      ...((hasOneSize || this.#shape.lengthFor) && {
        open: (wanted: string, options?: OpenOptions) => this.open(Class, wanted, options),
      }),
      [Symbol.hasInstance](this: object, value: { [KIND]?: string } | undefined) {
        return isInstance(this, Class, value, value?.[KIND] === name);
      },
      ...(hasOneSize && {
        byteLength: this.byteLength,
        named: (wanted: string) => this.named(wanted, Class),
        at: (buffer: SharedArrayBuffer, byteOffset = 0, options?: SharedOptions) =>
          new Class(this.#at(buffer, byteOffset, options)),
      }),
    };
    for (const key of Reflect.ownKeys(members)) {
      Object.defineProperty(Class, key, { value: members[key], writable: true, configurable: true });
    }
  }

  /** For a constructor: new memory, unless `options` is a region already. */
  regionFor(options: SharedOptions | undefined): Region {
    if (options instanceof Region) return options;
    const name = nameIn(options);
    return this.#regionIn(allocate(this.byteLength / 4), name);
  }

  /** New memory in a buffer of its own, of `length` words, which may be more than a handle opens. */
  allocateAlone(name: string | undefined, length: number): Region {
    return this.#regionIn(ownBuffer(length), nameIn({ name }));
  }

  /** The same for an object with settings, which `shape` checks and sets up. */
  allocateWith(name: string | undefined, settings: Record<K, number>): Region {
    const shape = this.#shape;
    shape.check?.(settings);
    const region = this.allocateAlone(name, shape.lengthFor!(settings));
    shape.setUp?.(region.words, settings);
    return region;
  }

  /** A name gives one JavaScript object, which `Class` makes the first time. */
  named<T>(name: string, Class: new (region: Region) => T): T {
    if (typeof name !== 'string') throw wrongType('name', 'a string', name);
    if (!this.#named.has(name)) {
      check.integer("The name's length", name.length, 1, MAX_NAME_LENGTH);
      needSharedMemory();
      const words = findNamed(`${this.name} ${name}`, this.byteLength / 4);
      if (!words) throw unshared();
      if (!this.#claim(words)) throw namedByAnother(this.name, name);
      this.#named.set(name, new Class(this.#regionIn(words, name)));
    }
    return this.#named.get(name) as T;
  }

  /** The same for a name that all processes share. `required` is the settings that are arguments, and not options. */
  open<T>(Class: new (region: Region) => T, name: string, options?: OpenOptions, required?: Record<K, number>): T {
    return this.#opened.open(Class, name, options, required);
  }

  #at(buffer: SharedArrayBuffer, byteOffset: number, options?: SharedOptions): Region {
    needSharedMemory();
    if (!isSharedBuffer(buffer)) throw wrongType('buffer', 'a SharedArrayBuffer', buffer);
    check.integer('byteOffset', byteOffset, 0, Infinity);
    if (byteOffset % 8 !== 0) throw new RangeError(`byteOffset must be a multiple of 8, not ${byteOffset}`);
    if (byteOffset + this.byteLength > buffer.byteLength) {
      throw new RangeError(
        `${this.name} needs ${this.byteLength} bytes from byteOffset ${byteOffset}, but the buffer has ${buffer.byteLength}`,
      );
    }
    const words = new Words(new Int32Array(buffer, byteOffset, this.byteLength / 4));
    if (words.load(MARK) === 0) countUsersBuffer(buffer);
    return this.#regionIn(words, nameIn(options));
  }

  fromHandle(handle: unknown): Region {
    const { heddle, name, buffer, byteOffset, heap } = this.#checked(handle) as BufferHandle;
    const whole = isSharedBuffer(buffer) && byteOffset % 8 === 0 && byteOffset >= 0;
    if (!whole || byteOffset + this.byteLength > buffer.byteLength) {
      throw new TypeError(
        `This ${heddle} handle has lost its memory. Send it by postMessage or workerData, not as JSON. For another ` +
          `process, make the object with ${heddle}.open().`,
      );
    }
    if (heap && isOurHeap(buffer)) return this.#regionIn(new Words(heapView, byteOffset / 4), name);
    return this.#at(buffer, byteOffset, { name });
  }

  #checked(handle: unknown): BufferHandle | OpenedHandle {
    const { heddle, layout } = (handle ?? {}) as BufferHandle;
    const wanted = `what ${this.name}'s toHandle() gave`;
    if (typeof heddle !== 'string') throw wrongType('handle', wanted, handle);
    if (heddle !== this.name) throw new TypeError(`handle must be ${wanted}, not the handle of a ${heddle}`);
    if (layout === this.layout) return handle as BufferHandle | OpenedHandle;
    throw new TypeError(
      `This ${heddle} handle has layout ${layout}, not ${this.layout}. It comes from another release of Heddle: install only one.`,
    );
  }

  /** Marks fresh memory as this kind's. False if it is another's. */
  #claim(words: Words): boolean {
    return words.cas(MARK, 0, this.#mark) || words.load(MARK) === this.#mark;
  }

  #regionIn(words: Words, name: string | undefined): Region {
    if (!this.#claim(words)) {
      throw new TypeError(
        `This memory holds something other than this release's ${this.name}. It needs ${this.byteLength} zeroed bytes of its own.`,
      );
    }
    return new Region(this, words, name);
  }
}

function nameIn(options: SharedOptions | undefined): string | undefined {
  check.options(options, ['name']);
  check.name(options?.name);
  return options?.name;
}

/** A buffer that arrives anew with each task cannot be told from a new one, so no single one counts for more than this. */
const MOST_BYTES_COUNTED = 4 * 2 ** 20;
const countedBuffers = new WeakSet<SharedArrayBuffer>();

/** A program that makes a buffer and a lock for each job must have them collected, as it would a lock of its own. */
function countUsersBuffer(buffer: SharedArrayBuffer): void {
  if (!countedBuffers.has(buffer)) addMemoryPressure(Math.min(buffer.byteLength, MOST_BYTES_COUNTED));
  countedBuffers.add(buffer);
}

function isOurHeap(buffer: SharedArrayBuffer): boolean {
  return new Int32Array(buffer, 4 * HEAP_ID, 2).every((word, i) => word === heapView[HEAP_ID + i]);
}

const namedByAnother = (kind: string, name: string): TypeError =>
  new TypeError(
    `${kind} "${name}" belongs to another release of Heddle in this process. Install one release, or use another name.`,
  );

const unshared = (): HeddleError =>
  new HeddleError(
    'ERR_NOT_SHARED',
    workers
      ? 'named() cannot reach the other threads from here. Import the package in the main thread before starting workers.'
      : 'named() cannot reach other threads in this runtime. Send them toHandle() instead.',
  );
