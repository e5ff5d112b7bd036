import { Bytes as NodeBytes } from '@heddle/bytes';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Bytes as PortableBytes } from '../src/index.ts';
import { arrays, check } from './support.js';

// The source runs here as it does in a browser, without Buffer; the built package runs as it does in Node.
vi.mock('../src/host.ts', async (original) => ({ ...(await original()), NativeBuffer: undefined }));

const indexes = fc.oneof(
  fc.integer({ min: -110, max: 110 }),
  fc.constantFrom(undefined, Number.NaN, Infinity, -Infinity, -0, 1.9, -1.9, -0.5, 2 ** 32 + 1),
);

const order = (a, b) => {
  const at = a.findIndex((byte, i) => byte !== b[i]);
  return Math.sign(at < 0 || at >= b.length ? a.length - b.length : a[at] - b[at]);
};

const find = (array, run, from) => {
  for (let i = array.length - array.slice(from).length; i + run.length <= array.length; i++) {
    if (run.every((byte, j) => array[i + j] === byte)) return i;
  }
  return -1;
};

describe.each([
  ['with Buffer', NodeBytes],
  ['without Buffer', PortableBytes],
])('Bytes agrees with an array of numbers, %s', (_, Bytes) => {
  const padded = (array) => [0, 255, 0, ...array, 255, 0];
  const makers = fc.constantFrom(
    (array) => Bytes.from(array),
    (array) => Bytes.take(Uint8Array.from(array)),
    (array) => Bytes.from(padded(array)).slice(3, -2),
    (array) => Bytes.from(padded(array)).share().slice(1).slice(2, -2),
    (array) => Bytes.wrap(Buffer.from(padded(array)).subarray(3, -2)),
  );

  test('length, at and iteration', () =>
    check(arrays, makers, indexes, (array, make, index = 0) => {
      const bytes = make(array);
      expect([bytes.length, bytes.at(index), [...bytes]]).toEqual([array.length, array.at(index), array]);
      expect([...bytes.unsafeView()]).toEqual(array);
      expect([bytes.at(index), [...bytes]]).toEqual([array.at(index), array]);
    }));

  test('slices of slices', () =>
    check(arrays, makers, fc.array(fc.tuple(indexes, indexes), { maxLength: 3 }), (array, make, cuts) => {
      const cut = (whole) => cuts.reduce((part, [start, end]) => part.slice(start, end), whole);
      expect([...cut(make(array))]).toEqual(cut(array));
    }));

  test('region', () =>
    check(arrays, makers, fc.integer({ min: 1, max: 5 }), fc.nat(60), fc.nat(12), (array, make, size, at, count) => {
      const region = make(array).region(size, at, count);
      expect(region && [...region]).toEqual(
        at + size * count > array.length ? null : array.slice(at, at + size * count),
      );
    }));

  test('compare, equals, startsWith and endsWith', () =>
    check(arrays, arrays, arrays, makers, makers, (common, x, y, makeA, makeB) => {
      const pairs = [
        [common, common],
        [common.concat(x), common.concat(y)],
        [common.concat(x), common],
        [x.concat(common), common],
        [common, x],
      ];
      for (const [a, b] of pairs) {
        const [left, right] = [makeA(a), makeB(b)];
        expect(Bytes.compare(left, right)).toBe(order(a, b));
        expect(Bytes.compare(right, left)).toBe(order(b, a));
        expect(left.equals(right)).toBe(order(a, b) === 0);
        expect(left.startsWith(right)).toBe(find(a, b, 0) === 0);
        expect(left.endsWith(right)).toBe(find(a.toReversed(), b.toReversed(), 0) === 0);
      }
    }));

  test('indexOf and includes', () =>
    check(arrays, arrays, makers, indexes, fc.nat(100), fc.nat(12), (array, other, make, from, start, length) => {
      const bytes = make(array);
      for (const run of [array.slice(start, start + length), other.slice(0, length), other]) {
        const expected = find(array, run, from);
        expect(bytes.indexOf(make(run), from)).toBe(expected);
        expect(bytes.indexOf(Uint8Array.from(run), from)).toBe(expected);
        expect(bytes.includes(make(run), from)).toBe(expected >= 0);
        if (run.length > 0) expect(bytes.indexOf(run[0], from)).toBe(find(array, [run[0]], from));
      }
    }));

  test('hash', () =>
    check(arrays, makers, (array, make) => {
      const step = (hash, byte) => BigInt.asUintN(32, hash * 33n + BigInt.asIntN(8, BigInt(byte)));
      expect(make(array).hash()).toBe(Number(array.reduce(step, 5381n)));
    }));

  test('concat', () =>
    check(fc.array(arrays, { maxLength: 4 }), makers, (parts, make) => {
      expect([...Bytes.concat(parts.map(make))]).toEqual(parts.flat());
    }));

  test('text, with Buffer as the judge', () =>
    check(arrays, makers, (array, make) => {
      const [bytes, buffer] = [make(array), Buffer.from(array)];
      for (const encoding of ['hex', 'base64', 'base64url', 'latin1', 'utf-8']) {
        expect(bytes.toString(encoding)).toBe(buffer.toString(encoding));
      }
      expect([...Bytes.fromHex(buffer.toString('hex'))]).toEqual(array);
      expect([...Bytes.fromBase64(buffer.toString('base64'))]).toEqual(array);
      expect([...Bytes.fromBase64(buffer.toString('base64url'))]).toEqual(array);
    }));

  test('strings', () =>
    check(fc.oneof(fc.string({ maxLength: 100, size: 'max' }), fc.string({ unit: 'binary' })), (text) => {
      expect([...Bytes.from(text)]).toEqual([...Buffer.from(text)]);
      expect(Bytes.from(text).toString()).toBe(text);
    }));

  test('handles', () =>
    check(arrays, makers, (array, make) => {
      expect([...Bytes.fromHandle(structuredClone(make(array).toHandle()))]).toEqual(array);
    }));
});
