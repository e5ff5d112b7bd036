// What Mutex, RecMutex and RWLock's write side have in common, with slices off so that none can hide a lost wake-up.
import { cells, joinAll, parked, raise, rejection, thrown, until, withoutSlices } from '@heddle/check-support';
import { Mutex } from '@heddle/mutex';
import { RecMutex } from '@heddle/recmutex';
import { RWLock } from '@heddle/rwlock';
import { Thread } from '@heddle/thread';
import { describe, expect, test } from 'vitest';

const plain = { lock: 'lock', tryLock: 'tryLock', unlock: 'unlock', with: 'withLock', withAsync: 'withLockAsync' };
const write = {
  lock: 'writeLock',
  tryLock: 'tryWriteLock',
  unlock: 'writeUnlock',
  with: 'withWriteLock',
  withAsync: 'withWriteLockAsync',
};

withoutSlices();

describe.each([
  ['Mutex', Mutex, plain],
  ['RecMutex', RecMutex, plain],
  ['RWLock', RWLock, write],
])('%s', (kind, Class, names) => {
  /** A thread that holds `lock` until `letGo`. */
  async function heldElsewhere(lock) {
    const flags = cells(2);
    const hold = ({ lock, names, flags }) =>
      lock[names.with](() => {
        Atomics.store(flags, 0, 1);
        Atomics.wait(flags, 1, 0);
      });
    const holder = Thread.spawn(hold, { lock, names, flags }, { name: 'holder' });
    await until(() => Atomics.load(flags, 0));
    return () => {
      raise(flags, 1);
      return holder.joinAsync();
    };
  }

  function broken() {
    const lock = new Class({ name: 'books' });
    Thread.spawn(({ lock, names }) => void lock[names.lock](), { lock, names }, { name: 'careless' }).join();
    return lock;
  }

  test('many threads on many locks never overlap, blocking or async, wherever the locks live', async () => {
    const locks = [new Class(), new Class(), Class.at(new SharedArrayBuffer(Class.byteLength), 0), Class.named('many')];
    const data = { locks, names, owners: cells(4), counts: cells(4), rounds: 2000 };
    const work = async ({ locks, names, owners, counts, rounds, me }) => {
      const { Thread } = await import('@heddle/thread');
      let overlaps = 0;
      for (let round = 0; round < rounds; round++) {
        const i = (round * me + (round >> 3)) % locks.length;
        const section = () => {
          if (owners[i] !== 0) overlaps++;
          owners[i] = me;
          if (round % 8 === 0) Thread.yield();
          if (owners[i] !== me) overlaps++;
          owners[i] = 0;
          counts[i]++;
        };
        if (me % 3 === 0) await locks[i][names.withAsync](section);
        else locks[i][names.with](section);
      }
      return overlaps;
    };
    const threads = [1, 2, 3, 4, 5, 6].map((me) => Thread.spawn(work, { ...data, me }));
    expect(await joinAll(threads)).toEqual([0, 0, 0, 0, 0, 0]);
    expect(data.counts.reduce((a, b) => a + b)).toBe(6 * data.rounds);
  });

  test('one unlock gets every parked waiter through', async () => {
    const lock = new Class();
    const guard = lock[names.lock]();
    const threads = [1, 2, 3, 4].map((me) =>
      Thread.spawn(({ lock, names, me }) => lock[names.with](() => me), { lock, names, me }),
    );
    const own = lock[names.withAsync](() => 5);
    await parked(...threads);
    guard.unlock();
    expect([...(await joinAll(threads)), await own]).toEqual([1, 2, 3, 4, 5]);
  });

  test.each(['with', 'withAsync'])('a greedy holder starves no caller of %s', async (form) => {
    const lock = new Class();
    const flags = cells(2);
    // It holds the lock for all but a few instructions of the time.
    const hog = ({ lock, names, flags }) => {
      while (!Atomics.load(flags, 1)) {
        lock[names.lock]();
        Atomics.add(flags, 0, 1);
        Atomics.wait(flags, 1, 0, 2);
        lock[names.unlock]();
      }
    };
    const greedy = Thread.spawn(hog, { lock, names, flags });
    let entries = 0;
    for (; entries < 20; entries++) {
      const holds = Atomics.load(flags, 0);
      await until(() => Atomics.load(flags, 0) > holds);
      await lock[names[form]](() => {});
    }
    raise(flags, 1);
    await greedy.joinAsync();
    expect(entries).toBe(20);
  });

  test('an async waiter whose thread is blocked holds nobody up', async () => {
    const lock = new Class();
    const letGo = await heldElsewhere(lock);
    const mine = lock[names.withAsync](() => 'mine');
    const other = Thread.spawn(({ lock, names }) => lock[names.with](() => 'other'), { lock, names });
    await parked(other);
    void letGo();
    expect(other.join()).toBe('other');
    expect(await mine).toBe('mine');
  });

  test('a waiter that gives up holds nothing, says who held it up, and swallows no wake-up', async () => {
    const lock = new Class({ name: 'cache' });
    const letGo = await heldElsewhere(lock);
    const controller = new AbortController();
    const aborted = rejection(lock[names.withAsync](() => {}, { signal: controller.signal }));
    const timed = rejection(lock[names.withAsync](() => {}, { timeout: 2.5 }));
    const patient = Thread.spawn(({ lock, names }) => lock[names.with](() => 'in'), { lock, names });
    await parked(patient);

    expect(lock[names.tryLock]()).toBeNull();
    for (const timeout of [0, 0.5, 5]) {
      const error = thrown(() => lock[names.lock]({ timeout }));
      expect(error.code).toBe('ERR_TIMEOUT');
      expect(error.message).toMatch(new RegExp(`the main thread .*${kind} "cache".* thread \\d+ "holder"`));
    }
    controller.abort('enough');
    expect([await aborted, (await timed).code]).toEqual(['enough', 'ERR_TIMEOUT']);
    await letGo();
    expect(await patient.joinAsync()).toBe('in');
    lock[names.tryLock]().unlock();
  });

  test('only its holder can unlock it', async () => {
    const lock = new Class({ name: 'cache' });
    expect(thrown(() => lock[names.unlock]()).code).toBe('ERR_NOT_OWNER');
    const letGo = await heldElsewhere(lock);
    expect(thrown(() => lock[names.unlock]()).message).toMatch(
      /"cache": the main thread does not hold it; .*"holder" does/,
    );
    expect(lock[names.tryLock]()).toBeNull();
    await letGo();
  });

  test('a guard stands for one hold, through any object for the same memory', () => {
    const lock = new Class();
    const twin = Class.fromHandle(structuredClone(lock.toHandle()));
    const stale = lock[names.lock]();
    twin[names.unlock]();
    const fresh = twin[names.lock]();
    stale[Symbol.dispose]();
    expect(thrown(() => stale.unlock()).code).toBe('ERR_NOT_OWNER');
    expect(thrown(() => fresh.unlock())).toBeUndefined();
    expect(thrown(() => fresh.unlock()).code).toBe('ERR_NOT_OWNER');
  });

  test('the callback forms unlock whatever the function does', async () => {
    const lock = new Class();
    const fail = () => {
      throw new Error('inside');
    };
    expect(() => lock[names.with](fail)).toThrow('inside');
    await expect(lock[names.withAsync](fail)).rejects.toThrow('inside');
    expect(() => lock[names.with](async () => {})).toThrow(new RegExp(`promise.*${names.withAsync}`));
    expect(() => lock[names.with](7)).toThrow(TypeError);
    await expect(lock[names.withAsync](7)).rejects.toThrow(TypeError);
    expect(thrown(() => lock[names.unlock]()).code).toBe('ERR_NOT_OWNER');
  });

  test('bad options are refused even when the lock is free', async () => {
    const lock = new Class();
    const bad = [
      [100, TypeError],
      [null, TypeError],
      [{ timeout: '1' }, TypeError],
      [{ timeout: -1 }, RangeError],
      [{ timeout: Number.NaN }, RangeError],
      [{ recover: true }, TypeError],
      [{ signal: {} }, TypeError],
    ];
    for (const [options, error] of bad) {
      expect(() => lock[names.lock](options)).toThrow(error);
      await expect(lock[names.withAsync](() => {}, options)).rejects.toThrow(error);
    }
    expect(() => lock[names.lock]({ signal: new AbortController().signal })).toThrow(/Async form/);
    expect(await rejection(lock[names.withAsync](() => {}, { signal: AbortSignal.abort('early') }))).toBe('early');
    expect(thrown(() => lock[names.unlock]()).code).toBe('ERR_NOT_OWNER');
  });

  test("every attempt reports a dead holder, until one's recover returns", async () => {
    const lock = broken();
    const fail = () => {
      throw new Error('beyond repair');
    };
    expect(() => lock[names.lock]({ recover: fail })).toThrow('beyond repair');
    expect(() => lock[names.tryLock]({ recover: async () => {} })).toThrow(TypeError);
    await expect(lock[names.withAsync](() => {}, { recover: async () => fail() })).rejects.toThrow('beyond repair');
    for (const error of [
      thrown(() => lock[names.lock]()),
      thrown(() => lock[names.tryLock]()),
      await rejection(lock[names.withAsync](() => {})),
    ]) {
      expect(error.code).toBe('ERR_OWNER_DIED');
      expect(error.message).toMatch(/"books" was held by thread \d+ "careless".*recover/);
    }

    const steps = [];
    const recover = async () => steps.push(await 'repaired');
    await lock[names.withAsync](() => steps.push('used'), { recover });
    lock[names.with](() => steps.push('used again'), { recover });
    expect(steps).toEqual(['repaired', 'used', 'used again']);
  });

  test('recover runs under the lock', () => {
    const lock = broken();
    const tryElsewhere = () => Thread.spawn(({ lock, names }) => lock[names.tryLock](), { lock, names }).join();
    let during;
    const recover = () => {
      during = tryElsewhere();
    };
    lock[names.tryLock]({ recover }).unlock();
    expect(during).toBeNull();
  });
});
