// What `util.inspect` shows.

import { type InspectArguments, printerOf } from '@heddle/common/inspect';
import { linesOf, marginsOf } from './draw.ts';
import type { Linked } from './links.ts';

const MAX_NODES = 100;
const MAX_LEVELS = 10;

/** The nodes whose data is being shown. Node's own check for cycles does not reach across calls to `inspect`. */
const showing = new Set<object>();

/** Draws the top of a subtree, and counts the children that it leaves out. */
export function inspectNode<N extends Linked<N>>(start: N, context: InspectArguments): string {
  const [depth = null, options] = context;
  const name = start.constructor.name;
  if (depth !== null && depth < 0) return `[${name}]`;
  // A node in another's data would bring its own hundred nodes, and each of theirs another hundred.
  const limit = showing.size > 0 ? 1 : MAX_NODES;
  if (showing.has(start)) return '[Circular]';

  const label = (node: N): string => {
    showing.add(node);
    try {
      return printerOf(context)(node.data, { ...options, depth: depth === null ? null : depth - 1 });
    } finally {
      showing.delete(node);
    }
  };

  let lines = linesOf(label(start), `${name} `, '');
  let shown = 1;
  // The nodes that are being drawn, each with the child to draw next.
  const stack = [{ child: start.firstChild, left: start.childCount, indent: '' }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { child, left } = top;
    if (child === null || shown >= limit || stack.length >= MAX_LEVELS) {
      if (child !== null) lines.push(`${top.indent}└── ... ${left} more ${left === 1 ? 'child' : 'children'}`);
      stack.pop();
      continue;
    }
    const [lead, indent] = marginsOf(child, top.indent);
    lines = lines.concat(linesOf(label(child), lead, indent));
    shown++;
    top.child = child.nextSibling;
    top.left--;
    stack.push({ child: child.firstChild, left: child.childCount, indent });
  }
  return lines.join('\n');
}
