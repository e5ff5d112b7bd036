import { cells, joinAll, parked, rejection, thrown, turn, withoutSlices } from '@heddle/check-support';
import { Cond, monotonicTime } from '@heddle/cond';
import { Mutex } from '@heddle/mutex';
import { RecMutex } from '@heddle/recmutex';
import { Thread } from '@heddle/thread';
import { describe, expect, test } from 'vitest';

withoutSlices();

describe.each([
  ['Mutex', Mutex],
  ['RecMutex', RecMutex],
])('with a %s', (_, Lock) => {
  test('producers and consumers, blocking and async, pass every value through a one-slot buffer', async () => {
    const data = { lock: new Lock(), notEmpty: new Cond(), notFull: new Cond(), slot: cells(), each: 1500 };
    const side = async ({ lock, notEmpty, notFull, slot, each, first, isAsync }) => {
      const [awaited, signalled] = first ? [notFull, notEmpty] : [notEmpty, notFull];
      const ready = () => (slot[0] === 0) === Boolean(first);
      const taken = [];
      for (let i = 0; i < each; i++) {
        const swap = () => {
          taken.push(slot[0]);
          slot[0] = first && first + i;
          if (i % 2) signalled.signal();
        };
        if (isAsync) await lock.withLockAsync(async () => swap(await awaited.waitForAsync(lock, ready)));
        else lock.withLock(() => swap(awaited.waitFor(lock, ready)));
        if (i % 2 === 0) signalled.signal();
      }
      return first ? [] : taken;
    };
    const producers = [0, 1, 2].map((i) => Thread.spawn(side, { ...data, first: 1 + i * data.each, isAsync: i === 2 }));
    const consumers = [0, 1, 2].map((i) => Thread.spawn(side, { ...data, first: 0, isAsync: i === 2 }));
    const values = (await joinAll([...producers, ...consumers])).flat().sort((a, b) => a - b);
    expect(values).toEqual(Array.from({ length: 3 * data.each }, (_, i) => i + 1));
  });

  test('broadcast wakes every waiter, and each signal at least one', async () => {
    const data = { lock: new Lock(), cond: new Cond() };
    const sleep = ({ lock, cond }) => lock.withLock(() => cond.wait(lock));
    for (const wakeThree of [() => data.cond.broadcast(), () => [1, 2, 3].map(() => data.cond.signal())]) {
      const threads = [];
      for (let i = 0; i < 3; i++) {
        threads.push(Thread.spawn(sleep, data));
        await parked(...threads);
      }
      data.lock.withLock(wakeThree);
      expect(await joinAll(threads)).toEqual([true, true, true]);
    }
  });

  test('a signal with no waiter is lost; a timeout comes no earlier than asked, with the lock and its guard good', async () => {
    const [lock, cond] = [new Lock(), new Cond()];
    const forms = [
      () => cond.wait(lock, { timeout: 2.5 }),
      () => cond.waitUntil(lock, monotonicTime() + 2.5),
      () => cond.waitFor(lock, () => false, { timeout: 2.5 }),
      () => cond.waitAsync(lock, { timeout: 2.5 }),
      () => cond.waitUntilAsync(lock, monotonicTime() + 2.5),
      () => cond.waitForAsync(lock, async () => false, { timeout: 2.5 }),
    ];
    for (const form of forms) {
      cond.signal();
      cond.broadcast();
      const guard = lock.lock();
      const start = monotonicTime();
      expect(await form()).toBe(false);
      expect(monotonicTime() - start).toBeGreaterThanOrEqual(2.5);
      guard.unlock();
    }
  });

  test('an abort rejects only once the lock is held again, and swallows no signal', async () => {
    const [lock, cond] = [new Lock(), new Cond()];
    const controller = new AbortController();
    const wait = (options) =>
      lock.withLockAsync(() => cond.waitAsync(lock, options).catch((reason) => [reason, lock.isHeldByCurrentThread]));
    const waiters = [wait({ signal: controller.signal }), wait()];
    await turn();
    await lock.withLockAsync(async () => {
      cond.signal();
      controller.abort('enough');
      await turn();
    });
    expect(await Promise.all(waiters)).toEqual([['enough', true], true]);
  });

  test('waiting without the lock is refused before the predicate runs', async () => {
    const [lock, cond] = [new Lock({ name: 'state' }), new Cond()];
    const errors = [
      thrown(() => cond.wait(lock)),
      thrown(() => cond.waitFor(lock, () => true)),
      await rejection(cond.waitAsync(lock)),
    ];
    expect(errors.map(({ code }) => code)).toEqual(new Array(3).fill('ERR_NOT_OWNER'));
    expect(errors[0].message).toMatch(/Cannot wait with .*"state"/);
  });

  test("a holder's death comes through withLockAsync as it is, with the lock not held", async () => {
    const [lock, cond] = [new Lock(), new Cond()];
    const waiter = rejection(lock.withLockAsync(() => cond.waitAsync(lock)));
    await turn();
    Thread.spawn((lock) => void lock.lock(), lock).join();
    cond.signal();
    expect([(await waiter).code, lock.isHeldByCurrentThread]).toEqual(['ERR_OWNER_DIED', false]);
  });
});

test('each signal releases one async waiter of a thread, in order', async () => {
  const [mutex, cond] = [new Mutex(), new Cond()];
  const woken = [];
  const waiters = [0, 1, 2, 3].map((id) =>
    mutex.withLockAsync(async () => woken.push(id, await cond.waitAsync(mutex))),
  );
  await turn();
  cond.signal();
  cond.signal();
  await waiters[1];
  await turn();
  expect(woken).toEqual([0, true, 1, true]);
  cond.broadcast();
  await Promise.all(waiters);
});

test("waitFor gives the predicate's last answer, under one timeout however often it is woken", async () => {
  const [mutex, cond] = [new Mutex(), new Cond()];
  const nagger = Thread.spawn((cond) => {
    for (;;) cond.broadcast();
  }, cond);
  let calls = 0;
  mutex.lock();
  cond.wait(mutex);
  expect(cond.waitFor(mutex, () => false, { timeout: 20 })).toBe(false);
  await nagger.terminate();
  expect(cond.waitFor(mutex, () => ++calls === 2, { timeout: 0 })).toBe(true);
});

test('a RecMutex is released to depth 0, and restored with its guards', () => {
  const data = { rec: new RecMutex(), cond: new Cond(), depth: cells() };
  const guards = [data.rec.lock(), data.rec.lock(), data.rec.lock()];
  const thread = Thread.spawn(
    ({ rec, cond, depth }) => rec.withLock(() => cond.signal(Atomics.store(depth, 0, rec.depth))),
    data,
  );
  data.cond.waitFor(data.rec, () => data.depth[0] !== 0);
  expect([data.depth[0], data.rec.depth]).toEqual([1, 3]);
  for (const guard of guards) guard.unlock();
  thread.join();
});

test('a branch of an async chain can signal another that waits', async () => {
  const [rec, cond] = [new RecMutex(), new Cond()];
  let ready = false;
  const depths = await rec.withLockAsync(() =>
    Promise.all([
      rec.withLockAsync(async () => (await cond.waitForAsync(rec, () => ready)) && rec.withLock(() => rec.depth)),
      rec.withLockAsync(() => {
        ready = true;
        cond.signal();
        return rec.depth;
      }),
    ]),
  );
  expect([depths, rec.isLocked]).toEqual([[3, 1], false]);
});

test('wrong arguments are refused with the lock still held', async () => {
  const [mutex, cond] = [new Mutex(), new Cond()];
  const guard = mutex.lock();
  for (const lock of [undefined, {}, cond, guard]) expect(() => cond.wait(lock)).toThrow(/a Mutex or a RecMutex/);
  expect(() => cond.waitUntil(mutex, new Date())).toThrow(TypeError);
  expect(() => cond.waitUntil(mutex, Number.NaN)).toThrow(RangeError);
  expect(() => cond.wait(mutex, 100)).toThrow(TypeError);
  expect(() => cond.waitFor(mutex, async () => true)).toThrow(/waitForAsync/);
  await expect(cond.waitForAsync(mutex, 7)).rejects.toThrow(TypeError);
  guard.unlock();
});
