import { lazyContents } from '@heddle/common/contents';
import { staysRaw } from '@heddle/common/copies';
import { INSPECT } from '@heddle/common/inspect';
import { asRanked } from './dates.ts';
import { LEFT, NIL, RIGHT, type Side, slotOf } from './layout.ts';
import { neighbour } from './navigate.ts';
import type { Entry } from './types.ts';

/** Marks what cannot cross threads, or only by `crossesByCopy`. */
export const LOCAL: unique symbol = Symbol.for('heddle.local');

const contentsOf = lazyContents(({ key, value }: Entry<unknown, unknown>) => ({ key, value }));

/** A deep copy of an entry, as lodash makes one, has a copy of the contents and no private fields. */
const pairInCopy = <K, V>(copy: object): { key: K; value: V } =>
  (copy as { '[[Entry]]': { value: { key: K; value: V } } })['[[Entry]]'].value;

/** What an entry needs of its tree. */
interface Entries<K, V> {
  readonly words: Int32Array;
  readonly held: (NodeEntry<K, V> | undefined)[];
  key(node: number): K;
  value(node: number): V;
  rank(node: number): number;
  nearest(side: Side, key: K, rank: number, inclusive: boolean): number;
}

/** A node as users see it. It is made when first asked for, and `Nodes` tells it when its node moves or goes. */
export class NodeEntry<K, V> implements Entry<K, V> {
  /** What deep equality compares. */
  readonly '[[Entry]]': object = contentsOf(this);
  readonly #order: Entries<K, V>;
  /** NIL once the entry is deleted. */
  #node: number;
  /** What the node last held, from then on. */
  #last: { key: K; rank: number; value: V } | undefined;

  private constructor(order: Entries<K, V>, node: number) {
    this.#order = order;
    this.#node = node;
  }

  static {
    staysRaw(NodeEntry);
  }

  /** The one entry of a node. */
  static of<K, V>(order: Entries<K, V>, node: number): Entry<K, V> | undefined {
    if (node === NIL) return undefined;
    order.held[slotOf(node)] ??= new NodeEntry(order, node);
    return order.held[slotOf(node)];
  }

  /** Tells an entry, if there is one, its node's new name. */
  static move<K, V>(entry: NodeEntry<K, V> | undefined, node: number): void {
    if (entry) entry.#node = node;
  }

  /** Tells an entry, if there is one, that its node is about to go. */
  static release<K, V>(entry: NodeEntry<K, V> | undefined): void {
    if (!entry) return;
    entry.#last = { key: entry.key, rank: entry.#order.rank(entry.#node), value: entry.value };
    entry.#node = NIL;
  }

  get key(): K {
    if (!(#last in this)) return pairInCopy<K, V>(this).key;
    const last = this.#last;
    if (!last) return this.#order.key(this.#node);
    last.key = asRanked(last.key, last.rank);
    return last.key;
  }

  get value(): V {
    if (!(#last in this)) return pairInCopy<K, V>(this).value;
    return this.#last ? this.#last.value : this.#order.value(this.#node);
  }

  next(): Entry<K, V> | undefined {
    return this.#step(RIGHT);
  }

  previous(): Entry<K, V> | undefined {
    return this.#step(LEFT);
  }

  toJSON(): { key: K; value: V } {
    return { key: this.key, value: this.value };
  }

  get [LOCAL](): true {
    return true;
  }

  [INSPECT](): object {
    return this.toJSON();
  }

  #step(side: Side): Entry<K, V> | undefined {
    const order = this.#order;
    const last = this.#last;
    const node = last ? order.nearest(side, last.key, last.rank, false) : neighbour(order.words, this.#node, side);
    return NodeEntry.of(order, node);
  }
}
