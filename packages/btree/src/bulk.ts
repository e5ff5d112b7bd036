// Operations that make a whole tree at once.

import { show } from '@heddle/common/show';
import { forEachPair } from './arguments.ts';
import { linkSorted } from './avl.ts';
import { iterate, readNode } from './cursor.ts';
import { NIL, slotOf } from './layout.ts';
import type { Order } from './order.ts';

/** A key of the other side of a set operation, with the rank that it has on this side, and its value. */
export type Ranked<K, V> = [key: K, rank: number, value: V];

/** Fills an empty tree from pairs in strictly ascending order. */
export function fillSorted<K, V>(order: Order<K, V>, pairs: Iterable<readonly [K, V]>): void {
  let last = NIL;
  forEachPair(pairs, (given, value) => {
    const rank = order.rankOf(given);
    const key = order.admit(given, rank);
    if (last !== NIL && order.compare(key, rank, last) <= 0) {
      throw new RangeError(
        `Keys must be strictly ascending: ${show(key)} at index ${order.size} follows ${show(order.key(last))}`,
      );
    }
    last = order.allocate(key, rank, value);
  });
  linkSorted(order.words, order.size);
}

export function union<K, V>(order: Order<K, V>, others: Ranked<K, V>[]): Order<K, V> {
  const result = order.blank().copy(order);
  for (const [given, rank, value] of others) {
    const key = result.admit(given, rank);
    const place = result.locate(key, rank);
    if (place < 0) result.insert(-place, key, rank, value);
  }
  return result;
}

/** The entries whose keys are among the others (`shared`), or the rest. */
export function select<K, V>(order: Order<K, V>, others: Ranked<K, unknown>[], shared: boolean): Order<K, V> {
  const found = new Uint8Array(slotOf(order.words.length));
  for (const [key, rank] of others) found[slotOf(order.find(key, rank))] = 1;

  const result = order.blank();
  for (const node of iterate(order, readNode)) {
    if (found[slotOf(node)] === +shared) result.allocate(...readRanked(order, node));
  }
  linkSorted(result.words, result.size);
  return result;
}

function readRanked<K, V>(order: Order<K, V>, node: number): Ranked<K, V> {
  return [order.key(node), order.rank(node), order.value(node)];
}
