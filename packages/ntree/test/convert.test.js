import assert from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { TreeNode } from '../src/index.ts';
import { chain, fan, format, parse, sample } from './support.js';

describe('JSON', () => {
  test('the stored form is { data, children } at every node', () => {
    const stored =
      '{"data":"A","children":[{"data":"B","children":[{"data":"C","children":[]}]},{"data":"D","children":[]}]}';
    expect(JSON.stringify(parse('A(B(C) D)'))).toBe(stored);
    expect(format(TreeNode.fromJSON(JSON.parse(stored)))).toBe('A(B(C) D)');
  });

  test('may leave out undefined data and empty children, and may repeat a subtree', () => {
    expect(TreeNode.fromJSON(JSON.parse(JSON.stringify(new TreeNode(undefined))))).toEqual(new TreeNode(undefined));
    const twice = { data: 'B', children: [{ data: 'C' }] };
    expect(format(TreeNode.fromJSON({ data: 'A', children: [twice, twice] }))).toBe('A(B(C) B(C))');
  });

  const cyclic = { data: 1, children: [{ data: 2, children: [] }] };
  cyclic.children[0].children.push(cyclic);

  test.each([
    ['{}', TypeError, 'json must be an object'],
    [{ name: 'A', children: [] }, TypeError, 'json has no data'],
    [{ data: 1, children: [{ data: 2 }, null] }, TypeError, 'json.children[1] must be an object'],
    [{ data: 1, children: [{ data: 2, children: 'x' }] }, TypeError, 'json.children[0].children must be an array'],
    [cyclic, RangeError, 'json.children[0].children[0] is its own ancestor'],
  ])('fault %# is refused with its path', (json, type, message) => {
    expect(() => TreeNode.fromJSON(json)).toThrow(type);
    expect(() => TreeNode.fromJSON(json)).toThrow(message);
  });
});

describe('fromRows', () => {
  // A row is its id, then its parent's if it has one.
  const accessors = { id: (row) => row[0], parentId: (row) => row[1] };

  test('returns the roots, and keeps the order of rows that come before their parents', () => {
    const roots = TreeNode.fromRows(new Set(['dc', 'z', 'ca', 'a', 'ba']), accessors);
    expect(roots.map(format)).toEqual(['z', 'a(ca(dc) ba)']);
    expect(TreeNode.fromRows([], accessors)).toEqual([]);
  });

  test('takes 0 and the empty string for ids, not for roots', () => {
    const rows = [
      [0, null],
      ['', 0],
      [1, ''],
    ];
    expect(TreeNode.fromRows(rows, accessors).map((root) => root.height)).toEqual([3]);
  });

  test.each([
    [['a', 'bx'], RangeError, 'The parent "x" of row "b" is missing'],
    [[[1], [2, '1']], RangeError, 'The parent "1" of row 2 is missing'],
    [['a', 'ba', 'a'], RangeError, 'index 2 repeats the id "a"'],
    [['aa'], RangeError, 'cycle, from child to parent: "a" -> "a"'],
    [['r', 'xa', 'ab', 'bc', 'ca'], RangeError, 'parent: "a" -> "b" -> "c" -> "a"'],
    [Array.from({ length: 99 }, (_, i) => [i, (i + 1) % 99]), RangeError, '8 -> 9 -> … -> 0'],
    [['a', ''], TypeError, 'index 1 has no id'],
    [{}, TypeError, 'rows must be iterable'],
  ])('fault %# is refused by name', (rows, type, message) => {
    expect(() => TreeNode.fromRows(rows, accessors)).toThrow(type);
    expect(() => TreeNode.fromRows(rows, accessors)).toThrow(message);
  });

  test('wants functions, not property names', () => {
    expect(() => TreeNode.fromRows([], { id: 'id', parentId: 'parent' })).toThrow('id must be a function, not "id"');
  });
});

describe('toString', () => {
  test('draws as tree does', () => {
    const lines = ['A', '├── B', '│   ├── C', '│   └── D', '└── E', '    └── F'];
    expect(`${parse('A(B(C D) E(F))')}`).toBe(lines.join('\n'));
    expect(String(parse('A(B(C) D)').firstChild)).toBe('B\n└── C');
  });

  test('takes labels of several lines', () => {
    const drawn = parse('A(B C)').toString((data, node) => `${data}\n${node.depth}`);
    expect(drawn.split('\n')).toEqual(['A', '1', '├── B', '│   2', '└── C', '    2']);
  });

  test('has a label for any data', () => {
    const data = [null, Symbol('s'), { a: 1 }, Object.create(null), { big: 1n }, new URL('file:///a')];
    const labels = ['null', 'Symbol(s)', '{"a":1}', '{}', '[object Object]', 'file:///a'];
    expect(data.map((each) => String(new TreeNode(each)))).toEqual(labels);
  });

  test('refuses a drawing that no string can hold', () => {
    expect(() => String(chain(100_000))).toThrow(/would pass 500000000 characters/);
  });
});

describe('inspect', () => {
  test('draws the data', () => {
    expect(inspect(parse('A(B(C) D)'))).toBe("TreeNode 'A'\n├── 'B'\n│   └── 'C'\n└── 'D'");
    expect(inspect([sample()], { depth: 0 })).toBe('[ [TreeNode] ]');
  });

  test('of the built package keeps its name, and a subclass shows its own', async () => {
    const built = await import('../dist/index.js');
    class Folder extends built.TreeNode {}
    expect(inspect([new built.TreeNode(1), new Folder(2)])).toBe('[ TreeNode 1, Folder 2 ]');
  });

  test('shows a bounded part of a large tree', () => {
    const wide = inspect(fan(5000)).split('\n');
    const deep = inspect(chain(5000), { depth: null }).split('\n');
    expect([wide.length, wide.at(-1)]).toEqual([101, '└── ... 4900 more children']);
    expect([deep.length, deep.at(-1).trim()]).toEqual([11, '└── ... 1 more child']);
  });

  test('copes with data that points back into the tree', () => {
    const root = new TreeNode({});
    root.data.self = root;
    root.appendData({ up: root });
    expect(inspect(root, { depth: null })).toMatch(/^TreeNode \{ self: \[Circular\] \}\n└── \{\s+up: TreeNode/);
  });
});

test.each([
  ['assert.deepStrictEqual', assert.deepStrictEqual],
  ['assert.deepEqual', assert.deepEqual],
  ['toEqual', (a, b) => expect(a).toEqual(b)],
  ['toStrictEqual', (a, b) => expect(a).toStrictEqual(b)],
])('%s compares subtrees, whatever their history and surroundings', (_, assertEqual) => {
  const root = sample();
  root.find('C').appendData('x').unlink();
  expect(root.find('C').index).toBe(0);
  assertEqual(root.firstChild, parse('B(C D E)'));
  assertEqual(fan(20_000), fan(20_000));

  for (const other of ['X(B(C) D)', 'A(B(X) D)', 'A(B C D)', 'A(D B(C))', 'A(B(C))', 'A(B(C) D(E))', 'A']) {
    const compare = () => assertEqual(parse('A(B(C) D)'), parse(other));
    expect(compare).toThrow(expect.objectContaining({ name: 'AssertionError' }));
  }

  const frozen = () => assertEqual(Object.freeze(parse('A(B)')), Object.freeze(parse('A(C)')));
  expect(frozen).toThrow(new TypeError('The children of a frozen node cannot be compared: use toJSON()'));
  assertEqual(Object.seal(parse('A(B)')), parse('A(B)'));
});
