// Ways through the tree that compare no keys. Each gives NIL where there is no such node.

import { BALANCE, BEFORE, LEFT, NIL, opposite, ownerOf, RIGHT, ROOT_LINK, type Side, sideOf, UP } from './layout.ts';

/** The node farthest to one side in the subtree of `node`. */
export function outermost(words: Int32Array, node: number, side: Side): number {
  for (let child = node; child !== NIL; child = words[node + side]!) node = child;
  return node;
}

/** The first node (LEFT) or the last (RIGHT). */
export function edge(words: Int32Array, side: Side): number {
  return outermost(words, words[ROOT_LINK]!, side);
}

/** The previous node (LEFT) or the next (RIGHT). */
export function neighbour(words: Int32Array, node: number, side: Side): number {
  const child = words[node + side]!;
  return child === NIL ? besideLink(words, node + side, side) : outermost(words, child, opposite(side));
}

/** The nearest node to one side of an empty link, which stands for a gap between two keys. */
export function besideLink(words: Int32Array, link: number, side: Side): number {
  while (link !== ROOT_LINK && sideOf(link) === side) link = words[ownerOf(link) + UP]!;
  return ownerOf(link);
}

/** The node that has `index` nodes before it. */
export function nodeAt(words: Int32Array, index: number): number {
  let node = words[ROOT_LINK]!;
  while (node !== NIL) {
    const before = words[node + BEFORE]!;
    if (index === before) break;
    node = words[node + (index < before ? LEFT : RIGHT)]!;
    if (index > before) index -= before + 1;
  }
  return node;
}

/** How many nodes come before this one. */
export function indexOfNode(words: Int32Array, node: number): number {
  let index = words[node + BEFORE]!;
  for (let link = words[node + UP]!; link !== ROOT_LINK; link = words[ownerOf(link) + UP]!) {
    if (sideOf(link) === RIGHT) index += words[ownerOf(link) + BEFORE]! + 1;
  }
  return index;
}

/** The number of levels, found by always taking the taller side. */
export function heightOf(words: Int32Array): number {
  let height = 0;
  for (let node = words[ROOT_LINK]!; node !== NIL; height++) {
    node = words[node + (words[node + BALANCE]! > 0 ? RIGHT : LEFT)]!;
  }
  return height;
}
