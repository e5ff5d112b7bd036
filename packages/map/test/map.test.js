import { inspect } from 'node:util';
import { Bytes } from '@heddle/bytes';
import { rejection, runProgram, threadsOnly, thrown } from '@heddle/check-support';
import { SharedMap } from '@heddle/map';
import { Mutex } from '@heddle/mutex';
import { describe, expect, test } from 'vitest';
import { audit, bufferOf } from './support/memory.js';

const mapOf = (object, options) => new SharedMap(Object.entries(object), options);
const contents = (map) => Object.fromEntries(map);

describe('keys', () => {
  test.each([[NaN], [undefined], [null], [1n], [true], [{}], [new Date()], [new Uint8Array(1)]])(
    '%s is refused',
    (key) => {
      for (const map of [new SharedMap(), mapOf({ a: 1 })]) {
        for (const call of ['get', 'has', 'set', 'delete', 'add', 'floor', 'before', 'lowerBound', 'upperBound']) {
          expect(() => map[call](key, 1)).toThrow(/^key must be a string, a number or a Bytes, not /);
        }
      }
    },
  );

  test('are of one kind, until the map is empty', () => {
    const map = mapOf({ 1: 'one' });
    for (const call of [() => map.set(1, 1), () => map.get(1), () => [...map.range({ lt: 1 })]]) {
      expect(thrown(call)).toEqual(
        new TypeError("Cannot use 1 as a key: this map's keys are strings. Keep to one kind."),
      );
    }
    map.delete('1');
    expect([...map.set(Bytes.from('1'), 1).keys()]).toEqual([Bytes.from('1')]);
  });

  test('-0 is 0', () => {
    const map = new SharedMap([[-0, 'zero']]);
    expect([map.get(0), map.first().key]).toEqual(['zero', 0]);
  });

  test('can be very long', () => {
    const keys = ['a', 'b'].map((last) => '語'.repeat(100_000) + last);
    const map = new SharedMap(keys.map((key, i) => [key, i]));
    expect([map.get(keys[1]), map.has('語'), map.first().key === keys[0]]).toEqual([1, false, true]);
  });
});

describe('values', () => {
  test('go in and come out as copies', () => {
    const value = { at: new Date(5), data: Buffer.from('abc'), tags: new Set([1n]), error: new RangeError('r') };
    const map = mapOf({ a: value });
    expect(map.get('a')).toStrictEqual(value);
    map.get('a').tags.clear();
    value.tags.clear();
    expect(map.get('a').tags.size).toBe(1);
  });

  test.each([
    [undefined, /^value must not be undefined/],
    [{ run() {} }, /value\.run is a function/],
    [[new Mutex()], /value\[0\]/],
    [new SharedArrayBuffer(4), /value is/],
  ])('%o is refused', (value, message) => {
    const map = mapOf({ a: 1 });
    expect(thrown(() => map.set('a', value))).toMatchObject({
      name: 'TypeError',
      message: expect.stringMatching(message),
    });
    expect(map.get('a')).toBe(1);
  });

  test('may have a getter that uses the map', () => {
    const map = new SharedMap();
    map.set('outer', {
      get size() {
        return map.set('inner', 'x').size;
      },
    });
    expect(contents(map)).toEqual({ inner: 'x', outer: { size: 1 } });
  });
});

describe('add, update and getOrInsertComputed', () => {
  test('add counts from 0, and only numbers', () => {
    const map = mapOf({ text: '1', none: null });
    expect([map.add('n', 2), map.add('n', -0.5)]).toEqual([2, 1.5]);
    expect(() => map.add('text', 1)).toThrow('The value of "text" must be a number, not "1"');
    expect(() => map.add('none', 1)).toThrow('must be a number, not null');
    expect(() => map.add('n', '1')).toThrow(TypeError);
    expect(() => map.add('n', NaN)).toThrow(RangeError);
    expect(contents(map)).toEqual({ n: 1.5, none: null, text: '1' });
  });

  test('update sets, deletes, or changes nothing if it throws', () => {
    const map = new SharedMap();
    expect(map.update('a', (old = []) => [...old, 1])).toEqual([1]);
    expect(() => map.update('a', () => map.set('b', 1).missing())).toThrow(TypeError);
    expect(() => map.update('a', async () => 1)).toThrow(/Promise/);
    expect(contents(map)).toEqual({ a: [1] });
    expect([map.update('a', () => undefined), map.size]).toEqual([undefined, 0]);
  });

  test('getOrInsertComputed computes once', () => {
    const map = new SharedMap();
    expect(['a', 'a'].map((key, i) => map.getOrInsertComputed(key, (key) => key + i))).toEqual(['a0', 'a0']);
    expect([null, 1].map((value) => map.getOrInsertComputed('b', () => value))).toEqual([null, null]);
    expect(() => map.getOrInsertComputed('c', () => undefined)).toThrow('must not be undefined');
  });
});

describe('iteration', () => {
  test('gives keys in order, in every form', () => {
    const map = mapOf({ b: 2, a: 1 }, { name: 'letters' });
    const calls = [];
    map.forEach(function (...args) {
      this.push(args);
    }, calls);
    const pairs = Object.entries({ a: 1, b: 2 });
    expect([[...map], [...map.entries()], JSON.parse(JSON.stringify(map))]).toEqual([pairs, pairs, pairs]);
    expect([...map.keys(), ...map.values()]).toEqual(['a', 'b', 1, 2]);
    expect(calls).toEqual(pairs.map(([key, value]) => [value, key, map]));
    expect(inspect(map)).toBe("SharedMap { name: 'letters', size: 2 }");
  });

  test('goes on after the last key, whatever has changed', () => {
    const map = mapOf({ b: 1, d: 1, f: 1 });
    const keys = map.keys();
    expect(keys.next().value).toBe('b');
    map.clear();
    map.set('a', 1).set('c', 1).set('f', 1);
    expect([...keys]).toEqual(['c', 'f']);
  });

  test.each([
    [{ gt: 1, gte: 1 }, 'A range takes gt or gte, not both.'],
    [{ lt: null }, 'lt must be a string, a number or a Bytes, not null'],
    [{ reverse: 1 }, 'reverse must be a boolean, not 1'],
    ['a', 'options must be an object, not "a"'],
  ])('range(%o) is refused at the call', (range, message) => {
    expect(() => new SharedMap().range(range)).toThrow(message);
  });
});

describe('a transaction', () => {
  test('shows its own changes, through every object for the map, and gives its result', () => {
    const map = mapOf({ a: 1 });
    const twin = SharedMap.fromHandle(map.toHandle());
    const other = new SharedMap();
    const seen = map.transaction(() => {
      map.set('b', 2);
      other.transaction(() => twin.add('b', twin.size));
      return map.toJSON();
    });
    expect([seen, other.size]).toEqual([Object.entries({ a: 1, b: 4 }), 0]);
    expect(twin.toJSON()).toEqual(seen);
  });

  test('that is nested is undone with the outer one, or alone if it throws', async () => {
    const map = new SharedMap();
    const failing = (key) => () => map.transaction(() => map.transaction(() => map.set(key, 1)).missing());
    expect(failing('a')).toThrow(TypeError);
    let nested;
    map.transaction(() => {
      map.set('b', 1);
      expect(failing('c')).toThrow(TypeError);
      nested = map.transactionAsync(() => map.set('d', 1).size);
    });
    expect([contents(map), await nested]).toEqual([{ b: 1, d: 1 }, 2]);
  });

  test('whose function is async is undone', async () => {
    const map = new SharedMap();
    const fn = async () => map.set('a', 1);
    expect(() => map.transaction(fn)).toThrow(/returned a promise, so its changes were undone/);
    expect(await rejection(map.transactionAsync(fn))).toBeInstanceOf(TypeError);
    expect(map.size).toBe(0);
  });

  test('checks its arguments first', async () => {
    const map = new SharedMap();
    const fn = () => map.set('a', 1);
    expect(() => map.transaction()).toThrow('fn must be a function');
    expect(() => map.transaction(fn, { timeout: -1 })).toThrow(RangeError);
    expect(await rejection(map.transactionAsync(fn, { signal: AbortSignal.abort('no') }))).toBe('no');
    expect(map.size).toBe(0);
  });

  test.each(['outside', 'inside'])('is whole after stack overflows that are caught %s it', (where) => {
    const map = mapOf({ a: 0, b: 0 });
    const move = () => map.transaction(() => [map.add('a', -1), map.add('b', 1)]);
    // Every frame on the way back tries, so the overflow falls on each call in turn.
    let tries = 0;
    const dive = () => {
      try {
        dive();
      } catch {}
      if (tries++ < 400) move();
    };
    for (let round = 0; round < 5; round++, tries = 0) {
      const error = thrown(where === 'inside' ? () => map.transaction(dive) : dive);
      if (error) expect(error.message).toMatch(/^The stack overflowed inside a change/);
      move();
      expect(map.get('a') + map.get('b')).toBe(0);
      audit(bufferOf(map));
    }
  });
});

describe('the constructor', () => {
  test.each([
    [[{ maxBytes: 4096 }], /options come second/],
    [[['ab']], /An entry must be a \[key, value\] pair/],
    [[null, { maxBytes: 100 }], /maxBytes must be an integer, from 1024 to 2147483648/],
    [[null, { name: 1 }], /name must be a string/],
  ])('refuses %o', (args, message) => {
    expect(() => new SharedMap(...args)).toThrow(message);
  });

  // An opened map of this size would reserve 3 GiB.
  threadsOnly('takes the largest size, and another map', () => {
    expect(contents(new SharedMap(mapOf({ a: 1 }), { maxBytes: 2 ** 31 }))).toEqual({ a: 1 });
  });

  test('warns of an unknown option', () => {
    const { stderr } = runProgram(`import { SharedMap } from '@heddle/map'; new SharedMap([], { mapSize: 4096 });`);
    expect(stderr).toMatch(/mapSize.*maxBytes/);
  });
});
