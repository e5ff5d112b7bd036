// The changes to a B+tree, made in a draft. Each checks for room first, so it is made whole or not at all.
import type { WordSource } from '@heddle/common/copy';
import { wordsAtMost } from '@heddle/common/extents';
import { Draft } from './draft.ts';
import { type Key, sought } from './key.ts';
import * as at from './layout.ts';
import { link, share, shift } from './nodes.ts';
import { Snapshot } from './snapshot.ts';
import { entryOf, type Space } from './space.ts';

/** One part in this many of the records' room is only for values that replace one as large. So a full map's counters count. */
const RESERVE = 32;

export class Editor {
  readonly draft: Draft;
  readonly #space: Space;
  readonly #snapshot: Snapshot;
  /** The new right half of the node that the last `#insertEntry` split, or 0. */
  #splitOff = 0;

  constructor(space: Space) {
    this.draft = new Draft(space);
    this.#space = space;
    this.#snapshot = new Snapshot(space);
  }

  /** The draft as it stands, until the next change. */
  get snapshot(): Snapshot {
    return this.#snapshot.open(this.draft.root);
  }

  /** False if it does not fit. */
  set(key: unknown, value: WordSource): boolean {
    const { draft, snapshot } = this;
    const { words } = this.#space;
    const { path, size } = snapshot;
    const old = snapshot.find(key);
    const length = at.KEY + sought.length + value.length;
    while (!this.#hasRoom(length, old)) if (!this.#space.reclaim()) return false;

    draft.isTorn = true;
    if (draft.root === 0) path.startAt(draft.newNode(0));
    const isLast = old === 0 && path.nextRecord === 0;
    let node = draft.own(path.nodes[0]!);
    this.#splitOff = 0;
    const entry = old === 0 ? this.#insertEntry(node, path.indexes[0]! + 1, isLast) : entryOf(node, path.indexes[0]!);
    words[entry + at.HIGH] = sought.words[0]!;
    words[entry + at.LOW] = sought.words[1]!;
    words[entry + at.RECORD] = this.#newRecord(sought, value, length);
    if (old !== 0) draft.discard(old);

    for (let height = 1; height <= path.height || this.#splitOff !== 0; height++) {
      const right = this.#splitOff;
      const isNewRoot = height > path.height;
      const parent = isNewRoot ? draft.newNode(height) : draft.own(path.nodes[height]!);
      const index = isNewRoot ? 0 : path.indexes[height]!;
      if (isNewRoot) words[parent + at.COUNT] = 1;
      link(words, entryOf(parent, index), node);
      if (right !== 0) link(words, this.#insertEntry(parent, index + 1, isLast), right);
      node = parent;
    }
    this.#finish(node, old === 0 ? size + 1 : size);
    return true;
  }

  /** Whether the key was there; `undefined` if there is no room, which takes savepoints that each hold much of the tree. */
  delete(key: unknown): boolean | undefined {
    const { draft, snapshot } = this;
    const { words } = this.#space;
    const { path, size } = snapshot;
    const record = snapshot.find(key);
    if (record === 0) return false;
    while (this.#freeNodes() < this.#nodesForOneChange()) if (!this.#space.reclaim()) return undefined;

    draft.isTorn = true;
    let node = draft.own(path.nodes[0]!);
    shift(words, node, path.indexes[0]!, -1);
    draft.discard(record);
    for (let height = 1; height <= path.height; height++) {
      const parent = draft.own(path.nodes[height]!);
      const index = path.indexes[height]!;
      link(words, entryOf(parent, index), node);
      if (words[node + at.COUNT]! < at.FEWEST_ENTRIES) this.#evenOut(parent, Math.max(0, index - 1));
      node = parent;
    }

    // A root needs a key, or else two children.
    let root = node;
    if (size === 1) root = 0;
    else if (path.height > 0 && words[node + at.COUNT] === 1) root = words[entryOf(node, 0) + at.CHILD]!;
    if (root !== node) draft.discard(node);
    this.#finish(root, size - 1);
    return true;
  }

  clear(): void {
    const { draft } = this;
    draft.isTorn = true;
    if (draft.root !== 0) this.#space.walk(draft.root, 0, (item) => draft.discard(item));
    this.#finish(0, 0);
  }

  #finish(root: number, size: number): void {
    const { draft } = this;
    const { words } = this.#space;
    if (root !== 0) {
      words[root + at.TOTAL] = size;
      words[root + at.KIND] = sought.kind;
    }
    draft.root = root;
    draft.isTorn = false;
  }

  #freeNodes(): number {
    return this.#space.nodes.freeWords / at.NODE_SIZE;
  }

  /** At each level a copy, and a new or a copied neighbour; and a new root. */
  #nodesForOneChange(): number {
    const { root } = this.draft;
    return root === 0 ? 1 : 2 * this.#space.words[root + at.HEIGHT]! + 3;
  }

  /** The nodes run short only under savepoints that each hold much of the tree: see `nodeWordsFor`. */
  #hasRoom(length: number, old: number): boolean {
    const space = this.#space;
    const { records } = space;
    if (this.#freeNodes() < this.#nodesForOneChange()) return false;
    const needed = wordsAtMost(length);
    const grows = old === 0 || needed > wordsAtMost(space.lengthOf(old));
    return records.freeWords - needed >= (grows ? records.capacity / RESERVE : 0);
  }

  #newRecord(key: Key, value: WordSource, length: number): number {
    const { words, records } = this.#space;
    const record = this.draft.newRecord(length);
    words[record + at.KEY_SIZE] = key.size;
    words[record + at.VALUE_LENGTH] = value.length;
    records.write(record, at.KEY, key);
    records.write(record, length - value.length, value);
    return record;
  }

  /** Gives a blank entry for `index`. Keys that come in ascending order leave full nodes behind, and others half-full ones. */
  #insertEntry(node: number, index: number, isLast: boolean): number {
    const { words } = this.#space;
    this.#splitOff = 0;
    if (words[node + at.COUNT] === at.MOST_ENTRIES) {
      const kept = isLast ? at.MOST_ENTRIES - 1 : at.MOST_ENTRIES / 2;
      const right = this.draft.newNode(words[node + at.HEIGHT]!);
      share(words, node, right, kept);
      this.#splitOff = right;
      if (index > kept) {
        shift(words, right, index - kept, 1);
        return entryOf(right, index - kept);
      }
    }
    shift(words, node, index, 1);
    return entryOf(node, index);
  }

  /** Joins the children at `index` and after it, or gives each half of their entries. */
  #evenOut(parent: number, index: number): void {
    const { draft } = this;
    const { words } = this.#space;
    const left = draft.own(words[entryOf(parent, index) + at.CHILD]!);
    const right = draft.own(words[entryOf(parent, index + 1) + at.CHILD]!);
    const total = words[left + at.COUNT]! + words[right + at.COUNT]!;
    const fitsOne = total <= at.MOST_ENTRIES;
    share(words, left, right, fitsOne ? total : total >> 1);
    link(words, entryOf(parent, index), left);
    if (fitsOne) {
      shift(words, parent, index + 1, -1);
      draft.discard(right);
    } else {
      link(words, entryOf(parent, index + 1), right);
    }
  }
}
