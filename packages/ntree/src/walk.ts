// Walks keep their place in a chain of cursors on the heap, so no depth can overflow the call stack. They are classes
// because a generator costs more for each step than the step itself does.

import { staysRaw } from '@heddle/common/copies';
import type { Plan } from './arguments.ts';
import { Cursor } from './cursor.ts';
import type { Linked } from './links.ts';

export abstract class Walk<N extends Linked<N>> {
  declare [Symbol.iterator]: () => this;
  protected readonly plan: Plan;
  /** The cursor in use: null when the walk is over. */
  protected cursor: Cursor<N> | null;

  constructor(start: N, plan: Plan) {
    this.plan = plan;
    this.cursor = new Cursor(start, 1);
  }

  /** The next node, or null. */
  abstract step(): N | null;

  /** Leaves out the children of the last node. In in- and post-order the descent is over, so this does nothing. */
  skip(): void {
    this.cursor!.owesDescent = false;
  }

  next(): IteratorResult<N, undefined> {
    const value = this.step();
    return value === null ? { value: undefined, done: true } : { value, done: false };
  }

  /** Whether to go down to the children of the node under `cursor`. It says so only once. */
  protected claimDescent(cursor: Cursor<N>): boolean {
    if (!cursor.owesDescent) return false;
    cursor.owesDescent = false;
    return !cursor.node!.isLeaf && cursor.depth < this.plan.maxDepth && cursor.isInPlace;
  }
}

// The built-in iterators' prototype supplies Symbol.iterator and, where the runtime has them, map, take and the rest.
Object.setPrototypeOf(Walk.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
staysRaw(Walk);

/** Pre-, in- and post-order. The cursors form a stack: each one's successor stands on its parent. */
class DepthFirst<N extends Linked<N>> extends Walk<N> {
  step(): N | null {
    const { order, only } = this.plan;
    for (let cursor = this.cursor; cursor !== null; cursor = this.cursor) {
      if (this.claimDescent(cursor)) {
        const below = cursor.reuseBelow();
        below.successor = cursor;
        this.cursor = cursor = below;
      } else {
        // The subtree under the cursor is done, which makes it the turn of its root and, in order, of the parent.
        const due = claimVisit(cursor) ?? (order === 'in' ? claimVisit(cursor.successor) : null);
        if (due !== null) return due;
      }

      const node = cursor.isCutOff ? null : cursor.advance();
      if (node === null) {
        this.cursor = cursor.successor;
        continue;
      }
      cursor.owesDescent = true;
      if (order !== 'pre') cursor.owesVisit = passes(node, only);
      else if (passes(node, only)) return node;
    }
    return null;
  }
}

/** Level order. The cursors form a queue. */
class BreadthFirst<N extends Linked<N>> extends Walk<N> {
  #last = this.cursor!;

  step(): N | null {
    for (let cursor = this.cursor; cursor !== null; cursor = this.cursor) {
      if (this.claimDescent(cursor)) {
        const below = new Cursor(cursor.node!, cursor.depth + 1);
        this.#last.successor = below;
        this.#last = below;
      }

      const node = cursor.isCutOff ? null : cursor.advance();
      if (node === null) {
        this.cursor = cursor.successor;
        continue;
      }
      cursor.owesDescent = true;
      if (passes(node, this.plan.only)) return node;
    }
    return null;
  }
}

export function walkFrom<N extends Linked<N>>(start: N, plan: Plan): Walk<N> {
  return plan.order === 'level' ? new BreadthFirst(start, plan) : new DepthFirst(start, plan);
}

export function* childrenOf<N extends Linked<N>>(parent: N, only: Plan['only']): IterableIterator<N> {
  const cursor = new Cursor(parent);
  for (let child = cursor.advance(); child !== null; child = cursor.advance()) if (passes(child, only)) yield child;
}

/** The first of the nodes whose data is identical to `data`, as a Map sees it: NaN is itself, and 0 is -0. */
export function findData<N extends Linked<N>>(nodes: Iterable<N>, data: N['data']): N | null {
  for (const node of nodes) if (node.data === data || Object.is(node.data, data)) return node;
  return null;
}

/**
 * Passes a value down a subtree in pre-order: `visit` gets each descendant with its parent's value, and returns the
 * descendant's own.
 */
export function handDown<N extends Linked<N>, U>(start: N, seed: U, visit: (node: N, inherited: U) => U): void {
  const stack = [{ cursor: new Cursor(start), inherited: seed }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const node = top.cursor.advance();
    if (node === null) {
      stack.pop();
      continue;
    }
    const inherited = visit(node, top.inherited);
    if (!node.isLeaf) stack.push({ cursor: new Cursor(node), inherited });
  }
}

function passes<N extends Linked<N>>(node: N, only: Plan['only']): boolean {
  return only === undefined || node.isLeaf === (only === 'leaves');
}

function claimVisit<N extends Linked<N>>(cursor: Cursor<N> | null): N | null {
  if (cursor === null || !cursor.owesVisit) return null;
  cursor.owesVisit = false;
  if (!cursor.isInPlace) return null;
  cursor.noteSiblings();
  return cursor.node;
}
