// The next state of the map, as the holder of its lock makes it.
//
// A draft writes only to nodes and records that it has made itself, and copies any other node first. Nobody else can
// reach those until one store makes the draft's root the map's. So a thread that is killed has changed all or nothing.
import * as at from './layout.ts';
import type { Space } from './space.ts';

/** A list of what was replaced is kept for the next draft while it is no longer than this. */
const USUAL_REPLACED = 1024;

/** A state that a draft can go back to. */
export interface Savepoint {
  readonly root: number;
  readonly stamp: number;
  readonly replacedCount: number;
}

export class Draft {
  root = 0;
  /** True during a change. If it stays so, an error cut the change short, and the draft can only be swept away. */
  isTorn = false;
  readonly #space: Space;
  /** What has this stamp or a later one was made since the last savepoint, and may be written to. */
  #stamp = 0;
  /** The older nodes and records that the root no longer leads to. */
  #replaced: number[] = [];
  #replacedCount = 0;

  constructor(space: Space) {
    this.#space = space;
  }

  begin(): void {
    this.root = this.#space.words[at.ROOT]!;
    this.#replacedCount = 0;
    this.isTorn = false;
    this.#nextStamp();
  }

  commit(): void {
    const space = this.#space;
    if (this.root === space.words[at.ROOT]) return;
    this.isTorn = true;
    space.header.store(at.ROOT, this.root);
    if (this.root === 0) space.sweep();
    else for (let i = 0; i < this.#replacedCount; i++) space.retire(this.#replaced[i]!);
    if (this.#replacedCount > USUAL_REPLACED) this.#replaced = [];
    this.isTorn = false;
  }

  save(): Savepoint {
    const savepoint = { root: this.root, stamp: this.#stamp, replacedCount: this.#replacedCount };
    this.#nextStamp();
    return savepoint;
  }

  /** Keeps the changes since `savepoint`. Some of what they replaced need now be kept no longer. */
  release(savepoint: Savepoint): void {
    const end = this.#replacedCount;
    this.isTorn = true;
    this.#leave(savepoint);
    for (let i = savepoint.replacedCount; i < end; i++) this.discard(this.#replaced[i]!);
    this.isTorn = false;
  }

  /** Undoes the changes since `savepoint`, or frees all that the draft made if there is none. */
  rollBack(savepoint?: Savepoint): void {
    const space = this.#space;
    this.isTorn = true;
    if (this.root !== 0) space.walk(this.root, this.#stamp, (item) => space.free(item));
    if (savepoint) {
      this.root = savepoint.root;
      this.#leave(savepoint);
    }
    this.isTorn = false;
  }

  newRecord(length: number): number {
    return this.#stamped(this.#space.records.allocate(length));
  }

  newNode(height: number): number {
    const { nodes, words } = this.#space;
    const node = this.#stamped(nodes.allocate(at.NODE_SIZE));
    words[node + at.COUNT] = 0;
    words[node + at.HEIGHT] = height;
    return node;
  }

  /** The node itself if the draft may write to it, or else a copy that is to take its place. */
  own(node: number): number {
    const space = this.#space;
    if (space.stampOf(node) >= this.#stamp) return node;
    const { words } = space;
    const copy = this.#stamped(space.nodes.allocate(at.NODE_SIZE));
    words.copyWithin(copy + at.COUNT, node + at.COUNT, node + at.ENTRIES + words[node + at.COUNT]! * at.ENTRY_SIZE);
    this.discard(node);
    return copy;
  }

  /** For a node or a record that the draft no longer leads to. */
  discard(item: number): void {
    const space = this.#space;
    if (space.stampOf(item) >= this.#stamp) {
      space.free(item);
      return;
    }
    this.#replaced[this.#replacedCount++] = item;
  }

  #stamped(item: number): number {
    this.#space.doubles[(item + at.STAMP) >> 1] = this.#stamp;
    return item;
  }

  #nextStamp(): void {
    this.#stamp = ++this.#space.doubles[at.LAST_STAMP >> 1]!;
  }

  #leave(savepoint: Savepoint): void {
    this.#stamp = savepoint.stamp;
    this.#replacedCount = savepoint.replacedCount;
  }
}
