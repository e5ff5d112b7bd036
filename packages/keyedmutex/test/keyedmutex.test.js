import { inspect } from 'node:util';
import { Bytes } from '@heddle/bytes';
import {
  cells,
  joinAll,
  parked,
  raise,
  rejection,
  threadsOnly,
  thrown,
  turn,
  until,
  withoutSlices,
} from '@heddle/check-support';
import { KeyedMutex } from '@heddle/keyedmutex';
import { Thread } from '@heddle/thread';
import { describe, expect, test } from 'vitest';

/** A thread that holds `key` until `gate` is raised. */
async function holder(locks, key, gate = cells()) {
  const thread = Thread.spawn(({ locks, key, gate }) => void locks.withLock(key, () => Atomics.wait(gate, 0, 0)), {
    locks,
    key,
    gate,
  });
  await until(() => locks.isLocked(key));
  return thread;
}

describe('keys', () => {
  test('of different kinds or contents are different locks', () => {
    const locks = new KeyedMutex();
    const keys = () => [
      1,
      '1',
      Bytes.from('1'),
      '',
      Bytes.from(''),
      'a',
      'a\0',
      0.5,
      '\ud800',
      '\ud801',
      '界'.repeat(4096),
    ];
    const guards = keys().map((key) => locks.lock(key));
    expect([locks.size, keys().filter((key) => locks.tryLock(key))]).toEqual([guards.length, []]);
    for (const guard of guards) guard.unlock();
    expect([locks.size, keys().filter((key) => locks.isLocked(key))]).toEqual([0, []]);
  });

  test('0 and -0 are one key', () => {
    const locks = new KeyedMutex();
    expect(locks.withLock(0, () => [locks.tryLock(-0), locks.isLocked(-0)])).toEqual([null, true]);
  });

  test.each([
    [{}, TypeError],
    [undefined, TypeError],
    [Number.NaN, TypeError],
    ['x'.repeat(4097), RangeError],
    [Bytes.from(new Uint8Array(4097)), RangeError],
  ])('a wrong one is refused by every call: %#', async (key, Type) => {
    const locks = new KeyedMutex();
    const errors = [
      ...['lock', 'tryLock', 'isLocked'].map((call) => thrown(() => locks[call](key))),
      thrown(() => locks.withLock(key, () => {})),
      await rejection(locks.lockAsync(key)),
      await rejection(locks.withLockAsync(key, () => {})),
    ];
    expect([errors, locks.size]).toEqual([Array(6).fill(expect.any(Type)), 0]);
  });
});

describe('room', () => {
  test('is there for 10,000 keys of 100 bytes, however the memory was used before', () => {
    const locks = new KeyedMutex();
    const small = Array.from({ length: 30_000 }, (_, key) => locks.lock(key));
    for (const parity of [0, 1]) for (const guard of small.filter((_, i) => i % 2 === parity)) guard.unlock();
    for (let key = 0; key < 10_000; key++) locks.lock(`${key}`.padEnd(100));
    expect(locks.size).toBe(10_000);
  });

  test('runs out with ERR_MAP_FULL, and comes back with an unlock', async () => {
    const locks = new KeyedMutex({ maxBytes: 1024 });
    const guards = Array.from({ length: 16 }, (_, key) => locks.lock(key));
    const full = { code: 'ERR_MAP_FULL', message: expect.stringMatching(/the key "one more".*maxBytes from 1024/) };
    expect(thrown(() => locks.lock('one more'))).toMatchObject(full);
    expect(await rejection(locks.lockAsync('one more'))).toMatchObject(full);
    guards[0].unlock();
    expect(locks.tryLock('one more')).not.toBe(null);
  });

  test('that a dead holder had is used again', () => {
    const locks = new KeyedMutex({ maxBytes: 1024 });
    Thread.spawn((locks) => void Array.from({ length: 16 }, (_, key) => locks.lock(key)), locks).join();
    expect(Array.from({ length: 16 }, (_, key) => locks.lock(`${key}`))).toHaveLength(16);
  });
});

describe('in one thread', () => {
  test('a guard unlocks once, and never a later hold', () => {
    const locks = new KeyedMutex();
    const first = locks.lock('a');
    first.unlock();
    locks.lock('a');
    first[Symbol.dispose ?? Symbol.for('nodejs.dispose')]();
    expect([thrown(() => first.unlock()).code, locks.isLocked('a')]).toEqual(['ERR_NOT_OWNER', true]);
  });

  test('the scoped calls give the result, and unlock after an error', async () => {
    const locks = new KeyedMutex({ name: 'users' });
    expect([locks.withLock('a', () => 1), await locks.withLockAsync('a', async () => 2)]).toEqual([1, 2]);
    expect(() => locks.withLock('a', () => JSON.parse('{'))).toThrow(SyntaxError);
    expect(() => locks.withLock('a', async () => {})).toThrow(/withLockAsync/);
    await expect(locks.withLockAsync('a', async () => JSON.parse('{'))).rejects.toThrow(SyntaxError);
    expect(inspect(locks)).toMatch(/^KeyedMutex {.*size: 0 }$/s);
  });

  test('blocking for a key that it holds is a deadlock', () => {
    const locks = new KeyedMutex();
    expect(locks.withLock('a', () => thrown(() => locks.lock('a')))).toMatchObject({ code: 'ERR_DEADLOCK' });
  });

  test('async callers go in order, through any object, and those of other keys do not wait', async () => {
    const locks = new KeyedMutex();
    const objects = [locks, KeyedMutex.fromHandle(locks.toHandle())];
    const order = [];
    const guard = locks.lock('a');
    const callers = [0, 1, 2, 3].map((i) => objects[i % 2].withLockAsync('a', () => turn().then(() => order.push(i))));
    await locks.withLockAsync('b', () => order.push('b'));
    guard.unlock();
    expect(locks.isLocked('a')).toBe(true);
    await Promise.all([...callers, locks.withLockAsync('a', () => order.push(4))]);
    expect([order, locks.size]).toEqual([['b', 0, 1, 2, 3, 4], 0]);
  });

  test('a caller that times out or is aborted leaves the others their turns', async () => {
    const locks = new KeyedMutex();
    const stop = new AbortController();
    const guard = locks.lock('a');
    const leavers = [{ timeout: 1 }, { signal: stop.signal }].map((options) =>
      rejection(locks.lockAsync('a', options)),
    );
    const last = locks.withLockAsync('a', () => 'in');
    stop.abort('enough');
    expect(await Promise.all(leavers)).toMatchObject([{ code: 'ERR_TIMEOUT' }, 'enough']);
    guard.unlock();
    expect(await last).toBe('in');
  });

  test('a stack that overflows under a key leaves it free', () => {
    const locks = new KeyedMutex();
    const dive = (depth) => locks.withLock(depth, () => dive(depth + 1));
    for (let padding = 0; padding < 20; padding++) {
      const padded = (left) => (left === 0 ? dive(0) : [padded(left - 1)]);
      expect(() => padded(padding)).toThrow(RangeError);
      expect(locks.size).toBe(0);
    }
  });
});

describe('between parties', () => {
  describe('with no wake-up lost', () => {
    withoutSlices();

    test('each key excludes, blocking and async', async () => {
      const data = { locks: new KeyedMutex(), counts: cells(3) };
      async function count({ locks, counts }) {
        for (let i = 0; i < 3000; i++) {
          const guard = i % 2 ? locks.lock(i % 3) : await locks.lockAsync(i % 3);
          const before = counts[i % 3];
          if (i % 100 === 0) await new Promise(setImmediate);
          counts[i % 3] = before + 1;
          guard.unlock();
        }
      }
      await joinAll([0, 1, 2].map(() => Thread.spawn(count, data)));
      expect([[...data.counts], data.locks.size]).toEqual([[3000, 3000, 3000], 0]);
    });

    test('a waiter gets a key that another party keeps taking', async () => {
      const data = { locks: new KeyedMutex(), done: cells() };
      const greedy = Thread.spawn(({ locks, done }) => {
        while (!Atomics.load(done, 0)) locks.withLock('a', () => Atomics.wait(done, 0, 0, 2));
      }, data);
      await until(() => data.locks.isLocked('a'));
      const turns = [data.locks.withLock('a', () => 1), await data.locks.withLockAsync('a', () => 2)];
      raise(data.done);
      await greedy.joinAsync();
      expect(turns).toEqual([1, 2]);
    });
  });

  test('a timeout names the key and its holder, and other keys are free', async () => {
    const locks = new KeyedMutex();
    const gate = cells();
    const thread = await holder(locks, 'a', gate);
    expect(thrown(() => locks.lock('a', { timeout: 5 })).message).toMatch(/the key "a" of .*, held up by .*thread/);
    expect(locks.withLock('b', () => locks.size)).toBe(2);
    raise(gate);
    await thread.joinAsync();
    expect(locks.size).toBe(0);
  });

  test('the key of a holder that is killed goes to those who wait', async () => {
    const locks = new KeyedMutex();
    const thread = await holder(locks, 'a');
    const blocked = Thread.spawn((locks) => locks.withLock('a', () => 'blocking'), locks);
    await parked(blocked);
    const waiting = locks.withLockAsync('a', () => 'async');
    await thread.terminate();
    expect([await blocked.joinAsync(), await waiting, locks.size]).toEqual(['blocking', 'async', 0]);
  });

  threadsOnly('two that take keys in opposite orders get ERR_DEADLOCK', async () => {
    const data = { locks: new KeyedMutex(), arrived: cells() };
    function cross({ locks, arrived, keys }) {
      return locks.withLock(keys[0], () => {
        for (Atomics.add(arrived, 0, 1); Atomics.load(arrived, 0) < 2; );
        try {
          return locks.withLock(keys[1], () => 'in');
        } catch ({ code }) {
          return code;
        }
      });
    }
    const results = await joinAll(['ab', 'ba'].map((keys) => Thread.spawn(cross, { ...data, keys })));
    expect(results).toContain('ERR_DEADLOCK');
  });
});
