import { cells, rejection, runProgram, thrown, turn, withoutSlices } from '@heddle/check-support';
import { Mutex } from '@heddle/mutex';
import { Thread } from '@heddle/thread';
import { expect, test } from 'vitest';

// What it shares with the other locks is tested once for all of them, in checks/threads.
withoutSlices();

test('using holds it for the block, and each thread sees whose it is', () => {
  const mutex = new Mutex();
  const state = (mutex) => [mutex.isLocked, mutex.isHeldByCurrentThread];
  {
    using _ = mutex.lock();
    expect(state(mutex)).toEqual([true, true]);
    expect(Thread.spawn(state, mutex).join()).toEqual([true, false]);
  }
  expect(state(mutex)).toEqual([false, false]);
});

test('locking twice is a deadlock at once, and leaves the hold as it was', () => {
  const mutex = new Mutex({ name: 'cache' });
  const guard = mutex.lock();
  expect(mutex.tryLock()).toBeNull();
  for (const options of [undefined, { timeout: 1e9 }]) {
    const error = thrown(() => mutex.lock(options));
    expect(error.code).toBe('ERR_DEADLOCK');
    expect(error.message).toMatch(/the main thread .*Mutex "cache".*lockAsync/);
  }
  guard.unlock();
});

test("one thread's async callers go first in, first out, through any object for the same memory", async () => {
  const mutex = new Mutex();
  const twin = Mutex.fromHandle(structuredClone(mutex.toHandle()));
  const order = [];
  const task = async (lock, id) => {
    using _ = await lock.lockAsync();
    order.push(id);
    await turn();
    expect(thrown(() => lock.lock()).code).toBe('ERR_DEADLOCK');
  };
  await Promise.all([task(mutex, 0).then(() => task(mutex, 4)), task(twin, 1), task(mutex, 2), task(twin, 3)]);
  expect(order).toEqual([0, 1, 2, 3, 4]);
});

test('callers leave the line from any place in it', async () => {
  const mutex = new Mutex();
  const guard = mutex.lock();
  const controller = new AbortController();
  const { signal } = controller;
  const calls = [{ signal }, { signal }, {}, { timeout: 0 }, { signal }, {}, { signal }].map((options, i) =>
    mutex.withLockAsync(() => i, options).catch((error) => error.code ?? error),
  );
  guard.unlock();
  controller.abort('gone');
  expect(await Promise.all(calls)).toEqual(['gone', 'gone', 2, 'ERR_TIMEOUT', 'gone', 5, 'gone']);
  expect(mutex.isLocked).toBe(false);
});

test('a hundred thousand callers queue, on one signal', async () => {
  const mutex = new Mutex();
  const { signal } = new AbortController();
  let next = 0;
  const results = await Promise.all(
    Array.from({ length: 100_000 }, () => mutex.withLockAsync(() => next++, { signal })),
  );
  expect(results.every((result, i) => result === i)).toBe(true);
});

test('a guard that is disposed twice does not end the hold of the next task', async () => {
  const mutex = new Mutex();
  const guard = mutex.lock();
  const next = mutex.lockAsync();
  guard.unlock();
  for (let i = 0; i < 10; i++) await guard[Symbol.dispose]();
  expect(await rejection(next.then((held) => held.unlock()))).toBeUndefined();
});

test('a thread may unlock and then block, though a task of its own is next in line', async () => {
  const mutex = new Mutex();
  const counter = cells();
  mutex.lock();
  const queued = mutex.withLockAsync(() => counter[0]);
  mutex.unlock();
  Thread.spawn(({ mutex, counter }) => mutex.withLock(() => counter[0]++), { mutex, counter }).join();
  expect(await queued).toBe(1);
});

test('a pending wait keeps the process alive, and nothing else does', () => {
  const { stdout, status } = runProgram(`import { Mutex } from '@heddle/mutex';
    const mutex = new Mutex();
    mutex.lock();
    setTimeout(() => mutex.unlock(), 200).unref();
    mutex.lockAsync({ timeout: 1e12 }).then(() => console.log('locked'));`);
  expect([stdout, status]).toEqual(['locked\n', 0]);
});
