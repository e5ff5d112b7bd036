// The order of a tree without a comparator. Each key has a rank: a float, kept beside the node's links, such that a
// smaller rank means a smaller key. A search compares ranks, and fetches a stored key only to settle a tie.

import { show } from '@heddle/common/show';
import { prefetch } from './arrange.ts';
import { timeOf } from './dates.ts';
import { LEFT, NIL, RIGHT, ROOT_LINK, rankIndexOf } from './layout.ts';
import { Order, type Place } from './order.ts';

type Kind = 'numbers' | 'strings' | 'Dates';

/** Seven characters of seven bits fit in a float's 53. */
const PREFIX_LENGTH = 7;
const RADIX = 128;

const COMPARE = 'use new BalancedTree([], { compare: (a, b) => ... })';

export class DefaultOrder<K, V> extends Order<K, V> {
  /** What the keys are. An empty tree takes any kind. */
  #kind: Kind = 'numbers';

  rankOf(key: K): number {
    if (typeof key === 'number') return key;
    if (typeof key === 'string') return prefixOf(key);
    return typeof key === 'bigint' ? Number(key) : (timeOf(key) ?? NaN);
  }

  admit(key: K, rank: number): K {
    const kind = kindOf(key);
    if (kind !== this.#kind || Number.isNaN(rank)) this.#changeKind(key, rank, kind);
    // As in a Map, -0 becomes 0.
    return key === 0 ? (0 as K) : key;
  }

  compare(key: K, rank: number, node: number): number {
    if (kindOf(key) !== this.#kind) return NaN;
    const stored = this.rank(node);
    return rank === stored ? this.#settleTie(key, rank, node) : rank - stored;
  }

  locate(key: K, rank: number): Place {
    if (kindOf(key) !== this.#kind || Number.isNaN(rank)) return NIL;
    let { words, ranks, blocks } = this;
    let link = ROOT_LINK;
    for (let node = words[link]!; node !== NIL; ) {
      if (node < blocks) {
        prefetch(words, node);
        blocks = NIL;
      }
      const stored = ranks[rankIndexOf(node)]!;
      const left = words[node + LEFT]!;
      const right = words[node + RIGHT]!;
      let after = +(rank > stored);
      if (rank === stored) {
        const sign = this.#settleTie(key, rank, node);
        if (sign === 0) return node;
        after = +(sign > 0);
      }
      // Arithmetic, since a branch on the side would be mispredicted at every other level.
      link = node + LEFT + after;
      node = left ^ ((left ^ right) & (0 - after));
    }
    return -link;
  }

  blank(): Order<K, V> {
    const order = new DefaultOrder<K, V>();
    order.#kind = this.#kind;
    return order;
  }

  /** Unequal keys share a rank only if they are strings, or so large that a float rounds a bigint. */
  #settleTie(key: K, rank: number, node: number): number {
    if (typeof key === 'string') {
      const stored = this.key(node) as string;
      return key === stored ? 0 : key < stored ? -1 : 1;
    }
    if (Math.abs(rank) <= Number.MAX_SAFE_INTEGER) return 0;
    const stored = this.key(node);
    return key < stored ? -1 : key > stored ? 1 : 0;
  }

  #changeKind(key: K, rank: number, kind: Kind | undefined): void {
    const refusal = (reason: string): TypeError => new TypeError(`Cannot use ${show(key)} as a key: ${reason}`);
    if (!kind)
      throw refusal(`the default order takes numbers and bigints, or strings, or Dates. For others, ${COMPARE}`);
    if (Number.isNaN(rank))
      throw refusal(`it has no place among ${kind}. Check what made it, or to give it one ${COMPARE}`);
    if (this.size > 0) throw refusal(`this tree's keys are ${this.#kind}. Convert it, or to mix kinds ${COMPARE}`);
    this.#kind = kind;
  }
}

function kindOf(key: unknown): Kind | undefined {
  if (typeof key === 'number' || typeof key === 'bigint') return 'numbers';
  if (typeof key === 'string') return 'strings';
  return timeOf(key) === undefined ? undefined : 'Dates';
}

/** The start of a string as a number in base 128. A code unit too large for a digit takes the top one and ends it. */
function prefixOf(text: string): number {
  let rank = 0;
  let length = text.length;
  for (let i = 0; i < PREFIX_LENGTH; i++) {
    let digit = i < length ? text.charCodeAt(i) : 0;
    if (digit >= RADIX - 1) {
      digit = RADIX - 1;
      length = 0;
    }
    rank = rank * RADIX + digit;
  }
  return rank;
}
