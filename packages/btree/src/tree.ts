import { copiesThrough, Revivable } from '@heddle/common/copies';
import { crossesByCopy } from '@heddle/common/crossing';
import { INSPECT, type InspectArguments } from '@heddle/common/inspect';
import { show } from '@heddle/common/show';
import { assertFunction, assertOptions, assertType, forEachPair, OPTIONS } from './arguments.ts';
import { fillSorted, type Ranked, select, union } from './bulk.ts';
import { CONTENTS, type Contents, SealedOrder } from './contents.ts';
import { iterate, iterateRange, readKey, readNode, readPair, readValue } from './cursor.ts';
import { CustomOrder, search } from './custom-order.ts';
import { DefaultOrder } from './default-order.ts';
import { type Disposer, disposerOf } from './disposer.ts';
import { LOCAL, NodeEntry } from './entry.ts';
import { inspectTree } from './inspect.ts';
import { LEFT, NIL, RIGHT, type Side } from './layout.ts';
import { edge, heightOf, indexOfNode, nodeAt } from './navigate.ts';
import type { Order } from './order.ts';
import { traverse } from './traverse.ts';
import type { BalancedTreeOptions, Bounds, Entry, RangeOptions, TraversalOrder } from './types.ts';

/** The object that the next construction is to finish, in place of making one: see `copiesThrough`. */
let blank: object | undefined;

function takeBlank(): object | undefined {
  const taken = blank;
  blank = undefined;
  return taken;
}

/**
 * A `Map` that keeps its keys in order: an AVL tree with the shape that GLib's GTree has after the same calls.
 *
 * Whatever takes a key or an index is O(log n) at worst, but for the rare change that moves the storage, and for a
 * tree's first `at` or `indexOf`. Entries may be added and deleted during iteration, which goes on from the first key
 * after the last one yielded. A tree holds at most 2^25 entries. It crosses threads as a copy, unless it has a
 * comparator or dispose functions.
 */
export class BalancedTree<K, V> extends Revivable implements Map<K, V> {
  #order: Order<K, V>;
  readonly #disposer: Disposer<K, V> | undefined;

  /** Makes a tree, and `set`s each of the entries in turn. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: BalancedTreeOptions<K, V>) {
    super(takeBlank());
    if (options !== undefined) {
      assertOptions(options, 'options', OPTIONS);
      for (const name of OPTIONS) if (options[name] !== undefined) assertFunction(options[name], name);
    }
    const { compare, disposeKey, disposeValue } = options ?? {};
    this.#order = compare ? new CustomOrder(compare) : new DefaultOrder();
    this.#disposer = (disposeKey || disposeValue) && disposerOf(disposeKey, disposeValue);
    Object.defineProperty(this, CONTENTS, BalancedTree.#contents);
    if (entries !== undefined && entries !== null) forEachPair(entries, (key, value) => this.#put(key, value, false));
  }

  /** Makes a tree of the least height in O(n). A `RangeError` unless the keys are strictly ascending. */
  static fromSorted<K, V>(entries: Iterable<readonly [K, V]>, options?: BalancedTreeOptions<K, V>): BalancedTree<K, V> {
    const tree = new BalancedTree<K, V>(null, options);
    fillSorted(tree.#order, entries);
    return tree;
  }

  static readonly #contents: PropertyDescriptor = {
    enumerable: true,
    get(this: BalancedTree<unknown, unknown>): Contents<unknown, unknown> {
      return { pairs: [...this], order: SealedOrder.of((this.#order as CustomOrder<unknown, unknown>).comparator) };
    },
  };

  static {
    copiesThrough(
      BalancedTree,
      BalancedTree.prototype[Symbol.toStringTag],
      CONTENTS,
      (copy, { pairs, order }: Contents<unknown, unknown>) => {
        const options = { compare: order.open() };
        try {
          blank = copy;
          BalancedTree.fromSorted(pairs, options);
        } finally {
          // The stack may have overflowed before the constructor took it.
          blank = undefined;
        }
      },
    );
    crossesByCopy<BalancedTree<unknown, unknown>>(BalancedTree, 'BalancedTree', {
      contents(tree) {
        if (tree.#order instanceof CustomOrder) return 'has a comparator';
        if (tree.#disposer) return 'has dispose functions';
        return [...iterate(tree.#order, readPair)].flat();
      },
      step: (contents, index) => `.get(${show(contents[index - 1])})`,
      create: () => new BalancedTree(),
      fill(tree, contents) {
        const pairs = Array.from(
          { length: contents.length / 2 },
          (_, i) => [contents[2 * i], contents[2 * i + 1]] as const,
        );
        fillSorted(tree.#order, pairs);
      },
    });
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.#order.size;
  }

  /** The number of levels: 0 when empty, 1 for one entry. O(log n). */
  get height(): number {
    return heightOf(this.#order.words);
  }

  /** The value of a key, or `undefined`. */
  get(key: K): V | undefined {
    const node = this.#order.find(key);
    return node === NIL ? undefined : this.#order.value(node);
  }

  /** Whether the tree has the key. */
  has(key: K): boolean {
    return this.#order.find(key) !== NIL;
  }

  /** Sets a key's value. If the tree has an equal key it keeps that, and disposes the old value, then `key`. */
  set(key: K, value: V): this {
    this.#put(key, value, false);
    return this;
  }

  /** Sets a key's value. If the tree has an equal key it takes `key`, and disposes the old value, then the old key. */
  replace(key: K, value: V): this {
    this.#put(key, value, true);
    return this;
  }

  /** The value of a key, which is first set to `value` if the tree lacks it. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value of a key, which is first set to `compute(key)` if the tree lacks it. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    assertFunction(compute);
    const order = this.#order;
    const node = order.find(key);
    if (node !== NIL) return order.value(node);
    const value = compute(order.admit(key, order.rankOf(key)));
    this.#put(key, value, false);
    return value;
  }

  /** Removes a key, and disposes the stored key, then the value. Returns whether the tree had it. */
  delete(key: K): boolean {
    return this.#remove(key, this.#disposer);
  }

  /** Removes a key and runs no dispose function. Returns whether the tree had it. */
  steal(key: K): boolean {
    return this.#remove(key);
  }

  /** Removes the k entries within the bounds, then disposes them, in ascending order. Returns k. O(k log n). */
  deleteRange(bounds: Bounds<K>): number {
    const order = this.#order;
    order.assertIdle();
    const doomed = [...iterateRange(order, readNode, bounds)];
    if ((bounds as RangeOptions<K>).reverse) doomed.reverse();
    const pairs = this.#disposer ? doomed.map((node) => readPair(order, node)) : [];
    for (const node of doomed) order.remove(node);
    if (doomed.length > 0) order.trim();
    this.#disposer?.removed(pairs);
    return doomed.length;
  }

  /** Removes every entry, then disposes them in ascending order. */
  clear(): void {
    const order = this.#order;
    order.assertIdle();
    const pairs = this.#disposer ? [...iterate(order, readPair)] : [];
    order.clear();
    this.#disposer?.removed(pairs);
  }

  /** The entry of a key, which also gives the key as it is stored. */
  getEntry(key: K): Entry<K, V> | undefined {
    return this.#entry(this.#order.find(key));
  }

  /** The entry for whose key `steer` returns 0. A negative answer goes on among smaller keys, a positive among larger. */
  search(steer: (key: K) => number | bigint): Entry<K, V> | undefined {
    assertFunction(steer);
    return this.#entry(search(this.#order, steer));
  }

  /** The entry with the smallest key. */
  first(): Entry<K, V> | undefined {
    return this.#entry(edge(this.#order.words, LEFT));
  }

  /** The entry with the largest key. */
  last(): Entry<K, V> | undefined {
    return this.#entry(edge(this.#order.words, RIGHT));
  }

  /** The first entry whose key is `>= key`. */
  lowerBound(key: K): Entry<K, V> | undefined {
    return this.#nearest(key, RIGHT, true);
  }

  /** The first entry whose key is `> key`. */
  upperBound(key: K): Entry<K, V> | undefined {
    return this.#nearest(key, RIGHT, false);
  }

  /** The last entry whose key is `<= key`. */
  floor(key: K): Entry<K, V> | undefined {
    return this.#nearest(key, LEFT, true);
  }

  /** The last entry whose key is `< key`. */
  before(key: K): Entry<K, V> | undefined {
    return this.#nearest(key, LEFT, false);
  }

  /** The entry at a position in key order. As for arrays, a negative index counts from the end. */
  at(index: number): Entry<K, V> | undefined {
    assertType(index, 'number', 'The index');
    const whole = Math.trunc(index) || 0;
    return this.#entry(nodeAt(this.#order.counted(), whole < 0 ? whole + this.size : whole));
  }

  /** The position of a key in key order, or -1. */
  indexOf(key: K): number {
    const node = this.#order.find(key);
    return node === NIL ? -1 : indexOfNode(this.#order.counted(), node);
  }

  /** The keys, ascending. */
  keys(): MapIterator<K> {
    return iterate(this.#order, readKey);
  }

  /** The values, by ascending key. */
  values(): MapIterator<V> {
    return iterate(this.#order, readValue);
  }

  /** The `[key, value]` pairs, by ascending key. */
  entries(): MapIterator<[K, V]> {
    return iterate(this.#order, readPair);
  }

  /** The same as `entries()`. */
  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  /** The `[key, value]` pairs within the bounds. O(log n) to start, and amortised O(1) a step. */
  range(range: RangeOptions<K> = {}): MapIterator<[K, V]> {
    return iterateRange(this.#order, readPair, range);
  }

  /** Calls `visit(value, key, tree)` for each entry, by ascending key. */
  forEach(visit: (value: V, key: K, tree: this) => void, thisArg?: unknown): void {
    assertFunction(visit);
    this.traverse((key, value) => void visit.call(thisArg, value, key, this));
  }

  /**
   * Calls `visit(key, value)` for each entry until it returns `true`, and returns whether it did. The orders other than
   * `'in'` follow the tree's shape, so adding or deleting a key during them is a `TypeError`.
   */
  traverse(visit: (key: K, value: V) => unknown, order: TraversalOrder = 'in'): boolean {
    assertFunction(visit);
    const nodes = this.#order;
    return traverse(nodes, order, (node) => visit(nodes.key(node), nodes.value(node)) === true);
  }

  /** A tree with the same entries, order and shape, and no dispose functions. O(n). */
  clone(): BalancedTree<K, V> {
    return BalancedTree.#around(this.#order.blank().copy(this.#order));
  }

  /** A clone that also has the m entries of `other`, except where this tree has the key. O(n + m log(n + m)). */
  union(other: Iterable<readonly [K, V]>): BalancedTree<K, V> {
    return BalancedTree.#around(union(this.#order, this.#rank(other)));
  }

  /** A tree of this one's entries whose keys, by this one's order, are among the m of `other`. O(n + m log n). */
  intersection(other: Iterable<readonly [K, unknown]>): BalancedTree<K, V> {
    return BalancedTree.#around(select(this.#order, this.#rank(other), true));
  }

  /** A tree of this one's entries whose keys, by this one's order, are not among the m of `other`. O(n + m log n). */
  difference(other: Iterable<readonly [K, unknown]>): BalancedTree<K, V> {
    return BalancedTree.#around(select(this.#order, this.#rank(other), false));
  }

  /** The `[key, value]` pairs by ascending key, which the constructor and `fromSorted` take back. */
  toJSON(): [K, V][] {
    return [...this];
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'BalancedTree';
  }

  /** @internal */
  get [LOCAL](): true {
    return true;
  }

  /** @internal */
  [INSPECT](...context: InspectArguments): string {
    return inspectTree(this, context);
  }

  #put(given: K, value: V, takeKey: boolean): void {
    const order = this.#order;
    order.assertIdle();
    const rank = order.rankOf(given);
    const key = order.admit(given, rank);
    const place = order.locate(key, rank);
    if (place < 0) {
      order.insert(-place, key, rank, value);
      return;
    }
    const keptKey = takeKey ? key : order.key(place);
    const lostKey = takeKey ? order.key(place) : key;
    const lostValue = order.value(place);
    order.write(place, keptKey, takeKey ? rank : order.rank(place), value);
    this.#disposer?.merged(lostKey, keptKey, lostValue, value);
  }

  #remove(key: K, disposer?: Disposer<K, V>): boolean {
    const order = this.#order;
    order.assertIdle();
    const node = order.find(key);
    if (node === NIL) return false;
    const pair = disposer && readPair(order, node);
    order.remove(node);
    order.trim();
    if (pair) disposer.removed([pair]);
    return true;
  }

  #nearest(key: K, side: Side, inclusive: boolean): Entry<K, V> | undefined {
    const order = this.#order;
    return this.#entry(order.nearest(side, key, order.rankOf(key), inclusive));
  }

  #entry(node: number): Entry<K, V> | undefined {
    return NodeEntry.of(this.#order, node);
  }

  static #around<K, V>(order: Order<K, V>): BalancedTree<K, V> {
    const tree = new BalancedTree<K, V>();
    tree.#order = order;
    return tree;
  }

  /** Reads the other side of a set operation, to its end, since that may run code that changes this tree. */
  #rank<W>(other: Iterable<readonly [K, W]>): Ranked<K, W>[] {
    const order = this.#order;
    const ranked: Ranked<K, W>[] = [];
    forEachPair(other, (key, value) => ranked.push([key, order.rankOf(key), value]));
    return ranked;
  }
}
