import { attach, detach, hang } from './avl.ts';
import { NodeEntry, PAIR } from './entry.ts';
import { BALANCE, BEFORE, LEFT, MAX_SIZE, NIL, RIGHT, ROOT_LINK, rankIndexOf, STRIDE, slotOf } from './layout.ts';

// Every tree starts on this one record, and leaves it before writing anything.
const NO_WORDS = new Int32Array(STRIDE);
const NO_RANKS = new Float64Array(NO_WORDS.buffer);

/** Stands in for a number that is its own rank, which the engine would otherwise box. */
const IS_RANK = Symbol();

/** Storage for this many nodes or fewer is not worth giving back. */
const SMALL = 64;
/** Below this many nodes, fresh storage costs more in time than spare storage does in memory. */
const DOUBLES_UP_TO = 2 ** 14;

/** The storage of one tree: the records that layout.ts describes, with the keys and values beside them. */
export class Nodes<K, V> {
  words = NO_WORDS;
  ranks = NO_RANKS;
  size = 0;
  /** Changes whenever a node's name may have gone stale: at a removal and at a move, never at an insertion. */
  epoch = 0;
  /** How many comparators and search functions are running. Nothing may change under them. */
  comparisons = 0;
  /** How many traversals that follow the shape are running. Only values may change under them. */
  traversals = 0;
  /** The entries that users have asked for, by slot. Engines keep such an array sparse while they are few. */
  entries: (NodeEntry<K, V> | undefined)[] = [];

  #keys: unknown[] = [undefined];
  #values: (V | undefined)[] = [undefined];
  /** The vacant records, chained through their LEFT words. */
  #vacant = NIL;

  key(node: number): K {
    const key = this.#keys[slotOf(node)];
    return (key === IS_RANK ? this.rank(node) : key) as K;
  }

  value(node: number): V {
    return this.#values[slotOf(node)] as V;
  }

  rank(node: number): number {
    return this.ranks[rankIndexOf(node)]!;
  }

  /** Gives a node a new value, and a key that sorts as its old one does. */
  write(node: number, key: K, value: V): void {
    this.#keys[slotOf(node)] = key;
    this.#values[slotOf(node)] = value;
    const entry = this.entries[slotOf(node)];
    if (entry) Object.assign(entry[PAIR], { key, value });
  }

  /** Makes a node, and leaves it to the caller to link. */
  allocate(key: K, rank: number, value: V): number {
    const stored = typeof key === 'number' && key === rank && key !== 0 ? IS_RANK : key;
    let node = this.#vacant;
    if (node === NIL) {
      node = this.#keys.length * STRIDE;
      if (node === this.words.length) this.#grow();
      this.#keys.push(stored);
      this.#values.push(value);
    } else {
      this.#vacant = this.words[node + LEFT]!;
      this.#keys[slotOf(node)] = stored;
      this.#values[slotOf(node)] = value;
    }
    this.ranks[rankIndexOf(node)] = rank;
    this.size++;
    return node;
  }

  insert(link: number, key: K, rank: number, value: V): void {
    this.#assertNoTraversal();
    const node = this.allocate(key, rank, value);
    attach(this.words, link, node);
  }

  /** Removes a node. The others keep their names until `trim`. */
  remove(node: number): void {
    this.#assertNoTraversal();
    const slot = slotOf(node);
    if (slot < this.entries.length && this.entries[slot]) {
      NodeEntry.move(this.entries[slot], NIL);
      this.entries[slot] = undefined;
    }
    detach(this.words, node);
    this.#keys[slot] = this.#values[slot] = undefined;
    this.words[node + LEFT] = this.#vacant;
    this.#vacant = node;
    this.size--;
    this.epoch++;
  }

  clear(): void {
    this.#assertNoTraversal();
    for (const entry of this.entries) NodeEntry.move(entry, NIL);
    this.#takeStorage(new Nodes());
  }

  /** Moves to smaller storage once seven eighths stand empty, which renames every node. */
  trim(): void {
    const capacity = slotOf(this.words.length);
    if (capacity > SMALL && capacity > 8 * this.size) this.#compact();
  }

  /** Fills empty storage with the same keys and values in the same shape, and leaves no record vacant. */
  copyTo<Copy extends Nodes<K, V>>(copy: Copy, onCopy?: (node: number, twin: number) => void): Copy {
    if (this.size > 0) copy.#resize(this.size + (this.size >> 3));
    const copySubtree = (node: number, link: number): void => {
      if (node === NIL) return;
      const twin = copy.allocate(this.key(node), this.rank(node), this.value(node));
      hang(copy.words, link, twin);
      copy.words[twin + BEFORE] = this.words[node + BEFORE]!;
      copy.words[twin + BALANCE] = this.words[node + BALANCE]!;
      onCopy?.(node, twin);
      copySubtree(this.words[node + LEFT]!, twin + LEFT);
      copySubtree(this.words[node + RIGHT]!, twin + RIGHT);
    };
    copySubtree(this.words[ROOT_LINK]!, ROOT_LINK);
    return copy;
  }

  /** Throws if the tree is in the middle of a comparison. */
  assertIdle(): void {
    if (this.comparisons > 0) {
      throw new TypeError('A comparator or search function cannot change the tree');
    }
  }

  #assertNoTraversal(): void {
    if (this.traversals > 0) {
      throw new TypeError("Only an 'in' traversal can add or delete keys: traverse a clone()");
    }
  }

  #grow(): void {
    if (this.size === MAX_SIZE) throw new RangeError(`A BalancedTree holds at most ${MAX_SIZE} entries`);
    this.#resize(this.size + (this.size < DOUBLES_UP_TO ? this.size : this.size >> 1) + 3);
  }

  #resize(capacity: number): void {
    const words = new Int32Array((Math.min(capacity, MAX_SIZE) + 1) * STRIDE);
    words.set(this.words);
    this.words = words;
    this.ranks = new Float64Array(words.buffer);
  }

  #compact(): void {
    const copy = new Nodes<K, V>();
    this.copyTo(copy, (node, twin) => {
      const entry = slotOf(node) < this.entries.length ? this.entries[slotOf(node)] : undefined;
      NodeEntry.move(entry, twin);
      if (entry) copy.entries[slotOf(twin)] = entry;
    });
    this.#takeStorage(copy);
  }

  #takeStorage(other: Nodes<K, V>): void {
    this.words = other.words;
    this.ranks = other.ranks;
    this.size = other.size;
    this.entries = other.entries;
    this.#keys = other.#keys;
    this.#values = other.#values;
    this.#vacant = other.#vacant;
    this.epoch++;
  }
}
