import { wrongType } from './arguments.ts';
import { iterate, readNode } from './cursor.ts';
import { LEFT, NIL, RIGHT, ROOT_LINK } from './layout.ts';
import type { Order } from './order.ts';
import type { TraversalOrder } from './types.ts';

/** Visits nodes until `stopsAt` says so, and returns whether it did. */
export function traverse<K, V>(order: Order<K, V>, how: TraversalOrder, stopsAt: (node: number) => boolean): boolean {
  if (how === 'in') {
    for (const node of iterate(order, readNode)) if (stopsAt(node)) return true;
    return false;
  }
  if (!['pre', 'post', 'level'].includes(how)) throw wrongType('The order', "'in', 'pre', 'post' or 'level'", how);

  const { words } = order;
  // Recursion is safe: the largest tree has 35 levels.
  const depthFirst = (node: number): boolean =>
    node !== NIL &&
    ((how === 'pre' && stopsAt(node)) ||
      depthFirst(words[node + LEFT]!) ||
      depthFirst(words[node + RIGHT]!) ||
      (how === 'post' && stopsAt(node)));
  const breadthFirst = (root: number): boolean => {
    const queue = [root];
    for (const node of queue) {
      if (node === NIL) continue;
      if (stopsAt(node)) return true;
      queue.push(words[node + LEFT]!, words[node + RIGHT]!);
    }
    return false;
  };

  order.walking++;
  try {
    return (how === 'level' ? breadthFirst : depthFirst)(words[ROOT_LINK]!);
  } finally {
    order.walking--;
  }
}
