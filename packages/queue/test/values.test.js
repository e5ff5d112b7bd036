import { deepStrictEqual } from 'node:assert';
import { Bytes } from '@heddle/bytes';
import { cells } from '@heddle/check-support';
import { SharedQueue } from '@heddle/queue';
import { Thread } from '@heddle/thread';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const queue = new SharedQueue();
function through(value) {
  queue.push(value);
  return queue.pop();
}

const text = fc.oneof(
  fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map(String.fromCharCode) }),
  fc.string({ maxLength: 700, size: 'max' }),
  fc.string(),
);
const key = fc.oneof(text, fc.constantFrom('id', 'id2', 'name', '__proto__', 'constructor', '0', '', 'a\0', 'a'));

test.each([
  [
    'simple',
    {
      key,
      values: [
        text,
        fc.double(),
        fc.integer(),
        fc.boolean(),
        fc.constantFrom(null, undefined, -0, 2 ** 27, -(2 ** 27)),
      ],
    },
  ],
  [
    'any',
    {
      key,
      withBigInt: true,
      withMap: true,
      withSet: true,
      withTypedArray: true,
      withSparseArray: true,
      withBoxedValues: true,
      withNullPrototype: true,
    },
  ],
])('%s values come out as structured clone gives them', (_, settings) => {
  const property = fc.property(fc.anything(settings), (value) => {
    fc.pre(value !== undefined);
    const [actual, expected] = [through(value), structuredClone(value)];
    deepStrictEqual(actual, expected);
    expect(Object.keys(Object(actual))).toEqual(Object.keys(Object(expected)));
  });
  fc.assert(property, { seed: 20261220, numRuns: 3000 });
});

test('so do the odd ones', () => {
  class Point {
    x = 1;
  }
  const holeAndName = Object.assign(new Array(2).fill(1, 1), { name: 'x' });
  const odd = [
    -0,
    Number.NaN,
    '\ud800',
    2n ** 70n,
    null,
    '',
    new Point(),
    holeAndName,
    Object.assign([1], { extra: 2 }),
    new Date(5),
    /a/gi,
    new RangeError('r'),
    new Uint16Array(new ArrayBuffer(8), 2, 2),
    {
      get lazy() {
        return 1;
      },
    },
    'é'.repeat(100_000),
  ];
  for (const value of odd) deepStrictEqual(through(value), structuredClone(value));
});

test('keys and strings of every short length survive being repeated, and replaced in their place', () => {
  for (const letters of ['abcdefghijklmnopqrstuvwxyzÿ0123456', 'αβγδεζηθικλμνξοπρστυφχψω']) {
    for (let length = 0; length <= letters.length; length++) {
      const [start, end] = [letters.slice(0, length), letters.slice(letters.length - length)];
      for (const word of [start, start, end, start]) {
        const value = { [word]: word, last: length };
        deepStrictEqual(through(value), value);
      }
    }
  }
});

test('a key that is inherited, or that a getter deletes, is left out', () => {
  const shrinking = () => ({
    get first() {
      return delete this.second;
    },
    second: 2,
  });
  deepStrictEqual(through(shrinking()), structuredClone(shrinking()));

  Object.prototype.inherited = 1;
  try {
    queue.push({ own: 2 });
  } finally {
    delete Object.prototype.inherited;
  }
  deepStrictEqual(queue.pop(), { own: 2 });
});

test('cycles and repeats keep their shape', () => {
  const shared = {};
  const cycle = { pair: [shared, shared] };
  const repeated = through(cycle);
  cycle.self = cycle;
  const looped = through(cycle);
  expect([repeated.pair[0] === repeated.pair[1], looped.self === looped]).toEqual([true, true]);
});

test('a getter may use the queue while its own value is being encoded', () => {
  const value = {
    before: 'a',
    get inner() {
      return through({ other: 'thing' });
    },
    after: 'z',
  };
  expect(through(value)).toEqual({ before: 'a', inner: { other: 'thing' }, after: 'z' });
});

test('Bytes go by copy, to a thread that never imported them', () => {
  const memory = new Uint8Array(cells().buffer);
  queue.push({ deep: [Bytes.wrap(memory).slice(1)] });
  memory[1] = 9;
  expect(Thread.spawn((queue) => queue.pop().deep[0].toHex(), queue).join()).toBe('000000');
});

test('what cannot be stored is refused at once, with its path', async () => {
  const small = new SharedQueue({ capacity: 1, maxBytes: 1024 });
  small.push('full');
  const refusals = [
    [undefined, TypeError, /undefined/],
    [{ a: [new Int32Array(new SharedArrayBuffer(4))] }, TypeError, /^value\.a\[0\] is an object in shared memory/],
    [{ queue }, TypeError, /^value\.queue is an object in shared memory/],
    [{ run() {} }, TypeError, /^value\.run is a function/],
    [[Symbol('s')], TypeError, /^value\[0\] is a symbol/],
    [{ weak: new WeakSet() }, TypeError, /^value\.weak is .*WeakSet/],
    [{ p: new Proxy({}, {}) }, TypeError, /^value\.p is a Proxy/],
    ['x'.repeat(1024), RangeError, /maxBytes/],
  ];
  for (const [value, type, message] of refusals) {
    for (const method of ['push', 'tryPush', 'pushFront']) expect(() => small[method](value)).toThrow(type);
    await expect(small.pushAsync(value)).rejects.toThrow(message);
  }
  expect([small.pop(), small.length]).toEqual(['full', 0]);
});
