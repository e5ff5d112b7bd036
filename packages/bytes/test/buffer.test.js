// A method that has the name of one of Buffer's or Uint8Array's honours that method's arguments, warns that it ignores them, or refuses them.

import fc from 'fast-check';
import { afterAll, describe, expect, test, vi } from 'vitest';
import * as native from '../src/index.ts';
import { arrays, check } from './support.js';

vi.resetModules();
vi.doMock('../src/host.ts', () => ({ NativeBuffer: undefined }));
const portable = await import('../src/index.ts');
afterAll(() => vi.doUnmock('../src/host.ts'));

const TEXTUAL = ['utf8', 'UTF-8', 'utf16le', 'utf-16le', 'ucs2', 'UCS-2', 'latin1', 'binary', 'ascii'];
const encodings = fc.constantFrom(...TEXTUAL, 'hex', 'base64', 'base64url');
const indexes = fc.oneof(fc.integer({ min: -5, max: 105 }), fc.constantFrom(undefined, NaN, 1.5, Infinity));
const units = fc.array(fc.oneof(fc.nat(127), fc.nat(0xffff))).map((codes) => String.fromCharCode(...codes));

describe.each([
  ['with Buffer', native],
  ['without it', portable],
])('%s', (_, { Bytes }) => {
  test('toString(encoding, start, end) gives what Buffer does', () => {
    check(arrays, encodings, indexes, indexes, (array, ...args) => {
      const bytes = Bytes.from([9, ...array]).slice(1);
      expect(bytes.toString(...args)).toBe(Buffer.from(array).toString(...args));
    });
    expect(Bytes.fromHex('41003dd84200ff').toString('utf16le')).toBe('A\ud83dB');
  });

  test('from(text, encoding) gives what Buffer does', () => {
    check(units, fc.constantFrom(...TEXTUAL, '', undefined, null), (...args) => {
      expect([...Bytes.from(...args)]).toEqual([...Buffer.from(...args)]);
    });
    check(arrays, fc.constantFrom('hex', 'base64', 'base64url'), (array, encoding) => {
      expect([...Bytes.from(Buffer.from(array).toString(encoding), encoding)]).toEqual(array);
    });
  });

  test('toBase64 takes the options of Uint8Array', () => {
    check(arrays, fc.constantFrom('base64', 'base64url', undefined), fc.boolean(), (array, alphabet, omitPadding) => {
      let expected = Buffer.from(array).toString('base64');
      if (alphabet === 'base64url') expected = expected.replaceAll('+', '-').replaceAll('/', '_');
      if (omitPadding) expected = expected.replaceAll('=', '');
      expect(Bytes.from(array).toBase64({ alphabet, omitPadding })).toBe(expected);
    });
  });

  test('a long needle is found where Buffer finds it', () => {
    const mostlyZeros = (length) =>
      fc
        .array(fc.nat(length - 1), { maxLength: 6 })
        .map((ones) => Buffer.alloc(length).map((_, i) => ones.includes(i)));
    check(
      mostlyZeros(1500),
      fc.nat(1100),
      fc.integer({ min: 245, max: 400 }),
      fc.nat(800),
      fc.nat(400),
      (hay, start, length, from, flip) => {
        const needle = Buffer.from(hay.subarray(start, start + length));
        needle[flip] ^= 1;
        expect(Bytes.from(hay).indexOf(needle, from)).toBe(hay.indexOf(needle, from));
      },
    );
  });
});

const { Bytes, BytesMap } = native;

test('the copies of the package that these tests use differ', () => expect(portable.Bytes).not.toBe(Bytes));

test('from(buffer, byteOffset, length) copies that part', () => {
  for (const buffer of [new ArrayBuffer(4), new SharedArrayBuffer(4)]) {
    const view = new Uint8Array(buffer);
    view.set([1, 2, 3, 4]);
    const parts = [[1], [1, 2], [undefined, 2], [4], [2, 0]].map((range) => Bytes.from(buffer, ...range));
    view.fill(0);
    expect(parts.map((part) => part.toHex())).toEqual(['020304', '0203', '0102', '', '']);
  }
});

test('as callbacks, from, fromBase64 and concat ignore the index and the list', () => {
  const { buffer } = Uint8Array.of(97, 98);
  for (const [make, list] of [
    [Bytes.from, ['ab', buffer, buffer, [97, 98], Buffer.from('ab'), Bytes.from('ab')]],
    [Bytes.fromBase64, ['YWI=', 'YWI']],
    [Bytes.concat, [['a', 'b'], ['ab']]],
  ]) {
    for (const made of [list.map(make), Array.from(list, make)]) expect(made.map(String)).toEqual(list.map(() => 'ab'));
  }
});

test('concat(list, totalLength) cuts or pads as Buffer does', () => {
  const parts = [Buffer.from('ab'), Buffer.from('cd')];
  for (const length of [0, 1, 3, 4, 6])
    expect([...Bytes.concat(parts, length)]).toEqual([...Buffer.concat(parts, length)]);
});

test.each([
  ['02', 0, 'hex'],
  ['02', 2, 'hex'],
  ['6Q==', 'base64'],
  ['é', 'latin1'],
  ['é', -2, 'binary'],
  ['é', undefined, 'utf8'],
  [2, 0, 'hex'],
  [Uint8Array.of(0xe9), 'hex'],
])('indexOf and includes take (%j, %j, %j) as Buffer does', (...args) => {
  const buffer = Buffer.of(1, 2, 0xe9, 2);
  const bytes = Bytes.from(buffer);
  expect([bytes.indexOf(...args), bytes.includes(...args)]).toEqual([
    buffer.indexOf(...args),
    buffer.includes(...args),
  ]);
});

test('fromBase64 skips white space wherever atob does', () => {
  const gaps = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...' \t\n\f\r')));
  check(arrays, gaps, (array, spaces) => {
    const characters = [...Buffer.from(array).toString('base64')];
    for (const [at, space] of spaces) characters.splice(at % (characters.length + 1), 0, space);
    expect([...Bytes.fromBase64(characters.join(''))]).toEqual(array);
  });
});

const bytes = Bytes.from('abc');
test.each([
  [() => Bytes.from('caf', 'hex'), /Bad hex at position 2/],
  [() => Bytes.from('a*', 'base64'), /Bad base64 at position 1/],
  [() => Bytes.from('a', 'shift_jis'), /Cannot encode as "shift_jis"/],
  [() => Bytes.from(Buffer.from('ff'), 'hex'), /With an encoding, the source must be a string/],
  [() => Bytes.from(new ArrayBuffer(2), 3), /byteOffset must be from 0 to 2, not 3/],
  [() => Bytes.from(new ArrayBuffer(2), -1), /byteOffset must be from 0 to 2, not -1/],
  [() => Bytes.from(new ArrayBuffer(2), 1, 2), /length must be from 0 to 1, not 2/],
  [() => Bytes.fromBase64('-_8=', { alphabet: 'base64' }), /unexpected "-"/],
  [() => Bytes.fromBase64('+/8=', { alphabet: 'base64url' }), /unexpected "\+"/],
  [() => bytes.indexOf('a', 0, 'utf16le'), /look for Bytes.from/],
  [() => bytes.indexOf('c', '1'), /index must be a number/],
  [() => BytesMap.fromJSON('[]'), /parsed array/],
  [() => BytesMap.fromJSON([['', 1], 'YQ']), /json\[1\] must be a \[base64, value\] pair/],
  [() => BytesMap.fromJSON([['*', 1]]), /Bad base64/],
])('misuse %# is refused by name', (misuse, message) => expect(misuse).toThrow(message));

test('BytesMap.fromJSON reads what toJSON gave, in order', () => {
  const map = new BytesMap(['ff', '', '00'].map((hex, i) => [Bytes.fromHex(hex), [i]]));
  const back = BytesMap.fromJSON(JSON.parse(JSON.stringify(map)));
  expect([...back]).toEqual([...map]);
  expect(back.get(Bytes.from([0]))).toEqual([2]);
});

test.each([
  ['zeros', () => 0],
  ['near misses', (i) => +(i % 300 === 299)],
])('a search among %s gives Buffer no needle that it is slow with, and calls it seldom', (_, byteAt) => {
  const hay = Bytes.from(new Uint8Array(400_000).map((_, i) => byteAt(i)));
  const needle = new Uint8Array(20_000);
  needle[10_000] = 1;
  const search = vi.spyOn(Buffer.prototype, 'indexOf');
  const found = hay.indexOf(needle);
  const lengths = search.mock.calls.map(([run]) => run.length);
  search.mockRestore();
  expect(found).toBe(-1);
  expect(new Set(lengths)).toEqual(new Set([250]));
  expect(lengths.length).toBeLessThanOrEqual(hay.length / 250);
});
