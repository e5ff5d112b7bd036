// Finding a key in the B+tree. A reader may do this while the memory is being overwritten, so every loop here ends
// whatever it reads.
import { SIZE } from '@heddle/common/extent-layout';
import type { Extents } from '@heddle/common/extents';
import { fetched, type Key, wordsIn } from './key.ts';
import * as at from './layout.ts';
import { entryOf, type Space } from './space.ts';

/** The way from a root to one entry of a leaf. */
export class Path {
  /** By height: the node, and which of its entries leads on. In the leaf, -1 is the place before the map's first key. */
  readonly nodes: Int32Array = new Int32Array(at.HIGHEST + 1);
  readonly indexes: Int32Array = new Int32Array(at.HIGHEST + 1);
  height = 0;
  readonly #words: Int32Array;
  readonly #records: Extents;

  constructor({ words, records }: Space) {
    this.#words = words;
    this.#records = records;
  }

  /** Goes to the last key that is less than `key`, or with `orEqual` no greater. Gives the record of `key` itself, or 0. */
  seek(root: number, key: Key, orEqual: boolean): number {
    const words = this.#words;
    const high = key.words[0]!;
    const low = key.words[1]!;
    let found = 0;
    let node = root;
    this.height = words[root + at.HEIGHT]! & at.HIGHEST;
    for (let height = this.height; ; height--) {
      let start = 0;
      let end = words[node + at.COUNT]! & 31;
      while (start < end) {
        const middle = (start + end) >> 1;
        const entry = entryOf(node, middle);
        let isPast = high > words[entry + at.HIGH]!;
        if (high === words[entry + at.HIGH]) {
          isPast = low > words[entry + at.LOW]!;
          if (low === words[entry + at.LOW]) {
            const record = words[entry + at.RECORD]!;
            const sign = record === found ? 0 : this.compare(key, record);
            if (sign === 0) found = record;
            isPast = sign === 0 ? orEqual : sign > 0;
          }
        }
        if (isPast) start = middle + 1;
        else end = middle;
      }
      const index = height > 0 && start === 0 ? 0 : start - 1;
      this.nodes[height] = node;
      this.indexes[height] = index;
      if (height === 0) return found;
      node = words[entryOf(node, index) + at.CHILD]!;
    }
  }

  /** Goes to an empty leaf that is the whole tree. */
  startAt(leaf: number): void {
    this.height = 0;
    this.nodes[0] = leaf;
    this.indexes[0] = -1;
  }

  /** The record where the path ends, or 0. */
  get record(): number {
    return this.indexes[0]! < 0 ? 0 : this.#recordAt(this.nodes[0]!, this.indexes[0]!);
  }

  /** The record after that one, or 0. */
  get nextRecord(): number {
    for (let height = 0; height <= this.height; height++) {
      const node = this.nodes[height]!;
      const index = this.indexes[height]! + 1;
      if (index < this.#words[node + at.COUNT]!) return this.#recordAt(node, index);
    }
    return 0;
  }

  firstRecord(root: number): number {
    return this.#recordAt(root, 0);
  }

  lastRecord(root: number): number {
    const words = this.#words;
    let node = root;
    for (let height = words[root + at.HEIGHT]! & at.HIGHEST; height > 0; height--) {
      node = words[entryOf(node, words[node + at.COUNT]! - 1) + at.CHILD]!;
    }
    return this.#recordAt(node, words[node + at.COUNT]! - 1);
  }

  /** Negative if `key` goes before the record's, and positive if after. */
  compare(key: Key, record: number): number {
    const size = this.#words[record + at.KEY_SIZE]!;
    const common = wordsIn(Math.min(size, key.size));
    let stored = this.#words;
    let start = record + at.KEY;
    if (at.KEY + common > stored[record + SIZE]!) {
      fetched.reserve(key.size);
      stored = fetched.words;
      start = 0;
      this.#records.read(record, at.KEY, stored, common);
    }
    const { words } = key;
    for (let i = 0; i < common; i++) {
      if (words[i] !== stored[start + i]) return words[i]! < stored[start + i]! ? -1 : 1;
    }
    return key.size - size;
  }

  #recordAt(node: number, index: number): number {
    return this.#words[entryOf(node, index) + at.RECORD]!;
  }
}
