import { show } from '@heddle/common/show';
import { isIdentical, wrongType } from './arguments.ts';
import { asRanked, timeOf } from './dates.ts';
import { LEFT, NIL, RIGHT, ROOT_LINK } from './layout.ts';
import type { Nodes } from './nodes.ts';
import { Order, type Place } from './order.ts';

export type Comparator<K> = (key: K, stored: K) => number | bigint;

/** The order of a user's comparator, which may throw, answer nonsense or call back into the tree. */
export class CustomOrder<K, V> extends Order<K, V> {
  readonly comparator: Comparator<K>;

  constructor(comparator: Comparator<K>) {
    super();
    this.comparator = comparator;
  }

  /** Only a plain Date has a rank, which remembers its time. A comparator may see more in a subclass than that. */
  rankOf(key: K): number {
    return key instanceof Date && key.constructor === Date ? (timeOf(key) ?? NaN) : NaN;
  }

  admit(key: K): K {
    return key;
  }

  compare(key: K, rank: number, node: number): number {
    this.asking++;
    try {
      return ask(this.comparator, asRanked(key, rank), this.key(node));
    } finally {
      this.asking--;
    }
  }

  locate(key: K, rank: number): Place {
    return descend(this, this.comparator, asRanked(key, rank));
  }

  blank(): Order<K, V> {
    return new CustomOrder(this.comparator);
  }
}

/** The node for whose key `steer` answers 0, or NIL. */
export function search<K, V>(nodes: Nodes<K, V>, steer: (key: K) => number | bigint): number {
  const checked = (_: K, stored: K): number | bigint => {
    const sign = steer(stored);
    if (isSign(sign) || typeof sign === 'bigint') return sign;
    throw wrongType("The search function's result", 'a negative, zero or positive number', sign);
  };
  return Math.max(descend(nodes, checked, undefined as K), NIL);
}

function descend<K, V>(nodes: Nodes<K, V>, comparator: Comparator<K>, key: K): Place {
  const { words } = nodes;
  let link = ROOT_LINK;
  nodes.asking++;
  try {
    for (let node = words[link]!; node !== NIL; node = words[link]!) {
      const sign = ask(comparator, key, nodes.key(node));
      if (sign === 0) return node;
      link = node + (sign < 0 ? LEFT : RIGHT);
    }
    return -link;
  } finally {
    nodes.asking--;
  }
}

function ask<K>(comparator: Comparator<K>, key: K, stored: K): number {
  const sign = comparator(key, stored);
  if (isSign(sign)) return sign;
  if (typeof sign === 'bigint') return Number(sign);
  // The usual `a - b` gives NaN for Infinity and itself.
  if (Number.isNaN(sign) && isIdentical(key, stored)) return 0;
  throw wrongType(
    `The comparator's result for ${show(key)} and ${show(stored)}`,
    'a number, as from (a, b) => a < b ? -1 : a > b ? 1 : 0',
    sign,
  );
}

function isSign(answer: unknown): answer is number {
  return typeof answer === 'number' && !Number.isNaN(answer);
}
