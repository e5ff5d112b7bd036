import { expect, test, vi } from 'vitest';
import { TreeNode } from '../src/index.ts';
import { dataOf, format, parse, sample } from './support.js';

test('a new node is a root and a leaf', () => {
  const node = new TreeNode('A');
  const none = { parent: null, firstChild: null, lastChild: null, nextSibling: null, previousSibling: null };
  expect(node).toMatchObject({ ...none, depth: 1, height: 1, index: -1, childCount: 0, isLeaf: true, isRoot: true });
  for (const each of [node.root, node.firstSibling, node.lastSibling, node.unlink()]) expect(each).toBe(node);
});

test('a node knows its place', () => {
  const root = sample();
  const node = root.find('I');
  expect(node).toMatchObject({ depth: 4, index: 1, isRoot: false });
  expect(dataOf([node.root, node.firstSibling, node.previousSibling, node.nextSibling, node.lastSibling])).toBe(
    'AHHJK',
  );
  expect(dataOf(node.ancestors())).toBe('GFA');
  expect([root.height, root.count(), root.count({ only: 'leaves' })]).toEqual([4, 11, 7]);
  expect([root.isAncestorOf(node), node.isAncestorOf(root), root.isAncestorOf(root)]).toEqual([true, false, false]);
});

test('the data forms make and return a node', () => {
  const root = new TreeNode('R');
  const c = root.appendData('c');
  const made = [root.prependData('a'), root.insertData('b', 1), root.insertDataAfter('e', c)];
  made.push(root.insertDataBefore('d', made[2]), root.insertData('f', -1), root.insertData('g', Infinity));
  made.push(root.insertDataBefore('z', null), root.insertDataAfter('0', null));
  expect(dataOf(made)).toBe('abedfgz0');
  expect(format(root)).toBe('R(0 a b c d e f g z)');
});

test('data is found by identity, and what is absent is null or -1', () => {
  const root = new TreeNode('R');
  const object = {};
  const nodes = [{}, object, NaN, 1, undefined].map((data) => root.appendData(data));
  expect([object, NaN, undefined, '1', 'R'].map((data) => root.childIndex(data))).toEqual([1, 2, 4, -1, -1]);
  expect(root.find(object)).toBe(nodes[1]);
  const absent = [root.find({}), root.findChild(1, { only: 'branches' }), root.childAt(5), root.childAt(-1)];
  expect(absent).toEqual([null, null, null, null]);
});

test('copy makes a root with the same shape, and maps the data in pre-order', () => {
  const branch = sample().find('F');
  const mapData = vi.fn((data) => data.toLowerCase());
  const copy = branch.copy(mapData);
  expect([format(copy), copy.isRoot, mapData.mock.calls.join('')]).toEqual(['f(g(h i j k))', true, 'FGHIJK']);
  branch.copy().firstChild.unlink();
  expect(format(branch)).toBe('F(G(H I J K))');
});

test('destroy leaves each node of the subtree on its own', () => {
  const root = sample();
  const nodes = [...root.lastChild.walk()];
  root.lastChild.destroy();
  expect(format(root)).toBe('A(B(C D E))');
  expect(dataOf(nodes.filter((node) => node.isRoot && node.isLeaf && !node.nextSibling))).toBe('FGHIJK');
});

test('a sort whose comparator throws or removes a child does not happen', () => {
  const root = parse('R(c b a)');
  expect(() => root.sortChildren(() => JSON.parse('{'))).toThrow(SyntaxError);
  const meddle = (a, b) => {
    root.findChild('b')?.unlink();
    return a.data.localeCompare(b.data);
  };
  expect(() => root.sortChildren(meddle)).toThrow(/added or removed children/);
  expect(format(root)).toBe('R(c a)');
});

test.each([
  [(root) => root.append(root), RangeError, /its own subtree/],
  [(root) => root.find('H').append(root), RangeError, /its own subtree/],
  [(root) => root.find('H').prepend(root.find('F')), RangeError, /its own subtree/],
  [(root) => root.append(root.find('C')), RangeError, /already has a parent: unlink\(\)/],
  [(root) => root.insertDataBefore('x', root.find('C')), RangeError, /not a child of this node/],
  [(root) => root.insertDataAfter('x', root), RangeError, /not a child of this node/],
  [(root) => root.insertDataAfter('x'), TypeError, /sibling.*not undefined/],
  [(root) => root.append('x'), TypeError, /must be a TreeNode, not "x"/],
  [(root) => root.append(root.toJSON()), TypeError, /must be a TreeNode, not an object/],
  [(root) => root.isAncestorOf(null), TypeError, /must be a TreeNode, not null/],
  [(root) => root.insertData('x', 0.5), RangeError, /position must be an integer/],
  [(root) => root.insertData('x', NaN), RangeError, /position must be an integer/],
  [(root) => root.insert(0, new TreeNode('x')), TypeError, /position must be a number/],
  [(root) => root.childAt('0'), TypeError, /index must be a number/],
  [(root) => root.sortChildren(), TypeError, /must be a function/],
  [(root) => root.sortChildren((a, b) => a.data < b.data), TypeError, /returned false/],
  [(root) => root.sortChildren((a, b) => a - b), TypeError, /returned NaN. It gets two nodes/],
  [(root) => root.copy(true), TypeError, /must be a function/],
  [(root) => root.traverse({ order: 'pre' }), TypeError, /must be a function/],
  [(root) => root.walk('post'), TypeError, /options must be an object/],
  [(root) => root.walk({ order: 'bfs' }), TypeError, /'level', not "bfs"/],
  [(root) => root.walk({ depth: 1 }), TypeError, /Unknown option 'depth'/],
  [(root) => root.count({ maxDepth: -1 }), RangeError, /1 or more/],
  [(root) => root.find('A', { maxDepth: 0 }), RangeError, /1 or more/],
  [(root) => root.children({ only: 'leaf' }), TypeError, /'branches', not "leaf"/],
  [(root) => root.children({ maxDepth: 2 }), TypeError, /Unknown option 'maxDepth'/],
  [(root) => Object.assign(root.firstChild, { parent: null }), TypeError, /getter/],
])('misuse %# is refused by name, and changes nothing', (misuse, type, message) => {
  const root = sample();
  expect(() => misuse(root)).toThrow(type);
  expect(() => misuse(root)).toThrow(message);
  expect(format(root)).toBe(format(sample()));
});

test('a node from another copy of the package is refused with a remedy that works', async () => {
  vi.resetModules();
  const foreign = new (await import('../src/index.ts')).TreeNode('x');
  const root = new TreeNode('R');
  expect(() => root.append(foreign)).toThrow(/another copy.*TreeNode\.fromJSON\(node\.toJSON\(\)\)/);
  root.append(TreeNode.fromJSON(foreign.toJSON()));
  expect(format(root)).toBe('R(x)');
});

test('nodes are marked as unable to cross threads', () => {
  expect(new TreeNode(0)[Symbol.for('heddle.local')]).toBe(true);
});
