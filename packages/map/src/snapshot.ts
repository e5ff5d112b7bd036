// Reading one state of the map, with no lock and no write to shared memory. `space.ts` says why that is sound.
import { fenceReads } from '@heddle/common/fence';
import { show } from '@heddle/native/internal';
import { readBufferFor } from '@heddle/transfer/internal';
import { fetched, type Key, KIND_NAMES, type MapKey, sought, wordsIn } from './key.ts';
import * as at from './layout.ts';
import { Path } from './path.ts';
import type { Space } from './space.ts';

/** Thrown when writers may have freed what was being read. The reader then begins again. */
export const STALE: unique symbol = Symbol('stale');

/** A size above this is checked before anything is allocated for it. */
const TRUSTED_SIZE = 256;

/** What the methods give is sound only once `check` has passed. `keyOf` and `valueOf` see to that themselves. */
export class Snapshot {
  readonly path: Path;
  #root = 0;
  #epoch = 0;
  readonly #space: Space;

  constructor(space: Space) {
    this.path = new Path(space);
    this.#space = space;
  }

  /** On what is committed, or on the root of a draft that this thread has open. */
  open(draftRoot?: number): this {
    const { header } = this.#space;
    this.#epoch = header.load(at.EPOCH);
    this.#root = draftRoot ?? header.load(at.ROOT);
    return this;
  }

  /** @throws `STALE` */
  check(): void {
    fenceReads();
    if ((this.#space.header.load(at.EPOCH) - this.#epoch) >>> 0 > 1) throw STALE;
  }

  get size(): number {
    return this.#root === 0 ? 0 : this.#space.words[this.#root + at.TOTAL]!;
  }

  /** The record of `key`, or 0. It leaves the key in `sought`, and `path` at its place. */
  find(key: unknown): number {
    const encoded = this.#encode(key);
    return this.#root === 0 ? 0 : this.path.seek(this.#root, encoded, true);
  }

  /** The record of the nearest key above or below `key`, or 0. With no `key`, that of the first or the last. */
  neighbour(key: unknown, isAbove: boolean, orEqual: boolean): number {
    const { path } = this;
    const root = this.#root;
    if (root === 0) return 0;
    if (key === undefined) return isAbove ? path.firstRecord(root) : path.lastRecord(root);
    path.seek(root, this.#encode(key), isAbove !== orEqual);
    return isAbove ? path.nextRecord : path.record;
  }

  compare(key: unknown, record: number): number {
    return this.path.compare(this.#encode(key), record);
  }

  keyOf(record: number): MapKey {
    const { words, records } = this.#space;
    const kind = words[this.#root + at.KIND]!;
    const size = words[record + at.KEY_SIZE]! >>> 0;
    if (size > TRUSTED_SIZE) this.check();
    fetched.reserve(size);
    records.read(record, at.KEY, fetched.words, wordsIn(size));
    this.check();
    return fetched.decode(kind, size);
  }

  valueOf(record: number): unknown {
    const { words, records } = this.#space;
    const keySize = words[record + at.KEY_SIZE]! >>> 0;
    const length = words[record + at.VALUE_LENGTH]! >>> 0;
    if (keySize > TRUSTED_SIZE || length > TRUSTED_SIZE) this.check();
    const buffer = readBufferFor(length);
    records.read(record, at.KEY + wordsIn(keySize), buffer.words, length);
    this.check();
    return buffer.decode(this.#space.header);
  }

  #encode(key: unknown): Key {
    sought.encode(key);
    if (this.#root === 0) return sought;
    const kind = this.#space.words[this.#root + at.KIND]!;
    if (kind === sought.kind) return sought;
    this.check();
    throw new TypeError(`Cannot use ${show(key)} as a key: this map's keys are ${KIND_NAMES[kind]}. Keep to one kind.`);
  }
}
