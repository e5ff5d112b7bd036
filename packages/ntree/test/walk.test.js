import { describe, expect, test } from 'vitest';
import { dataOf, format, ORDERS, parse, sample } from './support.js';

/** The data of the nodes that a traversal visits, when `act` is called on the one that has `data`. */
function visited(root, options, data, act) {
  const nodes = [];
  root.traverse((node) => nodes.push(node) && node.data === data && act(node), options);
  return dataOf(nodes);
}

test.each([
  ['pre', 'ABCDEFGHIJK', 'ABFGHIJK'],
  ['in', 'CBDEAHGIJKF', 'CBDEAHGIJKF'],
  ['post', 'CDEBHIJKGFA', 'CDEBHIJKGFA'],
  ['level', 'ABFCDEGHIJK', 'ABFGHIJK'],
])('%s order: only true stops, and skip leaves out children that are still ahead', (order, all, skipping) => {
  const root = sample();
  expect(dataOf(root.walk({ order }))).toBe(all);
  expect(visited(root, { order }, 'D', () => true)).toBe(all.slice(0, all.indexOf('D') + 1));
  expect(visited(root, { order }, 'D', () => 'truthy')).toBe(all);
  expect(visited(root, { order }, 'B', () => 'skip')).toBe(skipping);
  expect([true, 1].map((answer) => root.traverse(() => answer, { order }))).toEqual([true, false]);
});

test.each(ORDERS)('%s order stays in its subtree, and a node at the cut-off is still a branch', (order) => {
  const start = sample().firstChild;
  expect([...dataOf(start.walk({ order }))].sort().join('')).toBe('BCDE');
  expect(dataOf(start.walk({ order, maxDepth: 1, only: 'branches' }))).toBe('B');
  expect(dataOf(start.walk({ order, maxDepth: 1, only: 'leaves' }))).toBe('');
});

describe('a change during a walk', () => {
  test.each([
    ['pre', 'ABFGHIJK'],
    ['in', 'CBAHGIJKF'],
    ['post', 'CDEBHIJKGFA'],
    ['level', 'ABFGHIJK'],
  ])('in %s order may unlink or destroy the visited node', (order, expected) => {
    for (const method of ['unlink', 'destroy']) {
      expect(visited(sample(), { order }, 'B', (node) => node[method]())).toBe(expected);
    }
  });

  test('that unlinks the starting node ends the walk', () => {
    expect(visited(sample().firstChild, {}, 'B', (node) => node.unlink())).toBe('B');
  });

  test('that removes the leaves in post-order spares the branches that it bares', () => {
    const root = sample();
    root.traverse((node) => node.unlink(), { order: 'post', only: 'leaves' });
    expect(format(root)).toBe('A(B F(G))');
  });

  test.each([
    ['adds children', (node) => node.appendData('x'), 'Rabcxdez'],
    ['adds a sibling ahead', (node) => node.parent.insertDataAfter('x', node), 'Rabcxdez'],
    ['unlinks the next sibling', (node) => node.nextSibling.unlink(), 'Rabcez'],
    ['unlinks the node and the next', (node) => node.nextSibling.unlink() && node.unlink(), 'Rabcez'],
    ['moves the node to the front', (node) => node.parent.prepend(node.unlink()), 'Rabcdez'],
    ['wraps the node', (node) => node.parent.insertDataBefore('x', node).append(node.unlink()), 'Rabcdez'],
    ['unlinks the parent', (node) => node.parent.unlink(), 'Rabcz'],
    ['destroys the whole tree', (node) => node.root.destroy(), 'Rabc'],
  ])('that %s is followed', (_, act, expected) => {
    expect(visited(parse('R(a(b c d e) z)'), {}, 'c', act)).toBe(expected);
  });

  test('that leaves no way to go on is an error, not a shorter walk', () => {
    const act = (node) => [node.previousSibling, node.nextSibling, node].map((each) => each.unlink());
    expect(() => visited(parse('R(a b c d)'), {}, 'b', act)).toThrow(/lost its place/);
  });

  test('of children or ancestors may unlink each', () => {
    const root = sample();
    const branch = root.find('G');
    const unlinkEach = (nodes) => dataOf(Array.from(nodes, (node) => node.unlink()));
    expect(unlinkEach(branch.firstChild.ancestors())).toBe('GFA');
    expect(unlinkEach(branch.children())).toBe('HIJK');
    expect([format(root), format(branch)]).toEqual(['A(B(C D E))', 'G']);
  });
});
