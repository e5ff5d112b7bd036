import type { Words } from '../memory/words.ts';
import type { Settings } from '../opened/header.ts';

/** A shared object as plain data, for `postMessage`, `workerData` and the like. Its other fields are private. */
export interface Handle<K extends string = string> {
  /** The class that opens it. */
  readonly heddle: K;
}

/** The handle of an object in the memory of one process. */
export interface BufferHandle extends Handle {
  readonly layout: number;
  readonly name: string | undefined;
  readonly buffer: SharedArrayBuffer;
  readonly byteOffset: number;
  /** Whether `buffer` is the sender's heap, which may be the receiver's too. */
  readonly heap: boolean;
}

/** The handle of an opened object: what `open` needs, all of it JSON. */
export interface OpenedHandle extends Handle {
  readonly layout: number;
  readonly name: string;
  readonly opened: { readonly directory: string | undefined; readonly settings: Settings };
}

/** Where a shared object lives, and what it is called. Constructors take one in place of their options. */
export class Region {
  readonly kind: { readonly name: string; readonly layout: number };
  readonly words: Words;
  readonly name: string | undefined;
  readonly #opened: OpenedHandle['opened'] | undefined;
  #label: string | undefined;

  constructor(kind: Region['kind'], words: Words, name: string | undefined, opened?: OpenedHandle['opened']) {
    this.kind = kind;
    this.words = words;
    this.name = name;
    this.#opened = opened;
  }

  get label(): string {
    this.#label ??= this.name === undefined ? `an unnamed ${this.kind.name}` : `${this.kind.name} "${this.name}"`;
    return this.#label;
  }

  toHandle(): Handle {
    const { view, base, isInHeap } = this.words;
    const opened = this.#opened;
    const where = opened
      ? { opened: { ...opened, settings: { ...opened.settings } } }
      : { buffer: view.buffer, byteOffset: view.byteOffset + 4 * base, heap: isInHeap };
    const handle = { heddle: this.kind.name, layout: this.kind.layout, name: this.name, ...where };
    return handle;
  }
}
