// A map's memory, and when it may be used again. All of this runs under the map's lock.
//
// Readers announce themselves nowhere, so a dead one leaves nothing behind. In return, memory can be freed under them,
// and they must find that out. What a commit unlinks is retired, and is freed as the epoch goes up for the second time.
// So what a reader saw is sound if the epoch has gone up once at most since it began. It seldom has to begin again.

import { BLOCK } from '@heddle/common/extent-layout';
import { Extents } from '@heddle/common/extents';
import type { Words } from '@heddle/native/internal';
import { wordsIn } from './key.ts';
import * as at from './layout.ts';

/** The share of `maxBytes` that is for keys and values. The rest is about what their tree takes. */
const RECORD_SHARE = 2 / 3;
/** Nodes for what the fewest entries do not account for: the root, the last node of each level, and one change's copies. */
const SPARE_NODES = 32;
/** An epoch ends early once this many words of records are retired, so that large values do not pile up. */
const MOST_RETIRED_WORDS = 64 * 1024;

const recordBlocksFor = (maxBytes: number): number => Math.floor((maxBytes * RECORD_SHARE) / (4 * BLOCK));

/**
 * Nodes have a region of their own. It holds the largest tree that the records can need, with one key in each block and
 * every node as empty as it may be, twice over. So any key fits where a record does, and a transaction can copy every node.
 */
const nodeWordsFor = (maxBytes: number): number =>
  at.NODE_SIZE * (SPARE_NODES + 2 * Math.ceil(recordBlocksFor(maxBytes) / (at.FEWEST_ENTRIES - 1)));

export const wordsFor = (maxBytes: number): number =>
  at.MAP_HEADER + nodeWordsFor(maxBytes) + BLOCK * recordBlocksFor(maxBytes);

export const entryOf = (node: number, index: number): number => node + at.ENTRIES + index * at.ENTRY_SIZE;

export class Space {
  /** The header, for atomic operations. */
  readonly header: Words;
  /** All the memory, seen both ways. */
  readonly words: Int32Array;
  readonly doubles: Float64Array;
  readonly nodes: Extents;
  readonly records: Extents;
  readonly #firstRecord: number;

  constructor(header: Words, words: Int32Array, doubles: Float64Array) {
    const maxBytes = words[at.MAX_BYTES]! >>> 0;
    this.header = header;
    this.words = words;
    this.doubles = doubles;
    this.nodes = new Extents(words, at.NODE_EXTENTS, at.MAP_HEADER, nodeWordsFor(maxBytes) / BLOCK);
    this.#firstRecord = at.MAP_HEADER + this.nodes.capacity;
    this.records = new Extents(words, at.RECORD_EXTENTS, this.#firstRecord, recordBlocksFor(maxBytes));
  }

  get maxBytes(): number {
    return this.words[at.MAX_BYTES]! >>> 0;
  }

  get touchedBytes(): number {
    return 4 * (this.nodes.tiledWords + this.records.tiledWords);
  }

  isNode(item: number): boolean {
    return item < this.#firstRecord;
  }

  /** In words. */
  lengthOf(record: number): number {
    return at.KEY + wordsIn(this.words[record + at.KEY_SIZE]!) + this.words[record + at.VALUE_LENGTH]!;
  }

  /** For a node or a record that no reader can have reached. */
  free(item: number): void {
    (this.isNode(item) ? this.nodes : this.records).free(item);
  }

  /** For one that the root no longer leads to. */
  retire(item: number): void {
    const { words } = this;
    const list = this.#listOfEpoch();
    words[list + ++words[list]!] = item;
    if (!this.isNode(item)) words[at.RETIRED_WORDS]! += this.lengthOf(item);
    if (words[list] === at.RETIRED_SIZE - 1 || words[at.RETIRED_WORDS]! > MOST_RETIRED_WORDS) this.#nextEpoch();
  }

  /** Ends the epoch early, for want of room. False if nothing is retired, so that no number of them would make any. */
  reclaim(): boolean {
    if (this.words[at.RETIRED] === 0 && this.words[at.RETIRED + at.RETIRED_SIZE] === 0) return false;
    this.#nextEpoch();
    return true;
  }

  /** Frees all that the root does not lead to, whatever a killed thread left half done. It may be killed too. */
  sweep(): void {
    const { words } = this;
    this.#raiseEpoch(2);
    words[at.RETIRED] = words[at.RETIRED + at.RETIRED_SIZE] = words[at.RETIRED_WORDS] = 0;
    const root = words[at.ROOT]!;
    if (root === 0) {
      this.nodes.clear();
      this.records.clear();
      return;
    }
    const nodes: number[] = [];
    const records: number[] = [];
    this.walk(root, 0, (item) => (this.isNode(item) ? nodes : records).push(item));
    this.nodes.keepOnly(nodes);
    this.records.keepOnly(records);
  }

  /** Visits the nodes and records under `item` that have this stamp or a later one, each after all that it leads to. */
  walk(item: number, stamp: number, visit: (item: number) => void): void {
    const { words } = this;
    if (this.stampOf(item) < stamp) return;
    if (this.isNode(item)) {
      const field = words[item + at.HEIGHT] === 0 ? at.RECORD : at.CHILD;
      for (let i = 0; i < words[item + at.COUNT]!; i++) this.walk(words[entryOf(item, i) + field]!, stamp, visit);
    }
    visit(item);
  }

  stampOf(item: number): number {
    return this.doubles[(item + at.STAMP) >> 1]!;
  }

  #listOfEpoch(): number {
    return at.RETIRED + (this.words[at.EPOCH]! & 1) * at.RETIRED_SIZE;
  }

  #nextEpoch(): void {
    const { words } = this;
    this.#raiseEpoch(1);
    const list = this.#listOfEpoch();
    for (let i = 1; i <= words[list]!; i++) this.free(words[list + i]!);
    words[list] = words[at.RETIRED_WORDS] = 0;
  }

  /** A store does not keep later plain writes behind it, on arm64. A store and then a load does. */
  #raiseEpoch(by: number): void {
    this.header.store(at.EPOCH, this.words[at.EPOCH]! + by);
    this.header.load(at.EPOCH);
  }
}
