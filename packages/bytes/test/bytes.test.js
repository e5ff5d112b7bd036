import { Bytes } from '@heddle/bytes';
import { describe, expect, test } from 'vitest';
import { Bytes as OtherBytes, BytesMap as OtherMap } from '../src/index.ts';

const hello = Bytes.from('hello world');

describe('stored formats never change', () => {
  test("hash is GLib's", () => {
    expect([Bytes.from([]).hash(), Bytes.from([0xff]).hash(), hello.hash()]).toEqual([5381, 177572, 894552257]);
  });

  test('JSON is standard, padded base64', () => {
    const json = JSON.stringify({ empty: Bytes.from(''), key: Bytes.from([0xfb, 0xff]) });
    expect(json).toBe('{"empty":"","key":"+/8="}');
    expect([...Bytes.fromBase64(JSON.parse(json).key)]).toEqual([0xfb, 0xff]);
  });
});

test('a slice shares its memory, and a full one is the same object', () => {
  expect(hello.slice(2).slice(2).unsafeView().buffer).toBe(hello.unsafeView().buffer);
  expect(hello.slice()).toBe(hello);
  expect(hello.region(1, 0, 11)).toBe(hello);
});

test('toUint8Array is a copy, even of a wrapped Buffer or shared memory', () => {
  for (const bytes of [Bytes.wrap(Buffer.from('hi')), Bytes.from('hi').share()]) {
    const copy = bytes.toUint8Array().fill(0);
    expect(copy.buffer).toEqual(new ArrayBuffer(2));
    expect(bytes.toString()).toBe('hi');
  }
});

describe('region', () => {
  test('may be empty at the end, and of empty bytes', () => {
    expect(hello.region(4, 11, 0).length).toBe(0);
    expect(Bytes.from('').region(1, 0, 0).length).toBe(0);
  });

  test.each([
    [1, 12, 0],
    [4, 0, 3],
    [1, -1, 1],
    [1, 5, -1],
    [2 ** 32, 0, 2 ** 32],
    [1e200, 1, 1e200],
  ])('(%d, %d, %d) is null', (...args) => {
    expect(hello.region(...args)).toBeNull();
  });

  test('refuses what is no size', () => {
    expect(() => hello.region(0, 0, 1)).toThrow(new RangeError('elementSize must be positive, not 0'));
    expect(() => hello.region(1, 0.5, 1)).toThrow(new RangeError('byteOffset must be an integer, not 0.5'));
    expect(() => hello.region(1, 0)).toThrow(new TypeError('count must be a number, not undefined'));
  });
});

test('a string is searched for as UTF-8, at byte offsets', () => {
  const bytes = Bytes.from('né à Nîmes');
  expect([bytes.indexOf('à'), bytes.startsWith('né'), bytes.endsWith('îmes')]).toEqual([4, true, true]);
});

test('wrong arguments are errors, not misses', () => {
  expect(() => hello.equals(Buffer.from('hello world'))).toThrow(/must be a Bytes .* not Uint8Array/);
  expect(() => Bytes.compare(hello, null)).toThrow(/^The second argument .* not null/);
  expect(() => hello.indexOf(256 + 104)).toThrow(RangeError);
  expect(() => hello.indexOf([104])).toThrow(/^The needle .* not Array/);
  expect(() => hello.startsWith(104)).toThrow(TypeError);
  expect(() => hello.slice('1')).toThrow('An index must be a number, not string');
});

test('offsets past 2 GiB are exact', () => {
  // Untouched pages of zeros cost no memory.
  const memory = new Uint8Array(2 ** 31 + 64);
  memory.set([1, 2, 3], 2 ** 31 + 8);
  const bytes = Bytes.wrap(memory);
  expect(bytes.at(2 ** 31 + 9)).toBe(2);
  expect(bytes.slice(2 ** 31 + 8, -53).toHex()).toBe('010203');
  expect(bytes.indexOf(3, 2 ** 31 - 100)).toBe(2 ** 31 + 10);
  expect(bytes.indexOf(Uint8Array.of(2, 3), 2 ** 31 - 100)).toBe(2 ** 31 + 9);
  expect(() => bytes.toString()).toThrow(/do not fit in a string/);
});

describe('with two copies of the package', () => {
  const other = OtherBytes.from('..hello world').slice(2);

  test('instanceof holds both ways, and for nothing else', () => {
    expect(OtherBytes).not.toBe(Bytes);
    expect([other instanceof Bytes, hello instanceof OtherBytes]).toEqual([true, true]);
    expect([null, 'text', {}, Buffer.alloc(1), hello.toHandle()].filter((x) => x instanceof Bytes)).toEqual([]);
  });

  test("each takes the other's Bytes", () => {
    expect(hello.equals(other)).toBe(true);
    expect(Bytes.compare(other, other.slice(0, 5))).toBe(1);
    expect(hello.indexOf(other.slice(6))).toBe(6);
    expect(hello.startsWith(other) && hello.endsWith(other)).toBe(true);
    expect(Bytes.concat([other.slice(6), hello.slice(0, 5)]).toString()).toBe('worldhello');
    expect(Bytes.from(other).toString()).toBe('hello world');
    expect(Bytes.fromHandle(other.toHandle()).toString()).toBe('hello world');
  });

  test('a key of one finds a key of the other', () => {
    expect(new OtherMap([[hello, 1]]).get(other)).toBe(1);
    expect(new OtherMap([[other, 1]]).get(hello)).toBe(1);
  });
});
