import { deepStrictEqual } from 'node:assert';
import { pack, unpack } from '@heddle/transfer';
import { decodeWords, encodeToStore } from '@heddle/transfer/internal';
import { describe, expect, test } from 'vitest';

function stored(value, piece = Infinity) {
  const encoded = encodeToStore(value, 'value');
  const words = new Int32Array(encoded.length);
  for (let at = 0; at < words.length; at += piece) encoded.copyTo(words, at, at, Math.min(piece, words.length - at));
  return decodeWords(words, 0);
}

const packed = (value) => unpack(structuredClone(pack(value)));

/** An instance of a subclass that gives nonsense for each of these members. */
function liar(Base, members, ...args) {
  class Liar extends Base {}
  const instance = new Liar(...args);
  for (const member of [...members, Symbol.toStringTag])
    Object.defineProperty(Liar.prototype, member, { value: () => 1 });
  return instance;
}

const VIEW = ['buffer', 'byteOffset', 'byteLength', 'length', 'at'];
const memory = () => Uint8Array.from({ length: 16 }, (_, i) => i).buffer;

describe.each([stored, packed])('when %o', (send) => {
  test.each([
    [Uint16Array, VIEW, memory(), 2, 3],
    [DataView, VIEW, memory(), 2, 3],
    [ArrayBuffer, ['byteLength', 'resizable', 'maxByteLength'], 4],
    [RegExp, ['source', 'flags', 'global', 'sticky'], 'a+', 'i'],
    [Number, ['valueOf'], 5],
    [String, ['valueOf', 'toString'], 'text'],
    [Date, ['getTime', 'valueOf'], 5],
    [Map, ['forEach', 'entries', Symbol.iterator], [[1, 2]]],
    [Set, ['forEach', 'values', Symbol.iterator], [1]],
  ])('a subclass of a built-in type arrives as structured clone gives it: %#', (...recipe) => {
    const value = liar(...recipe);
    deepStrictEqual(send(value), structuredClone(value));
  });

  test("so do the web's classes, and classes that only have a built-in one's name", () => {
    const lists = [liar(URLSearchParams, ['entries', Symbol.iterator], 'a=1'), liar(Headers, ['entries'], { a: '1' })];
    expect(send(lists).map((list) => list.get('a'))).toEqual(['1', '1']);
    expect(send(liar(URL, ['href'], 'file:///a')).href).toBe('file:///a');
    const { SyntaxError: Namesake } = { SyntaxError: class extends RangeError {} };
    class Pretender {
      field = 1;
      get [Symbol.toStringTag]() {
        return 'Error';
      }
    }
    expect(send([new Namesake(), new Pretender()]).map((copy) => copy.constructor)).toEqual([RangeError, Object]);
  });
});

test('a view of a resizable buffer follows it or not as the original does, which is left as it was', () => {
  for (const size of [0, 4, 7, 8]) {
    for (const [View, offset, length] of [Uint8Array, Uint32Array, DataView].flatMap((View) =>
      [0, 4, 8].flatMap((offset) => [undefined, 0, 1, 4].map((length) => [View, offset, length])),
    )) {
      const buffer = new ArrayBuffer(8, { maxByteLength: 8 });
      if (offset + (length ?? 0) * (View.BYTES_PER_ELEMENT ?? 1) > size) continue;
      const view = new View(buffer, offset, length);
      buffer.resize(size);
      const bytes = new Uint8Array(buffer).fill(9);
      // A buffer's own size need not be a whole number of elements, but a new view that follows it needs that.
      if (size === 7 && View === Uint32Array) continue;
      const copy = stored(view);
      expect([...bytes]).toEqual(new Array(size).fill(9));
      const lengthsOf = (seen) =>
        [8, 4, 0].map((next) => {
          seen.buffer.resize(next);
          return next >= offset + (length ?? 0) * (View.BYTES_PER_ELEMENT ?? 1) ? seen.byteLength : 'out of bounds';
        });
      expect(lengthsOf(copy)).toEqual(lengthsOf(view));
    }
  }
});

test('long buffers and strings arrive the same, in whatever pieces they are copied out', () => {
  const bytes = (length) => Uint8Array.from({ length }, (_, i) => i * 7);
  const value = [
    'a',
    'é'.repeat(20_001),
    bytes(16_384),
    { wide: '€'.repeat(20_000) },
    bytes(50_003),
    'xyz'.repeat(9000),
  ];
  for (const piece of [14, 1000, 4099, Infinity]) deepStrictEqual(stored(value, piece), value);
});

test('a getter that takes away a buffer which was read before it is a TypeError', () => {
  const buffer = new ArrayBuffer(2 ** 15);
  const value = {
    buffer,
    get later() {
      return structuredClone(buffer, { transfer: [buffer] }).byteLength;
    },
  };
  expect(() => stored(value)).toThrow(/^A getter in value has transferred/);
});

describe('getters without end', () => {
  const chain = () => ({
    get next() {
      return chain();
    },
  });
  const tree = () => ({
    get left() {
      return tree();
    },
    get right() {
      return tree();
    },
  });
  const mixed = () => ({
    list: [
      new Map([
        [
          1,
          {
            get more() {
              return mixed();
            },
          },
        ],
      ]),
    ],
  });

  test.each([
    [chain, /^value\.days\.next\.next/],
    [tree, /^value\.days\.left\.left/],
    [mixed, /^value\.days\.list\[0\]\.get\(1\)\.more\.list/],
  ])('are a RangeError with the start of the path: %#', (make, path) => {
    expect(() => stored({ id: 1, days: make() })).toThrow(
      expect.objectContaining({ name: 'RangeError', message: expect.stringMatching(path) }),
    );
  });

  test('are told from a long list, even one that a getter gives', () => {
    let list = null;
    for (let i = 0; i < 400_000; i++) list = { next: list };
    let length = 0;
    for (
      let link = stored({
        get list() {
          return list;
        },
      }).list;
      link;
      link = link.next
    )
      length++;
    expect(length).toBe(400_000);
  });
});
