// Calls on trees and bytes that the first release took. Each still works, unless its result there was wrong.

import { BalancedTree } from '@heddle/btree';
import { Bytes } from '@heddle/bytes';
import { TreeNode } from '@heddle/ntree';
import lodash from 'lodash';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const abc = Bytes.from('abc');
const binary = Bytes.from([97, 255]);

let warnings;
beforeEach(() => {
  warnings = [];
  vi.spyOn(process, 'emitWarning').mockImplementation((message, { code }) => warnings.push(`${code} ${message}`));
});
afterEach(() => vi.restoreAllMocks());

describe('Bytes of text', () => {
  test('convert to the number that they spell', () => {
    const twelve = Bytes.from('.12').slice(1);
    expect([Number(twelve), +twelve, twelve * 2, twelve > 9, BigInt(twelve)]).toEqual([12, 12, 24, true, 12n]);
    expect(warnings).toEqual([]);
  });

  test('compare as their text does, with one warning if it spells no number', () => {
    const [a, b, replacement] = ['a', 'b', '\ufffd'].map(Bytes.from);
    expect([a < b, a >= b, b < replacement, Number(a)]).toEqual([true, false, true, NaN]);
    expect(warnings).toEqual([expect.stringMatching(/^HEDDLE_BYTES_AS_NUMBER .*unsafeView.*Bytes\.compare/)]);
  });
});

describe('an argument that is of no use', () => {
  test.each([
    ['an index for a bound from', () => Array.from(['x', 'abc'], Bytes.from.bind(Bytes))[1]],
    ['the offset and the text from replace', () => 'abc'.replace(/.+/, Bytes.from)],
    ['an encoding that is no string', () => Bytes.from('abc', false)],
    ['a totalLength of null', () => Bytes.concat(['a', 'bc'], null)],
    ['options of null', () => atob(abc.toBase64(null))],
    ['a range of nulls', () => abc.toString('utf8', null, null)],
    ['a start that is a bigint', () => abc.toString('utf8', 0n)],
    ['an encoding of null', () => abc.slice(abc.indexOf('a', 0, null))],
    ['an encoding for a byte', () => abc.slice(abc.indexOf(97, 0, 'utf16le'))],
  ])('is passed over: %s', (_, call) => {
    expect([String(call()), warnings]).toEqual(['abc', []]);
  });

  // A warning is given once, so each row has all the calls that share one.
  test.each([
    [
      'an offset, a length or a function',
      () => [
        Bytes.from(Buffer.from('abc'), 0, 3),
        Bytes.from(abc, 1),
        Bytes.from([97, 98, 99], (byte) => byte),
        Array.from([[], [97, 98, 99]], Bytes.from, Bytes)[1],
      ],
    ],
    ['byteOffset', () => [Bytes.from(abc.toUint8Array().buffer, {})]],
    ['length', () => [Bytes.from(abc.toUint8Array().buffer, 0, 'all')]],
    ['totalLength', () => ['utf8', -1, NaN].map((length) => Bytes.concat(['a', 'bc'], length))],
    ['the options', () => [abc.toBase64(true), ...[1].map(abc.toBase64, abc)].map((text) => atob(text))],
    ['alphabet', () => [Bytes.fromBase64(abc.toBase64({ alphabet: 'url' }), { alphabet: 'url' })]],
    ['the unknown option "lastChunkHandling"', () => [Bytes.fromBase64('YWJj', { lastChunkHandling: 'loose' })]],
    [
      'the encoding',
      () => [
        abc.slice(abc.indexOf('a', 0, 3)),
        abc.slice(abc.indexOf('a', 0, 'windows-1252')),
        ['a', 'b', 'c', 'd'].filter(abc.includes, abc).join(''),
      ],
    ],
  ])('is ignored with one warning: %s', (name, calls) => {
    for (const result of calls()) expect(String(result)).toBe('abc');
    expect(warnings).toEqual([expect.stringContaining(`ignores ${name}`)]);
  });

  test('is ignored with a warning by fromRows', () => {
    const read = { id: (row) => row.id, parentId: (row) => row.parent, orphans: true };
    const [root] = TreeNode.fromRows([{ id: 1 }, { id: 2, parent: 1 }], read);
    expect([root.count(), warnings]).toEqual([2, [expect.stringContaining('ignores orphans')]]);
  });
});

test('a tree draws data that holds any Bytes, and data that converts itself', () => {
  const converting = { toString: () => 'method', [Symbol.toPrimitive]: () => 'primitive' };
  const labels = [binary, ['key', [binary]], converting].map((data) => new TreeNode(data).toString());
  expect(labels).toEqual(['a\ufffd', 'key,a\ufffd', 'primitive']);
});

test("cloneDeep copies an entry's key and value", () => {
  const entry = new BalancedTree([[1, { count: 1 }]]).first();
  const copy = lodash.cloneDeep({ entry }).entry;
  entry.value.count++;
  expect([copy.key, copy.value]).toEqual([1, { count: 1 }]);
  expect(() => copy.next()).toThrow(TypeError);
});

describe('a call that the first release answered wrongly is refused', () => {
  test('bytes that are not UTF-8 as text or a number, which made different bytes the same', () => {
    expect(Bytes.from([97, 254]).toString()).toBe(binary.toString());
    for (const convert of [String, Number, (it) => `${it}`, (it) => +it, (it) => it < abc, (it) => [it, abc].sort()]) {
      expect(() => convert(binary)).toThrow(/not UTF-8/);
    }
  });

  test('a write to an index, which never reached the bytes', () => {
    expect(() => {
      abc[0] = 0;
    }).toThrow('Bytes cannot be changed');
  });

  test('a range outside a buffer, which gave the whole buffer', () => {
    expect(() => Bytes.from(new ArrayBuffer(2), 1, 9)).toThrow(RangeError);
  });

  test('a needle in utf16le or in bad hex, which was looked for as UTF-8', () => {
    expect(() => Bytes.from('abc', 'utf16le').indexOf('bc', 0, 'utf16le')).toThrow(/look for Bytes.from/);
    expect(() => abc.indexOf('abc', 0, 'hex')).toThrow(/Bad hex/);
  });

  test('base64 outside the alphabet that was asked for, which passed the check', () => {
    expect(() => Bytes.fromBase64('-_8=', { alphabet: 'base64' })).toThrow(RangeError);
    expect(Bytes.fromBase64('-_8=').toHex()).toBe('fbff');
  });

  test('a structured clone of a tree, an entry or a node, which had none of their members but `data`', () => {
    const tree = new BalancedTree([[1, 2]]);
    for (const value of [tree, tree.first(), new TreeNode(1)]) {
      expect(() => structuredClone(value)).toThrow(expect.objectContaining({ name: 'DataCloneError' }));
    }
  });

  test('a deep copy of a node, which had lost its links', () => {
    const root = TreeNode.fromJSON({ data: 1, children: [{ data: 2 }] });
    expect(() => lodash.cloneDeep(root)).toThrow(/Use node.copy/);
  });
});
