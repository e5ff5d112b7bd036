import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import type { Sample, Task } from '../row.ts';
import { footprintOf, heapBytes, measureLoop, sizeOf } from './measure.ts';
import { randomNumbers } from './random.ts';

interface Node {
  data: number;
}

interface TreeKit<N extends Node = Node> {
  create(data: number): N;
  append(parent: N, child: N): unknown;
  /** In pre-order. */
  walk(root: N, visit: (node: Node) => void): unknown;
}

/** The part of symbol-tree that is used here; it ships no types. */
interface SymbolTree {
  initialize(object: Node): Node;
  appendChild(parent: Node, child: Node): Node;
  following(object: Node, options: { root: Node }): Node | null;
}

const kit = <N extends Node>(definition: TreeKit<N>): TreeKit => definition;

const kits: Record<string, () => Promise<TreeKit>> = {
  async heddle() {
    const { TreeNode } = await import('@heddle/ntree');
    return kit({
      create: (data) => new TreeNode(data),
      append: (parent, child) => parent.append(child),
      walk: (root, visit) => root.traverse(visit),
    });
  },

  async 'symbol-tree'() {
    const tree: SymbolTree = new (createRequire(import.meta.url)('symbol-tree'))();
    // Its manual advises `initialize` in the constructor, which keeps the link inside the object.
    class Item {
      data: number;
      constructor(data: number) {
        this.data = data;
        tree.initialize(this);
      }
    }
    return kit<Node>({
      create: (data) => new Item(data),
      append: (parent, child) => tree.appendChild(parent, child),
      // Quicker than its iterator, which makes an object for each step.
      walk(root, visit) {
        const options = { root };
        for (let node: Node | null = root; node; node = tree.following(node, options)) visit(node);
      },
    });
  },
};

/** The parent of each node but the first: any node before it, at random. */
function randomParents(size: number): Int32Array {
  const random = randomNumbers(1);
  return Int32Array.from({ length: size }, (_, i) => Math.floor(random() * i));
}

function build(trees: TreeKit, parents: Int32Array): Node {
  const nodes = [trees.create(0)];
  for (let i = 1; i < parents.length; i++) {
    const node = trees.create(i);
    trees.append(nodes[parents[i]!]!, node);
    nodes.push(node);
  }
  return nodes[0]!;
}

/** In an array, because a variable that held so large a number would allocate at each step. */
const sum = new Float64Array(1);
const add = (node: Node): void => {
  sum[0]! += node.data;
};

function walkAndCheck(trees: TreeKit, root: Node, size: number): void {
  sum[0] = 0;
  trees.walk(root, add);
  assert.equal(sum[0], (size * (size - 1)) / 2, 'The walk missed or repeated a node');
}

export async function buildAndWalk(task: Task): Promise<Sample> {
  const trees = await kits[task.kit]!();
  const parents = randomParents(sizeOf(task));
  return measureLoop(task, parents.length, () => walkAndCheck(trees, build(trees, parents), parents.length));
}

export async function footprint(task: Task): Promise<Sample> {
  const trees = await kits[task.kit]!();
  const parents = randomParents(sizeOf(task));
  const check = (root: Node): void => walkAndCheck(trees, root, parents.length);
  return footprintOf(heapBytes, parents.length, () => build(trees, parents), check);
}
