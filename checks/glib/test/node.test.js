import { TreeNode } from '@heddle/ntree';
import { expect, test } from 'vitest';
import { abridge, replay } from '../src/recording.js';

const KINDS = 5;
const ORDERS = ['pre', 'in', 'post', 'level'];
const FILTERS = { all: undefined, leaves: 'leaves', branches: 'branches' };

/** The calls of judge/node.c. */
function callsFor(Node) {
  let nodes = [];
  const name = (node) => nodes.indexOf(node);
  const at = (index) => nodes[index] ?? null;

  return {
    forest() {
      nodes = [];
    },
    new: () => void nodes.push(new Node(nodes.length % KINDS)),
    append: (parent, node) => void at(parent).append(at(node)),
    prepend: (parent, node) => void at(parent).prepend(at(node)),
    insert: (parent, node, position) => void at(parent).insert(at(node), position),
    before: (parent, node, sibling) => void at(parent).insertBefore(at(node), at(sibling)),
    after: (parent, node, sibling) => void at(parent).insertAfter(at(node), at(sibling)),
    unlink: (node) => void at(node).unlink(),
    reverse: (node) => at(node).reverseChildren(),

    walks(start) {
      const depths = Array.from({ length: at(start).height + 2 }, (_, depth) => depth || undefined);
      const plans = ORDERS.flatMap((order) =>
        Object.values(FILTERS).flatMap((only) => depths.map((maxDepth) => ({ order, only, maxDepth }))),
      );
      return [abridge(plans.flatMap((plan) => ['/', ...Array.from(at(start).walk(plan), name)]))];
    },
    until(start, order, filter, last) {
      const names = [];
      const visit = (node) => {
        names.push(name(node));
        return node === at(last);
      };
      at(start).traverse(visit, { order, only: FILTERS[filter] });
      return [abridge(names)];
    },
    links(node) {
      const { parent, firstChild, lastChild, previousSibling, nextSibling, firstSibling, lastSibling, root } = at(node);
      return [parent, firstChild, lastChild, previousSibling, nextSibling, firstSibling, lastSibling, root].map(name);
    },
    measures(node) {
      const { depth, height, childCount, index, isLeaf, isRoot } = at(node);
      const counts = Object.values(FILTERS).map((only) => at(node).count({ only }));
      return [depth, height, childCount, index, Number(isLeaf), Number(isRoot), ...counts];
    },
    copies(node) {
      const copies = [at(node).copy(), at(node).copy((data) => data + 10)];
      return [abridge(copies.flatMap((copy) => Array.from(copy.walk(), ({ data, depth }) => `${data}@${depth}`)))];
    },
    find: (start, order, filter, data) => [name(at(start).find(data, { order, only: FILTERS[filter] }))],
    children(index, filter, number) {
      const node = at(index);
      const options = { only: FILTERS[filter] };
      const found = [name(node.findChild(number, options)), node.childIndex(number), name(node.childAt(number))];
      return [...found, '/', ...Array.from(node.children(options), name)];
    },
    ancestor: (node, other) => [Number(at(node).isAncestorOf(at(other)))],
  };
}

test('TreeNode answers as GNode does', () => {
  const calls = callsFor(TreeNode);
  expect(replay('node', calls)).toEqual(new Set(Object.keys(calls)));
});

test('the replay catches a node that appends where GLib prepends', () => {
  class Appending extends TreeNode {
    insertAfter(node, sibling) {
      return sibling ? super.insertAfter(node, sibling) : this.append(node);
    }
  }
  expect(() => replay('node', callsFor(Appending))).toThrow(/node\.txt:\d+: .* GLib answers/);
});
