import assert from 'node:assert';
import { inspect } from 'node:util';
import { Bytes, BytesMap } from '@heddle/bytes';
import { describe, expect, test } from 'vitest';

function deepFreeze(value) {
  for (const key of Object.keys(Object.freeze(value))) {
    if (typeof value[key] === 'object') deepFreeze(value[key]);
  }
  return value;
}

describe.each([
  ['assert.deepStrictEqual', assert.deepStrictEqual],
  ['assert.deepEqual', assert.deepEqual],
  ['toEqual', (a, b) => expect(a).toEqual(b)],
  ['toStrictEqual', (a, b) => expect(a).toStrictEqual(b)],
  ['toMatchObject', (a, b) => expect({ inside: a }).toMatchObject({ inside: b })],
])('%s', (_, same) => {
  const { from } = Bytes;

  test('finds equal bytes equal, wherever they lie', () => {
    same(from('abc'), from('.abc.').slice(1, -1));
    same([from('abc').share()], [Bytes.wrap(Buffer.from('abc'))]);
    same(deepFreeze(from('abc')), from('abc'));
  });

  test('tells different bytes apart', () => {
    const whole = from('abcd');
    expect(() => same(from('abc'), from('abd'))).toThrow();
    expect(() => same(from('abc'), from(''))).toThrow();
    expect(() => same({ body: whole.slice(0, 2) }, { body: whole.slice(2) })).toThrow();
    expect(() => same(deepFreeze(from('a')), deepFreeze(from('b')))).toThrow();
  });

  test('compares maps by their keys and values', () => {
    const map = (key, value) => new BytesMap([[from(key), value]]);
    same(map('a', 1), map('a', 1));
    expect(() => same(map('a', 1), map('b', 1))).toThrow();
    expect(() => same(map('a', 1), map('a', 2))).toThrow();
  });
});

test('large bytes are compared to the end, through a copy', () => {
  const endingIn = (byte) => Bytes.concat([new Uint8Array(2 ** 20), Uint8Array.of(byte)]);
  const bytes = endingIn(1);
  assert.notDeepStrictEqual(bytes, endingIn(2));
  Object.values(bytes.contents)[0].fill(9);
  assert.deepStrictEqual(bytes, endingIn(1));
});

test('a failed assertion shows both sides', () => {
  expect(() => assert.deepStrictEqual(Bytes.fromHex('cafe'), Bytes.fromHex('beef'))).toThrow(/cafe.*beef/s);
});

test('inspect shows the first bytes and no internals', () => {
  expect(inspect({ body: Bytes.from('hi') })).toBe('{ body: Bytes(2) <68 69> }');
  expect(inspect(Bytes.from(''))).toBe('Bytes(0) <>');
  expect(inspect(Bytes.from(new Uint8Array(60)))).toBe(`Bytes(60) <${'00 '.repeat(50)}... 10 more>`);
  expect(inspect(new BytesMap([[Bytes.from('a'), 1]]))).toMatch(/^BytesMap\(1\) .*\{ Bytes\(1\) <61> => 1 \}$/);
  expect(Bytes.name).toBe('Bytes');
});
