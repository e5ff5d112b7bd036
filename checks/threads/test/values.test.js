import { deepStrictEqual } from 'node:assert';
import { createSecretKey } from 'node:crypto';
import { BlockList } from 'node:net';
import { BalancedTree } from '@heddle/btree';
import { Bytes, BytesMap } from '@heddle/bytes';
import { rejection, thrown } from '@heddle/check-support';
import { TreeNode } from '@heddle/ntree';
import { Once } from '@heddle/once';
import { ThreadPool } from '@heddle/pool';
import { SharedQueue } from '@heddle/queue';
import { Thread } from '@heddle/thread';
import { move, pack, unpack } from '@heddle/transfer';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';

const echo = (value) => value;
const pool = new ThreadPool(echo, { maxThreads: 1 });
const queue = new SharedQueue();
afterAll(() => pool.close());

const PORTS = {
  'data and result': (value) => Thread.spawn(echo, value).join(),
  'task and result': (value) => pool.run(value),
  runSync: (value) => pool.runSync(value),
  pack: (value) => unpack(structuredClone(pack(value))),
};
const STORES = {
  queue: (value) => {
    queue.push(value);
    return queue.pop();
  },
  Once: (value) => new Once().call(() => value),
};
const secondJoin = (value) => Thread.spawn((first) => first.join(), Thread.spawn(echo, value)).join();
const ROUTES = { ...PORTS, ...STORES, 'second join': secondJoin };

/** What deep equality overlooks: the order of keys, which objects are one, and where a view lies in its buffer. */
function shapeOf(root) {
  const ids = new Map();
  const visit = (value) => {
    if (typeof value !== 'object' || value === null) return typeof value;
    if (ids.has(value)) return ids.get(value);
    ids.set(value, ids.size);
    if (ArrayBuffer.isView(value)) return [value.byteOffset, value.buffer.byteLength, visit(value.buffer)];
    if (value instanceof Map || value instanceof Set) return [...value.entries()].flat().map(visit);
    return Object.entries(value).map(([key, child]) => [key, visit(child)]);
  };
  return visit(root);
}

const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary-ascii', maxLength: 90, size: 'max' }),
  fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map(String.fromCharCode), maxLength: 60, size: 'max' }),
);
const key = fc.oneof(text, fc.constantFrom('id', 'name', '__proto__', 'constructor', 'toString', '0', '7', ''));
const VIEWS = [Int8Array, Uint8ClampedArray, Uint16Array, Int32Array, BigUint64Array, DataView];
const views = fc
  .tuple(fc.uint8Array({ minLength: 24, maxLength: 24 }), fc.array(fc.constantFrom(...VIEWS), { maxLength: 3 }))
  .map(([{ buffer }, classes]) => classes.map((View) => new View(buffer, 8, 2)));
const leaves = [
  ...[text, fc.double(), fc.integer(), fc.maxSafeInteger(), fc.bigInt(), fc.boolean(), views],
  fc.date({ noInvalidDate: true }),
  fc.constantFrom(null, undefined, -0, 2 ** 31, -(2 ** 31), /a\/b/giu),
];
const tree = fc.anything({
  key,
  values: leaves,
  maxDepth: 3,
  withMap: true,
  withSet: true,
  withSparseArray: true,
  withBoxedValues: true,
  withNullPrototype: true,
});
/** With repeats, a cycle, a named property on an array, and sometimes more depth than the codec recurses to. */
const graph = fc.tuple(tree, tree, fc.constantFrom(0, 0, 47, 48, 49, 120)).map(([a, b, depth]) => {
  let deep = [a, b];
  for (let i = 0; i < depth; i++) deep = [[deep], { deep }, new Map([[i, deep]]), new Set([deep])][i % 4];
  const root = Object.assign([deep, b], { again: a });
  root.push(root);
  return root;
});

describe.each(Object.entries(ROUTES))('by %s', (name, send) => {
  test('random values arrive as structured clone gives them', async () => {
    // Many in one message where each message takes a thread.
    const [numRuns, count] = /data|join/.test(name) ? [4, 30] : [150, 1];
    const property = fc.asyncProperty(fc.array(graph, { minLength: count, maxLength: count }), async (value) => {
      const [actual, expected] = [await send(value), structuredClone(value)];
      deepStrictEqual(shapeOf(actual), shapeOf(expected));
      deepStrictEqual(actual, expected);
    });
    await fc.assert(property, { seed: 20261221, numRuns });
  });

  test('what structured clone would lose arrives whole, whatever lies beside it, and each getter runs once', async () => {
    let reads = 0;
    const cause = AbortSignal.abort().reason;
    const root = new TreeNode({ at: new Date(3) });
    root.appendData('a').appendData(root);
    const large = Buffer.alloc(20_000, 1);
    const value = {
      get id() {
        return ++reads;
      },
      url: new URL('file:///a'),
      error: Object.assign(new TypeError('failed', { cause }), { code: 'E_X' }),
      small: Buffer.from('abc'),
      parts: [large, large.subarray(5, 9)],
      map: new BytesMap([[Bytes.from('key'), [1]]]),
      sorted: new BalancedTree([2, 1, 3].map((n) => [new Date(n), { n }])),
      branch: root.firstChild,
    };
    const { id, url, error, small, parts, map, sorted, branch } = await send(value);
    expect([id, reads, url]).toEqual([1, 1, value.url]);
    expect([error.constructor, error.code, error.stack]).toEqual([TypeError, 'E_X', value.error.stack]);
    expect([error.cause.constructor, error.cause.name]).toEqual([DOMException, 'AbortError']);
    deepStrictEqual([small, parts], [value.small, value.parts]);
    expect([small.buffer.byteLength, parts[1].byteOffset, parts[0].buffer === parts[1].buffer]).toEqual([3, 5, true]);
    expect([map.constructor, map.get(Bytes.from('key'))]).toEqual([BytesMap, [1]]);
    expect([sorted.constructor, sorted.get(new Date(2)), sorted.size]).toEqual([BalancedTree, { n: 2 }, 3]);
    expect([branch.constructor, branch.data, branch.firstChild.data.firstChild === branch]).toEqual([
      TreeNode,
      'a',
      true,
    ]);
  });

  test('a node brings its subtree alone, and a resizable buffer stays one', async () => {
    const node = new TreeNode('root').appendData('child');
    const buffer = new ArrayBuffer(4, { maxByteLength: 16 });
    const [copy, following, fixed] = await send([node, new Uint8Array(buffer), new Uint8Array(buffer, 0, 4)]);
    following.buffer.resize(8);
    expect([copy.data, copy.isRoot, following.length, fixed.length]).toEqual(['child', true, 8, 4]);
  });

  test('depth has no limit', async () => {
    const depth = name === 'Once' ? 5000 : 40_000;
    let list = null;
    for (let i = 0; i < depth; i++) list = { next: list };
    let length = 0;
    for (let link = await send(list); link; link = link.next) length++;
    expect(length).toBe(depth);
  });

  const detached = new ArrayBuffer(1);
  structuredClone(detached, { transfer: [detached] });
  test.each([
    [{ a: [() => {}] }, '.a[0] is a function'],
    [new Map([['k', new Proxy({}, {})]]), '.get("k") is a Proxy'],
    [
      { t: new BalancedTree([], { compare: (a, b) => a - b }) },
      '.t is an instance of BalancedTree, which has a comparator',
    ],
    [
      { t: new BalancedTree([], { disposeKey() {} }) },
      '.t is an instance of BalancedTree, which has dispose functions',
    ],
    [new BalancedTree([['k', echo]]), '.get("k") is a function'],
    [TreeNode.fromJSON({ data: 0, children: [{ data: echo }] }), '.childAt(0).data is a function'],
    [{ detached }, '.detached is memory that is gone'],
    [[move(new ArrayBuffer(1))], '[0] is what move() gave'],
    [{ pool }, '.pool is an instance of ThreadPool'],
  ])('what cannot cross is a TypeError with its path: %#', async (value, message) => {
    const error = await rejection((async () => send(value))());
    expect([error.constructor, error.message]).toEqual([TypeError, expect.stringContaining(message)]);
  });
});

describe('an error with a field that cannot cross', () => {
  const error = Object.assign(new Error('x', { cause: Symbol('s') }), { request: { retry() {} } });

  test.each(Object.entries(PORTS))('is refused by %s', async (_, send) => {
    await expect((async () => send(error))()).rejects.toThrow(/\.cause is a symbol/);
  });

  test.each(Object.entries(STORES))('is stored by a %s, with a description in its place', (_, send) => {
    expect(send(error)).toMatchObject({ message: 'x', cause: '[a symbol]', request: { retry: '[a function]' } });
    expect(() => send([error, echo])).toThrow(/^value\[1\] is a function/);
  });
});

describe("the host's objects", () => {
  class Named extends Blob {
    label = 'mine';
  }
  const hosts = [new Blob(['hi']), new Named(['hi']), createSecretKey(Buffer.alloc(8)), new BlockList()];

  test.each(Object.entries(PORTS))('cross by %s as they do by a port', async (_, send) => {
    const copies = await send([...hosts, new DOMException('m', 'AbortError')]);
    expect(copies.map((copy) => copy.constructor)).toEqual([
      ...structuredClone(hosts).map((copy) => copy.constructor),
      DOMException,
    ]);
    expect(await copies[0].text()).toBe('hi');
  });

  test.each(Object.entries(STORES))('are refused by a %s', (_, send) => {
    const others = [
      new DOMException('m'),
      new ReadableStream(),
      new AbortController().signal,
      new WeakMap(),
      [].values(),
      Promise.resolve(),
    ];
    for (const host of [...hosts, ...others])
      expect(() => send({ host })).toThrow(/^value\.host is .*cannot be stored/);
  });

  test('reach no joiner but the spawner', () => {
    expect(() => secondJoin(hosts[0])).toThrow(/spawner alone/);
  });

  test('are told from the classes of a program', () => {
    class Money extends EventTarget {
      cents = 5;
      get [Symbol.toStringTag]() {
        return 'Money';
      }
    }
    class Payment extends Event {
      receipt = Bytes.from('a');
    }
    const bound = Object.assign(Object.create({ constructor: echo.bind(null) }), { cents: 5 });
    expect(STORES.queue(bound)).toEqual({ cents: 5 });
    expect(STORES.queue(new Money())).toEqual({ cents: 5 });
    expect(PORTS.pack(new Payment('paid')).receipt.toHex()).toBe('61');
  });
});

describe('moving', () => {
  const makeAndMove = async ({ how, lost }) => {
    const { move } = await import('@heddle/transfer');
    const bytes = how === 'pooled' ? Buffer.from([7]) : Buffer.alloc(2 ** 20, 7);
    process.on('exit', () => Atomics.store(lost, 0, bytes.length === 0 ? 1 : 2));
    if (how === 'list') return move({ bytes }, new Set([bytes.buffer]));
    return move(how === 'buffer' ? bytes.buffer : bytes);
  };

  test.each([
    ['view', (result) => result, 1],
    ['buffer', (result) => Buffer.from(result), 1],
    ['list', (result) => result.bytes, 1],
    ['pooled', (result) => result, 2],
  ])('a result, by its %s', async (how, bytesIn, wasLost) => {
    const lost = new Int32Array(new SharedArrayBuffer(8));
    const fromThread = bytesIn(Thread.spawn(makeAndMove, { how, lost }).join());
    const mover = new ThreadPool(makeAndMove);
    const fromPool = bytesIn(await mover.run({ how, lost: lost.subarray(1) }));
    await mover.close();
    expect([fromThread, fromPool].map((bytes) => Buffer.isBuffer(bytes) && bytes.at(-1))).toEqual([7, 7]);
    expect([...lost]).toEqual([wasLost, wasLost]);
  });

  test('transfer takes any iterable, and ports and streams', async () => {
    const read = async ({ port, stream }) => port.postMessage((await stream.getReader().read()).value);
    const reader = new ThreadPool(read);
    const ways = [(data, options) => Thread.spawn(read, data, options).joinAsync(), (...args) => reader.run(...args)];
    for (const run of ways) {
      const { port1, port2 } = new MessageChannel();
      const stream = new ReadableStream({ start: (controller) => controller.enqueue('chunk') });
      const answer = new Promise((resolve) => port1.once('message', resolve));
      await run({ port: port2, stream }, { transfer: new Set([port2, stream]) });
      expect(await answer).toBe('chunk');
      port1.close();
    }
    await reader.close();
  });

  test('a port that is not listed, and a list that is wrong, are TypeErrors', async () => {
    const { port1 } = new MessageChannel();
    expect(thrown(() => Thread.spawn(echo, { port1 })).message).toMatch(/^data\.port1 is .*MessagePort/);
    for (const transfer of [[{}], 7, new ArrayBuffer(1)]) {
      expect(() => Thread.spawn(echo, 1, { transfer })).toThrow(TypeError);
      await expect(pool.run(1, { transfer })).rejects.toThrow(TypeError);
    }
    port1.close();
  });
});

test('trees that arrive first are of the class that the thread imports later', () => {
  const entry = async ({ node, sorted }) => {
    const [{ TreeNode }, { BalancedTree }] = [await import('@heddle/ntree'), await import('@heddle/btree')];
    return [node.append(new TreeNode(2)).parent.childCount, sorted instanceof BalancedTree];
  };
  expect(Thread.spawn(entry, { node: new TreeNode(1), sorted: new BalancedTree() }).join()).toEqual([1, true]);
});
