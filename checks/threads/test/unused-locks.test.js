// A program may keep a lock for each key, and drop it once it seems unused.
import { Mutex } from '@heddle/mutex';
import { RecMutex } from '@heddle/recmutex';
import { Semaphore } from '@heddle/semaphore';
import { expect, test } from 'vitest';

test.each([Mutex, RecMutex])(
  'a lock is locked between an unlock and the turn of its next async caller: %#',
  async (Lock) => {
    const lock = new Lock();
    const guard = lock.lock();
    const next = lock.withLockAsync(() => {});
    guard.unlock();
    expect([lock.isLocked, lock.isHeldByCurrentThread]).toEqual([true, false]);
    await next;
    expect(lock.isLocked).toBe(false);
  },
);

test('permits that async callers are about to get are not available', async () => {
  const semaphore = new Semaphore(3);
  const all = semaphore.acquire({ permits: 3 });
  const callers = [1, 1, 2].map((permits) => semaphore.withPermitAsync(() => {}, { permits }));
  all.release();
  expect(semaphore.available).toBe(1);
  await Promise.all(callers);
  expect(semaphore.available).toBe(3);
});
