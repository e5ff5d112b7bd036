import { cells, joinAll, parked, raise, rejection, thrown, turn, until, withoutSlices } from '@heddle/check-support';
import { RWLock } from '@heddle/rwlock';
import { Thread } from '@heddle/thread';
import { describe, expect, test } from 'vitest';

// What the write side shares with the other locks is tested once for all of them, in checks/threads.
withoutSlices();

const canReadElsewhere = (rw) => Thread.spawn((rw) => rw.tryReadLock() !== null, rw).join();

describe('half a write', () => {
  /** Two writers keep two cells equal, and three readers compare them. Gives how often a reader saw them differ. */
  async function tornReads(rw, stopAtFirst) {
    const data = { rw, pair: cells(2), shared: cells(2), stopAtFirst };
    const write = async ({ rw, pair, shared, isAsync }) => {
      const { Thread } = await import('@heddle/thread');
      const change = () => {
        pair[0]++;
        Thread.yield();
        pair[1]++;
      };
      while (!Atomics.load(shared, 0))
        await (rw ? rw[isAsync ? 'withWriteLockAsync' : 'withWriteLock'](change) : change());
    };
    const read = async ({ rw, pair, shared, stopAtFirst, isAsync }) => {
      let seen = 0;
      const look = () => {
        seen = Atomics.load(pair, 0);
        if (seen !== Atomics.load(pair, 1)) Atomics.add(shared, 1, 1);
      };
      const done = () => (stopAtFirst ? Atomics.load(shared, 1) > 0 : seen > 1000);
      while (!done()) await (rw ? rw[isAsync ? 'withReadLockAsync' : 'withReadLock'](look) : look());
    };
    const writers = [false, true].map((isAsync) => Thread.spawn(write, { ...data, isAsync }));
    const readers = [false, false, true].map((isAsync) => Thread.spawn(read, { ...data, isAsync }));
    await Promise.race([joinAll(readers), joinAll(writers)]);
    raise(data.shared);
    await joinAll(writers);
    return data.shared[1];
  }

  test('is never seen, and neither side starves', async () => expect(await tornReads(new RWLock(), false)).toBe(0));
  test('is seen with the lock taken out', async () => expect(await tornReads(null, true)).toBeGreaterThan(0));
});

test('readers share', async () => {
  const data = { rw: new RWLock(), inside: cells() };
  const meet = ({ rw, inside }) =>
    rw.withReadLock(() => {
      Atomics.add(inside, 0, 1);
      Atomics.notify(inside, 0);
      for (let count = Atomics.load(inside, 0); count < 6; count = Atomics.load(inside, 0))
        Atomics.wait(inside, 0, count);
      return inside[0];
    });
  expect(await joinAll(Array.from({ length: 6 }, () => Thread.spawn(meet, data)))).toEqual([6, 6, 6, 6, 6, 6]);
});

test('a waiting writer stops new readers, but not a blocking read by a thread that reads', async () => {
  const rw = new RWLock();
  const first = rw.readLock();
  const writer = Thread.spawn((rw) => rw.withWriteLock(() => 'written'), rw);
  await parked(writer);
  expect(canReadElsewhere(rw)).toBe(false);
  expect((await rejection(rw.readLockAsync({ timeout: 0 }))).code).toBe('ERR_TIMEOUT');
  const second = rw.readLock();
  first.unlock();
  expect(writer.state).toBe('running');
  second.unlock();
  expect(await writer.joinAsync()).toBe('written');
});

test('a writer that gives up lets the readers behind it in', async () => {
  const rw = new RWLock();
  rw.readLock();
  const controller = new AbortController();
  const writer = rejection(rw.writeLockAsync({ signal: controller.signal }));
  const reader = Thread.spawn((rw) => rw.withReadLock(() => 'read'), rw);
  await parked(reader);
  controller.abort('enough');
  expect([await writer, await reader.joinAsync()]).toEqual(['enough', 'read']);
});

test('an async writer whose thread is blocked holds no reader up', async () => {
  const rw = new RWLock();
  const guard = rw.readLock();
  const writer = rw.withWriteLockAsync(() => 'written');
  guard.unlock();
  expect(Thread.spawn((rw) => rw.withReadLock(() => 'read'), rw).join()).toBe('read');
  expect([rw.withReadLock(() => 'mine'), rw.withWriteLock(() => 'mine'), await writer]).toEqual([
    'mine',
    'mine',
    'written',
  ]);
});

test('a stream of writers starves no reader', async () => {
  const data = { rw: new RWLock(), flags: cells(2) };
  const hog = ({ rw, flags }) => {
    while (!Atomics.load(flags, 1)) rw.withWriteLock(() => Atomics.add(flags, 0, 1) + Atomics.wait(flags, 1, 0, 1));
  };
  const writers = [0, 1, 2].map(() => Thread.spawn(hog, data));
  let writes = 0;
  for (let i = 0; i < 20; i++) {
    await until(() => Atomics.load(data.flags, 0) > writes);
    writes = await data.rw[i % 2 ? 'withReadLock' : 'withReadLockAsync'](() => data.flags[0]);
  }
  raise(data.flags, 1);
  await joinAll(writers);
  expect(writes).toBeGreaterThanOrEqual(20);
});

test('waiting on oneself is a deadlock at once, and changes nothing', () => {
  const rw = new RWLock();
  rw.withReadLock(() => expect([thrown(() => rw.writeLock()).code, rw.tryWriteLock()]).toEqual(['ERR_DEADLOCK', null]));
  rw.withWriteLock(() => {
    expect([thrown(() => rw.writeLock()).code, thrown(() => rw.readLock()).code]).toEqual([
      'ERR_DEADLOCK',
      'ERR_DEADLOCK',
    ]);
    expect([rw.tryReadLock(), rw.tryWriteLock(), thrown(() => rw.readUnlock()).code]).toEqual([
      null,
      null,
      'ERR_NOT_OWNER',
    ]);
  });
  expect(canReadElsewhere(rw)).toBe(true);
});

test("one thread's async callers go in order, its readers together", async () => {
  const rw = new RWLock();
  const log = [];
  const task = (name) =>
    rw[name[0] === 'r' ? 'withReadLockAsync' : 'withWriteLockAsync'](async () => {
      log.push(`+${name}`);
      await turn();
      log.push(`-${name}`);
    });
  await Promise.all(['r1', 'r2', 'w1', 'r3', 'r4', 'w2'].map(task));
  expect(log.join(' ')).toBe('+r1 +r2 -r1 -r2 +w1 -w1 +r3 +r4 -r3 -r4 +w2 -w2');
});

test('a read guard stands for one hold, through any object', () => {
  const rw = new RWLock();
  const twin = RWLock.fromHandle(structuredClone(rw.toHandle()));
  const [first, second] = [rw.readLock(), twin.readLock()];
  rw.readUnlock();
  second[Symbol.dispose]();
  expect([thrown(() => second.unlock()).code, thrown(() => rw.writeUnlock()).code]).toEqual([
    'ERR_NOT_OWNER',
    'ERR_NOT_OWNER',
  ]);
  expect(twin.tryWriteLock()).toBeNull();
  first.unlock();
  expect(twin.tryWriteLock()).not.toBeNull();
});

test("a dead reader's hold just ends, and a dead writer's stops readers until it is recovered", async () => {
  const rw = new RWLock();
  Thread.spawn((rw) => void rw.readLock(), rw).join();
  rw.tryWriteLock().unlock();
  Thread.spawn((rw) => void rw.writeLock(), rw).join();
  const errors = [thrown(() => rw.readLock()), thrown(() => rw.tryReadLock()), await rejection(rw.readLockAsync())];
  expect(errors.map(({ code }) => code)).toEqual(new Array(3).fill('ERR_OWNER_DIED'));
  rw.withWriteLock(() => {}, { recover() {} });
  expect(rw.withReadLock(() => 'sound')).toBe('sound');
});
