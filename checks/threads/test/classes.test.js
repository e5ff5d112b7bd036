import { BalancedTree } from '@heddle/btree';
import { rejection, runProgram, thrown } from '@heddle/check-support';
import * as maps from '@heddle/map';
import { TreeNode } from '@heddle/ntree';
import * as onces from '@heddle/once';
import * as pools from '@heddle/pool';
import * as queues from '@heddle/queue';
import * as threads from '@heddle/thread';
import { pack, registerClass, unpack } from '@heddle/transfer';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { Box, calls, Point, QuotaError, Row, summary, Tags, Tally } from './support/classes.js';

const { Thread } = threads;
const entry = new URL('./support/classes.js', import.meta.url);
const pool = new pools.ThreadPool(entry, { maxThreads: 1 });
const queue = new queues.SharedQueue();
afterAll(() => pool.close());

const ROUTES = {
  'data and result': (value) => Thread.spawn(entry, value).join(),
  'task and result': (value) => pool.run(value),
  runSync: (value) => pool.runSync(value),
  throw: (value) => rejection(pool.run(value, { name: 'throwBack' })),
  pack: (value) => unpack(structuredClone(pack(value))),
  queue: (value) => queue.push(value) ?? queue.pop(),
  map: (value) => new maps.SharedMap([[0, value]], { maxBytes: 2 ** 26 }).get(0),
  Once: (value) => new onces.Once().call(() => value),
};

const WRAPPERS = [
  (a, b) => ({ a, b }),
  (a, b) => [a, b],
  (a, b) => new Map([[a, b]]),
  (a, b) => new Point(a, b),
  (a, b) => new Box([a, b]),
  (a) => new Box(a),
  (a, b) => Object.assign(new QuotaError(a), { b }),
  (a, b) => Map.prototype.set.call(new Tally(), a, b),
  (a, b) => new Tags([a, b]),
  (a, b) => Row.of(a, b),
];

/** Each step wraps two earlier values, mostly the last one, so the result has repeats and often more depth than the codec recurses to. */
const graph = fc
  .array(fc.tuple(fc.constantFrom(...WRAPPERS), fc.nat(1), fc.nat(), fc.boolean()), {
    minLength: 1,
    maxLength: 90,
    size: 'max',
  })
  .map((steps) => {
    const ring = new Point(1);
    ring.y = [ring];
    const made = [1, 'text', undefined, ring];
    for (const [wrap, back, any, isSwapped] of steps) {
      const pair = [made.at(-1 - back), made[any % made.length]];
      made.push(wrap(...(isSwapped ? pair.reverse() : pair)));
    }
    return made.slice(-2);
  });

function boxesIn(root) {
  const seen = new Set([root]);
  for (const value of seen) {
    if (typeof value !== 'object' || value === null) continue;
    const held = value instanceof Map || value instanceof Set ? [...value.entries()].flat() : [];
    for (const child of [...held, ...Object.values(value), value.content]) seen.add(child);
  }
  return [...seen].filter((value) => value instanceof Box);
}

describe.each(Object.entries(ROUTES))('by %s', (name, send) => {
  test('random values with registered classes arrive with their classes, contents and repeats', async () => {
    const [numRuns, count] = name.startsWith('data') ? [3, 10] : [60, 1];
    const property = fc.asyncProperty(fc.array(graph, { minLength: count, maxLength: count }), async (value) => {
      const copy = await send(value);
      expect(copy.map(summary)).toEqual(value.map(summary));
      for (const box of boxesIn(copy)) expect(box.seen).toBe(summary(box.content));
    });
    await fc.assert(property, { seed: 20261224, numRuns });
  });

  test('no constructor runs, and a subclass arrives as its nearest registered ancestor', async () => {
    class Corner extends Point {}
    const value = [new Corner(1, 2), new QuotaError(7), Object.assign(new Row(3), { 1: 'x' })];
    const before = calls.constructed;
    const [point, error, row] = await send(value);
    expect([point.constructor, point.sum, calls.constructed]).toEqual([Point, 3, before]);
    expect([error.constructor, error.used, error.stack]).toEqual([QuotaError, 7, value[1].stack]);
    expect([row.constructor, row.length, Object.keys(row)]).toEqual([Row, 3, ['1']]);
  });

  test("instances lie in Heddle's own collections too, and alone", async () => {
    const box = new Box(1);
    const [sorted, node] = await send([new BalancedTree([['k', box]]), new TreeNode(box)]);
    expect([sorted.get('k') === node.data, node.data.content]).toEqual([true, 1]);
    expect((await send(new Box(new Box(2)))).content.content).toBe(2);
  });

  test('what encode or decode throws reaches that one caller', async () => {
    const attempt = async (content) => {
      const outcome = await (async () => send(new Box(content)))().catch((error) => error);
      return outcome.content ?? outcome.name;
    };
    const outcomes = [await attempt('refuses to go'), await attempt('refuses to come'), await attempt('fine')];
    expect(outcomes).toEqual(['SyntaxError', 'SyntaxError', 'fine']);
  });

  test('a cycle through encode is a TypeError with its path', async () => {
    const [direct, inner] = [new Box(), new Box()];
    direct.put(direct);
    const outer = { early: {}, inner };
    outer.early.outer = outer;
    inner.put(outer.early);
    for (const value of [{ inner: direct }, outer]) {
      const error = await (async () => send(value))().catch((failure) => failure);
      expect([error.constructor, error.message]).toEqual([TypeError, expect.stringMatching(/\.inner is .*Box.*cycle/)]);
    }
  });

  test("an error keeps a code that its class gives, and the web's lists arrive working", async () => {
    class ByGetter extends Error {
      get code() {
        return 'E_GETTER';
      }
    }
    class ByPrototype extends Error {}
    ByPrototype.prototype.code = 7;
    const headers = new Headers([
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
      ['accept', '*/*'],
    ]);
    const copy = await send([new ByGetter(), new ByPrototype(), new URLSearchParams('a=1&a=%202'), headers]);
    expect([copy[0].code, copy[1].code, copy[2].getAll('a')]).toEqual(['E_GETTER', 7, ['1', ' 2']]);
    expect([copy[3].getSetCookie(), copy[3].get('accept')]).toEqual([['a=1', 'b=2'], '*/*']);
  });
});

test('a chain of encoded instances is as deep as it likes', () => {
  class Link {
    constructor(next) {
      this.next = next;
    }
  }
  registerClass(Link, { encode: ({ next }) => next, decode: (next) => new Link(next) });
  let list = null;
  for (let i = 0; i < 100_000; i++) list = new Link(list);
  let length = 0;
  for (let link = ROUTES.queue(list); link instanceof Link; link = link.next) length++;
  expect(length).toBe(100_000);
});

test('encode and decode may use the store that they serve', () => {
  const rates = new maps.SharedMap([['rate', { value: 2 }]]);
  class Price {
    constructor(amount) {
      this.amount = amount;
    }
  }
  const rate = () => rates.get('rate').value;
  registerClass(Price, { encode: ({ amount }) => amount / rate(), decode: (base) => new Price(base * rate()) });
  rates.set('prices', [new Price(4), 'between', new Price(6)]);
  expect(rates.get('prices')).toEqual([new Price(4), 'between', new Price(6)]);
});

test('data with an instance is opened after the entry has loaded, and is workerData from then on', () => {
  const source = `import * as workers from 'node:worker_threads'; import '${entry}';
    const early = workers.workerData; export default (data) => [early, workers.workerData === data, data.sum]`;
  const url = new URL(`data:text/javascript,${encodeURIComponent(source)}`);
  expect(Thread.spawn(url, new Point(1, 2)).join()).toEqual([undefined, true, 3]);
});

test('every package that carries values exports registerClass', () => {
  for (const module of [threads, pools, queues, maps, onces]) expect(module.registerClass).toBe(registerClass);
});

test('a name is one class, though its module may load twice', () => {
  const load = () => class Twin {};
  const [first, second] = [load(), load()];
  registerClass(first, { name: 'twin' });
  registerClass(second, { name: 'twin' });
  expect(ROUTES.queue([new first(), new second()]).map((copy) => copy.constructor)).toEqual([second, second]);
  expect(() => registerClass(class Point {})).toThrow(/Another class.*option name/);
});

test('what cannot be registered, or rebuilt, is a TypeError', () => {
  const calls = [[{}], [() => {}], [Object], [class {}], [Point, { name: 1 }], [Point, { encode: String }], [Point, 1]];
  for (const args of calls) expect(() => registerClass(...args)).toThrow(TypeError);
  class Pixels extends Uint8Array {}
  registerClass(Pixels);
  expect(thrown(() => pack({ pixels: new Pixels(1) })).message).toMatch(/^value\.pixels is .*encode and decode/);
});

const warningsOf = (source) => {
  const { stdout, stderr } = runProgram(`import { Thread, registerClass } from '@heddle/thread';\n${source}`);
  return [stdout.trim(), stderr.split('\n').filter((line) => line.includes('Warning'))];
};

test('a receiver that lacks the name gets plain data, and one warning', () => {
  const outcome = warningsOf(`class Point { x = 1 } class Money { #cents = 5 }
    registerClass(Point); registerClass(Money, { encode: () => 5, decode: () => new Money() });
    console.log(Thread.spawn((data) => JSON.stringify([data, data[0].constructor.name]), [new Point(), new Point(), new Money()]).join());`);
  const warning = (name) => expect.stringMatching(new RegExp(`${name} arrives as plain data.*registerClass`));
  expect(outcome).toEqual(['[[{"x":1},{"x":1},5],"Object"]', [warning('Point'), warning('Money')]]);
});

test('an instance of which nothing would arrive gets one warning for its class, and no getter runs for that', () => {
  const outcome = warningsOf(`class Money { #cents = 5 } class Point { x = 1 }
    let reads = 0;
    const data = { get id() { return ++reads; }, fine: [new Point(), {}, Object.create(null)], cart: [new Money(), new Money()] };
    for (const _ of [1, 2]) console.log(Thread.spawn(({ id, cart }) => JSON.stringify([id, cart]), data).join());`);
  const warning = expect.stringMatching(/data\.cart\[0\] is an instance of Money.*registerClass/);
  expect(outcome).toEqual(['[1,[{},{}]]\n[2,[{},{}]]', [warning]]);
});
