import { rejection, threadsOnly, thrown, turn, withoutSlices } from '@heddle/check-support';
import { RecMutex } from '@heddle/recmutex';
import { Thread } from '@heddle/thread';
import { describe, expect, test } from 'vitest';

// What it shares with the other locks is tested once for all of them, in checks/threads.
withoutSlices();

function isFreeElsewhere(rec) {
  const attempt = (rec) => {
    const guard = rec.tryLock();
    guard?.unlock();
    return guard !== null;
  };
  return Thread.spawn(attempt, rec).join();
}

describe('blocking calls', () => {
  test('re-enter, through any object, and the last unlock frees the lock', () => {
    const rec = new RecMutex();
    const twin = RecMutex.fromHandle(structuredClone(rec.toHandle()));
    rec.lock();
    twin.tryLock();
    expect([rec.withLock(() => twin.depth), Thread.spawn((rec) => rec.depth, rec).join()]).toEqual([3, 0]);
    rec.unlock();
    expect(isFreeElsewhere(rec)).toBe(false);
    twin.unlock();
    expect([rec.depth, isFreeElsewhere(rec)]).toEqual([0, true]);
  });

  test('guards end their own holds, in any order', () => {
    const rec = new RecMutex();
    const [outer, middle, inner] = [rec.lock(), rec.lock(), rec.lock()];
    outer.unlock();
    rec.unlock();
    inner[Symbol.dispose]();
    outer[Symbol.dispose]();
    expect(rec.depth).toBe(1);
    middle.unlock();
    expect(rec.isLocked).toBe(false);
  });

  test('lockFull undoes unlockFull, guards and all', () => {
    const rec = new RecMutex();
    const guards = [rec.lock(), rec.lock()];
    expect(rec.unlockFull()).toBe(2);
    expect(isFreeElsewhere(rec)).toBe(true);
    rec.lockFull(2);
    for (const guard of guards) guard.unlock();
    expect(thrown(() => rec.unlockFull()).code).toBe('ERR_NOT_OWNER');
    rec.lockFull(5);
    rec.lockFull(2);
    expect(rec.unlockFull()).toBe(7);
    for (const depth of [0, -1, 1.5, 2 ** 40]) expect(() => rec.lockFull(depth)).toThrow(RangeError);
    expect(rec.isLocked).toBe(false);
  });

  threadsOnly('holds outlast the object that made them, and the sweeping of idle locks', () => {
    const buffer = new SharedArrayBuffer(RecMutex.byteLength);
    const idle = new RecMutex();
    idle.withLock(() => {});
    RecMutex.at(buffer, 0).lockFull(3);
    for (let i = 0; i < 5000; i++) new RecMutex().withLock(() => {});
    expect(RecMutex.at(buffer, 0).depth).toBe(3);
    expect(idle.withLock(() => RecMutex.fromHandle(idle.toHandle()).depth)).toBe(1);
  });
});

describe('an async chain', () => {
  /** A section that notes its start and its end, with a turn of the event loop between. */
  const noting = (log, name) => async () => {
    log.push(`+${name}`);
    await turn();
    log.push(`-${name}`);
  };

  test('re-enters after an await, blocking or async', async () => {
    const rec = new RecMutex();
    const depth = await rec.withLockAsync(async () => {
      await turn();
      return rec.withLockAsync(async () => {
        await turn();
        return rec.withLock(() => rec.depth);
      });
    });
    expect([depth, rec.isLocked]).toEqual([3, false]);
  });

  test("makes its branches take turns, and the thread's other calls queue", async () => {
    const rec = new RecMutex();
    const log = [];
    const first = rec.withLockAsync(() =>
      Promise.all(['a', 'b', 'c'].map((name) => rec.withLockAsync(noting(log, name)))),
    );
    await Promise.all([first, rec.withLockAsync(noting(log, 'other'))]);
    expect(log.join(' ')).toBe('+a -a +b -b +c -c +other -other');
  });

  test("is closed to the thread's other blocking calls", async () => {
    const rec = new RecMutex();
    const held = rec.withLockAsync(turn);
    expect(rec.tryLock()).toBeNull();
    expect([() => rec.lock(), () => rec.unlock(), () => rec.unlockFull()].map((call) => thrown(call).code)).toEqual([
      'ERR_DEADLOCK',
      'ERR_NOT_OWNER',
      'ERR_NOT_OWNER',
    ]);
    await held;
    expect(rec.withLock(() => rec.depth)).toBe(1);
  });

  test('waits for a hold that a blocking call made', async () => {
    const rec = new RecMutex();
    const guard = rec.lock();
    expect((await rejection(rec.withLockAsync(() => {}, { timeout: 1 }))).code).toBe('ERR_TIMEOUT');
    const queued = rec.withLockAsync(() => rec.depth);
    guard.unlock();
    expect(await queued).toBe(1);
  });

  test('keeps the lock for a branch that it did not await, and gives a late callback no rights', async () => {
    const rec = new RecMutex();
    const log = [];
    const pending = [];
    await rec.withLockAsync(() => {
      pending.push(rec.withLockAsync(noting(log, 'orphan')));
      pending.push(turn().then(() => rec.withLockAsync(noting(log, 'late'))));
    });
    await Promise.all([...pending, rec.withLockAsync(noting(log, 'other'))]);
    expect(log.join(' ')).toBe('+orphan -orphan +other -other +late -late');
    expect(rec.isLocked).toBe(false);
  });

  test('lets a branch time out while it waits for its turn', async () => {
    const rec = new RecMutex();
    const error = await rec.withLockAsync(async () => {
      let finish;
      const slow = rec.withLockAsync(
        () =>
          new Promise((resolve) => {
            finish = resolve;
          }),
      );
      const timedOut = await rejection(rec.withLockAsync(() => {}, { timeout: 1 }));
      finish();
      await slow;
      return timedOut;
    });
    expect([error.code, rec.isLocked]).toEqual(['ERR_TIMEOUT', false]);
  });

  test('of one lock gives no rights to another, and reaches through it', async () => {
    const [a, b] = [new RecMutex(), new RecMutex()];
    const depths = await a.withLockAsync(() => b.withLockAsync(() => a.withLockAsync(() => [a.depth, b.depth])));
    expect(depths).toEqual([2, 1]);
  });
});

test('pairs of unlockFull and lockFull nest, and two chains each get their own holds back', async () => {
  const rec = new RecMutex();
  const released = (fn) => {
    const depth = rec.unlockFull();
    fn();
    rec.lockFull(depth);
  };
  rec.withLock(() => released(() => rec.withLock(() => released(() => {}))));
  expect(rec.isLocked).toBe(false);

  const stepOut = (turns) =>
    rec.withLockAsync(async () => {
      const depth = rec.unlockFull();
      for (let i = 0; i < turns; i++) await turn();
      rec.lockFull(depth);
    });
  await Promise.all([stepOut(1), stepOut(3)]);
  expect(rec.isLocked).toBe(false);
});
