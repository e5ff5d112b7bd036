// Trees as applications come by them and use them: from nested data and imperfect rows, searched, and frozen.

import { describe, expect, test, vi } from 'vitest';
import { TreeNode } from '../src/index.ts';
import { format, ORDERS, parse, sample } from './support.js';

describe('findWhere', () => {
  test.each(ORDERS)('gives the first match in %s order, and asks no further', (order) => {
    const root = sample();
    const nodes = [...root.walk({ order })];
    const first = nodes.findIndex((node) => 'BEF'.includes(node.data));
    const predicate = vi.fn((data) => data.match(/[BEF]/));
    expect(root.findWhere(predicate, { order })).toBe(nodes[first]);
    expect(predicate.mock.calls).toEqual(nodes.slice(0, first + 1).map((node) => [node.data, node]));
  });

  test('takes the options of a walk, and only a function', () => {
    expect(sample().findWhere(() => true, { only: 'leaves' }).data).toBe('C');
    expect(sample().findWhere((data) => data === 'C', { maxDepth: 2 })).toBeNull();
    expect(() => sample().findWhere('C')).toThrow('The predicate must be a function, not "C"');
  });
});

describe('fromNested', () => {
  const read = { children: (item) => item.kids };

  test('makes each item the data of its node, whatever holds the children', () => {
    const twice = { name: 'C', kids: [{ name: 'D', kids: null }] };
    const top = { name: 'A', kids: new Set([{ name: 'B', kids: [twice] }, twice, { name: 'E' }]) };
    const root = TreeNode.fromNested(top, read);
    expect(format(root.copy((item) => item.name))).toBe('A(B(C(D)) C(D) E)');
    expect(root.data).toBe(top);
    expect(format(TreeNode.fromNested(2, { children: (n) => Array(n).keys() }))).toBe('2(0 1(0))');
  });

  test('has no limit on depth', () => {
    expect(TreeNode.fromNested(0, { children: (n) => (n < 50_000 ? [n + 1] : null) }).height).toBe(50_001);
  });

  test('gives the path to what it refuses', () => {
    const loop = { kids: [{}] };
    loop.kids.push({ kids: [loop] });
    expect(() => TreeNode.fromNested(loop, read)).toThrow(/^root.children\[1\].children\[0\] is its own ancestor/);
    for (const kids of ['text', {}, 0, false]) {
      expect(() => TreeNode.fromNested({ kids: [{ kids }] }, read)).toThrow(/^The children of root.children\[0\] must/);
    }
    expect(() => TreeNode.fromNested({})).toThrow('must be an object { children }');
    expect(() => TreeNode.fromNested({}, { children: 'kids' })).toThrow('children must be a function');
    expect(() => TreeNode.fromJSON({ name: 'A', kids: [] })).toThrow('use fromNested');
  });
});

describe('fromRows', () => {
  const build = (rows, more) => TreeNode.fromRows(rows, { id: ([id]) => id, parentId: ([, up]) => up, ...more });

  test("orphans: 'roots' makes a root of a row whose parent is missing, in the rows' order", () => {
    const rows = [['C', 'B'], ['B', 'gone'], ['A'], ['D', 0]];
    const roots = build(rows, { orphans: 'roots' });
    expect(roots.map((root) => format(root.copy(([id]) => id)))).toEqual(['B(C)', 'A', 'D']);
    for (const orphans of [undefined, 'throw']) expect(() => build(rows, { orphans })).toThrow("pass orphans: 'roots'");
    expect(() => build(rows, { orphans: 'root' })).toThrow("pass orphans: 'roots'");
  });

  test('a cycle is refused among orphans too', () => {
    const rows = [
      ['A', 'gone'],
      ['B', 'C'],
      ['C', 'B'],
    ];
    expect(() => build(rows, { orphans: 'roots' })).toThrow('"B" -> "C" -> "B"');
  });

  test('a misspelt option is a warning', () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    expect(build([['A']], { orphan: 'roots' })).toHaveLength(1);
    expect(warn.mock.calls[0][0]).toContain('Did you mean "orphans"?');
    warn.mockRestore();
  });

  const folder = '/long'.repeat(200);
  test.each([
    [[[1], [2, '1']], /^The parent "1" of row 2 is missing. A row has the id 1, but .* by type/],
    [[[1n], [2n, 1]], /^The parent 1 of row 2n is missing. A row has the id 1n/],
    [
      [[Buffer.of(254)], [Buffer.of(255), Buffer.of(254)]],
      /parent Buffer\("254"\) of row Buffer\("255"\).* by identity/,
    ],
    [[[Buffer.of(254)], ['B', Buffer.of(255)]], /is missing. A root's parentId/],
    [[[{ n: 1 }, { n: 2 }]], /parent Object\(.*n.*2.*\) of row Object\(.*n.*1.*\)/],
    [[[`${folder}/menu/item`, `${folder}/menu`]], /\/menu" of row .*\/menu\/item"/],
  ])('message %# tells the ids apart, with advice that fits', (rows, message) => {
    expect(() => build(rows)).toThrow(message);
  });
});

describe('with frozen nodes', () => {
  const changes = {
    append: (node) => node.appendData('X'),
    prepend: (node) => node.prependData('X'),
    unlink: (node) => node.unlink(),
    destroy: (node) => node.destroy(),
    reverse: (node) => node.reverseChildren(),
    refill(node) {
      for (const child of node.children()) child.unlink();
      node.appendData('X');
    },
  };

  test.each(Object.entries(changes))(
    '%s is done whole, or else names the cause and changes nothing',
    (name, change) => {
      for (const data of 'ABCFG') {
        const [frozen, plain] = [sample(), sample()].map((root) => [...root.walk()]);
        frozen.forEach(Object.freeze);
        const node = frozen[0].find(data);
        if (node.isLeaf && ['append', 'prepend', 'refill'].includes(name)) {
          expect(() => change(node)).toThrow(/frozen as a leaf/);
        } else {
          change(node);
          change(plain[0].find(data));
        }
        expect(frozen.map(format)).toEqual(plain.map(format));
      }
    },
  );
});

test('a comparator of children may answer with a bigint', () => {
  const root = parse('0(3 1 2)');
  root.sortChildren((a, b) => BigInt(a.data) - BigInt(b.data));
  expect(format(root)).toBe('0(1 2 3)');
});

test('data in place of a node is pointed to the calls that take data', () => {
  expect(() => sample().append({ name: 'X' })).toThrow(/use appendData/);
});
