// Where the records lie. A search in a large tree spends its time waiting for memory, once for each of the lowest
// levels. So the nodes near the root are put together at the front, where they stay cached, and each small subtree
// below them in one block, which a search asks for all at once. The tree's shape is the same wherever its records lie.

import { hang } from './avl.ts';
import { BALANCE, BEFORE, LEFT, NIL, RIGHT, ROOT_LINK, SOURCE, STRIDE } from './layout.ts';

/** The most nodes in a block. */
const BLOCK = 32;
/** The words in a cache line. */
const LINE = 16;
/** The words in a block of the usual size. */
const REACH = 13 * LINE;

/** Copies the shape of a tree into the first records of blank storage. Returns where the blocks start. */
export function arrange(from: Int32Array, to: Int32Array, count: number): number {
  let front = NIL;
  let blocks = (count + 1) * STRIDE;
  // Within a block the nodes are in pre-order, and each is told its place by its parent.
  const copy = (source: number, link: number, size: number, node: number): void => {
    if (size > BLOCK) node = front += STRIDE;
    else node ||= blocks -= size * STRIDE;
    const next = size > BLOCK ? NIL : node + STRIDE;
    const before = from[source + BEFORE]!;
    const after = size - before - 1;
    // The rank, a word at a time.
    to[node] = from[source]!;
    to[node + 1] = from[source + 1]!;
    to[node + BEFORE] = before;
    to[node + BALANCE] = from[source + BALANCE]!;
    to[node + SOURCE] = source;
    hang(to, link, node);
    if (before > 0) copy(from[source + LEFT]!, node + LEFT, before, next);
    if (after > 0) copy(from[source + RIGHT]!, node + RIGHT, after, next && next + before * STRIDE);
  };
  if (count > 0) copy(from[ROOT_LINK]!, ROOT_LINK, count, NIL);
  return blocks;
}

/** Starts to load the block that begins at `node`. JavaScript has no prefetch, so this reads a word of each line. */
export function prefetch(words: Int32Array, node: number): void {
  let read = 0;
  for (let word = Math.min(node + REACH, words.length - 1); word > node; word -= LINE) read |= words[word]!;
  // Kept, or the compiler would drop the reads.
  words[NIL + SOURCE] = read;
}
