import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'vitest';
import { TreeNode } from '../src/index.ts';
import { ORDERS } from './support.js';

// The model of a forest is an array with the children of each node, and a node is its index there.

/** A walk by plain recursion. `prune(node)` says that the node is unlinked when it is visited. */
function modelWalk(forest, start, { order, only, maxDepth }, prune = () => false) {
  const seen = [];
  const goesOnAfter = (node) => {
    if (only && (forest[node].length === 0) !== (only === 'leaves')) return true;
    seen.push(node);
    return !prune(node);
  };
  const childrenOf = (node, depth) => (depth < maxDepth ? forest[node] : []);
  const descend = (node, depth) => {
    const children = childrenOf(node, depth);
    const split = { pre: 0, in: 1, post: children.length }[order];
    for (const child of children.slice(0, split)) descend(child, depth + 1);
    if (goesOnAfter(node)) for (const child of children.slice(split)) descend(child, depth + 1);
  };
  if (order !== 'level') descend(start, 1);
  for (let row = order === 'level' ? [start] : [], depth = 1; row.length > 0; depth++) {
    row = row.filter(goesOnAfter).flatMap((node) => childrenOf(node, depth));
  }
  return seen;
}

const EVERYTHING = { order: 'pre', maxDepth: Infinity };
const plan = fc.record({
  order: fc.constantFrom(...ORDERS),
  only: fc.constantFrom(undefined, 'leaves', 'branches'),
  maxDepth: fc.constantFrom(1, 2, 3, Infinity, Infinity),
});
const dataOf = (nodes) => Array.from(nodes, (node) => node.data);

test('a forest follows the model through any changes', () => {
  const SIZE = 14;
  const name = fc.nat(SIZE - 1);
  const step = fc.record({
    call: fc.constantFrom(...'insert insert insert insertBefore insertAfter unlink reverse sort destroy'.split(' ')),
    parent: fc.oneof(fc.nat(1), name),
    node: name,
    position: fc.integer({ min: -1, max: 6 }),
    probe: name,
    plan,
  });

  const property = fc.property(fc.array(step, { size: '+1' }), (steps) => {
    const forest = Array.from({ length: SIZE }, () => []);
    const nodes = forest.map((_, data) => new TreeNode(data));
    const siblingsOf = (node) => forest.find((children) => children.includes(node));
    const unlink = (node) => siblingsOf(node)?.splice(siblingsOf(node).indexOf(node), 1);

    for (const { call, parent, node, position, probe, plan } of steps) {
      const children = forest[parent];
      const sibling = nodes[children[position]] ?? null;
      if (call.startsWith('insert')) {
        const insert = () => nodes[parent][call](nodes[node], call === 'insert' ? position : sibling);
        if (siblingsOf(node) || modelWalk(forest, node, EVERYTHING).includes(parent)) assert.throws(insert, RangeError);
        else {
          assert.equal(insert(), nodes[node]);
          const after = sibling ? position + 1 : 0;
          children.splice(call === 'insertAfter' ? after : sibling ? position : children.length, 0, node);
        }
      } else if (call === 'unlink') {
        nodes[node].unlink();
        unlink(node);
      } else if (call === 'destroy') {
        nodes[node].destroy();
        modelWalk(forest, node, EVERYTHING).forEach(unlink);
      } else if (call === 'reverse') {
        nodes[parent].reverseChildren();
        children.reverse();
      } else {
        nodes[parent].sortChildren((a, b) => (a.data % 3) - (b.data % 3));
        children.sort((a, b) => (a % 3) - (b % 3));
      }

      // Only a few positions are asked for, so that the next change finds the children half numbered.
      assert.equal(nodes[probe].index, siblingsOf(probe)?.indexOf(probe) ?? -1);
      assert.equal(nodes[parent].childAt(probe % 5)?.data, children[probe % 5]);
      assert.deepEqual(dataOf(nodes[parent].walk(plan)), modelWalk(forest, parent, plan));
      for (const [data, each] of nodes.entries()) {
        const backwards = [];
        for (let child = each.lastChild; child; child = child.previousSibling) backwards.unshift(child);
        assert.deepEqual([dataOf(each.children()), dataOf(backwards)], [forest[data], forest[data]]);
        assert.equal(each.childCount, forest[data].length);
        assert.equal(each.parent?.data ?? -1, forest.indexOf(siblingsOf(data)));
      }
    }
    for (const each of nodes) assert.deepEqual(TreeNode.fromJSON(each.toJSON()), each);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('any walk goes on without what is left of the subtrees that it unlinks', () => {
  const rows = fc.array(fc.tuple(fc.nat(), fc.nat(2)), { maxLength: 30, size: 'max' });
  const property = fc.property(rows, plan, (rows, plan) => {
    const forest = [[], ...rows.map(() => [])];
    const nodes = forest.map((_, data) => new TreeNode(data));
    for (const [i, [choice]] of rows.entries()) {
      forest[choice % (i + 1)].push(i + 1);
      nodes[choice % (i + 1)].append(nodes[i + 1]);
    }
    const prune = (data) => rows[data - 1]?.[1] === 0;
    const elsewhere = new TreeNode(-1);

    const seen = [];
    for (const node of nodes[0].walk(plan)) {
      seen.push(node.data);
      if (prune(node.data)) elsewhere.append(node.unlink());
    }
    assert.deepEqual(seen, modelWalk(forest, 0, plan, prune));
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});
