import { Barrier } from '@heddle/barrier';
import { Bytes } from '@heddle/bytes';
import { cells, isThorough, runProgram, thrown } from '@heddle/check-support';
import { Cond } from '@heddle/cond';
import { Mutex } from '@heddle/mutex';
import { Once } from '@heddle/once';
import { SharedQueue } from '@heddle/queue';
import { RecMutex } from '@heddle/recmutex';
import { RWLock } from '@heddle/rwlock';
import { Semaphore } from '@heddle/semaphore';
import { Thread } from '@heddle/thread';
import { pack, unpack } from '@heddle/transfer';
import { expect, test } from 'vitest';

test('shared objects arrive working at any depth, in a thread that never imported them', () => {
  class Holder {
    rw = new RWLock();
  }
  const mutex = new Mutex({ name: 'deep' });
  const data = {
    list: [[{ mutex }]],
    map: new Map([[mutex, new Set([new RecMutex()])]]),
    holder: new Holder(),
    rest: [
      new Cond(),
      new Once(),
      new Semaphore(1),
      new Barrier(1),
      new SharedQueue(),
      Bytes.from('abc'),
      Thread.self(),
    ],
  };
  using _ = mutex.lock();
  const seen = Thread.spawn(({ list, map, holder, rest }) => {
    const { mutex } = list[0][0];
    const all = [mutex, ...map.get(mutex), holder.rw, ...rest];
    return [mutex.isLocked, mutex.name, holder.constructor.name, all.map((item) => item.constructor.name).join()];
  }, data).join();
  expect(seen).toEqual([
    true,
    'deep',
    'Object',
    'Mutex,RecMutex,RWLock,Cond,Once,Semaphore,Barrier,SharedQueue,Bytes,Thread',
  ]);
  expect(data.list[0][0].mutex).toBe(mutex);
  expect(data.holder).toBeInstanceOf(Holder);
});

test("they are the receiver's own class, and come back as the spawner's", () => {
  const { same, mutex } = Thread.spawn(async (mutex) => {
    using _ = mutex.lock();
    return { same: mutex.constructor === (await import('@heddle/mutex')).Mutex, mutex };
  }, new Mutex()).join();
  expect([same, mutex.constructor, mutex.isLocked]).toEqual([true, Mutex, false]);
});

// Node 20 aborts the process if a thread is stopped just as it links an ES module for `require`.
test('a starting thread imports their packages, and requires none', () => {
  const required = Thread.spawn(() => {
    const { cache } = process.getBuiltinModule('node:module').createRequire(process.execPath);
    return Object.keys(cache).filter((file) => /dist.index\.c?js$/.test(file));
  }, [new Mutex(), new SharedQueue(), Bytes.from('a')]).join();
  expect(required).toEqual([]);
});

test('a handle that the user made stays a handle', () => {
  const mutex = new Mutex();
  const back = Thread.spawn((data) => data, { mutex, handle: mutex.toHandle() }).join();
  expect(back.handle).not.toBeInstanceOf(Mutex);
  using _ = Mutex.fromHandle(back.handle).lock();
  expect(back.mutex.isHeldByCurrentThread).toBe(true);
});

test('cycles, holes and repeats around a lock survive, and a deep chain does too', () => {
  const data = { mutex: new Mutex(), sparse: [], ['__proto__']: 1 };
  Object.assign(data, { self: data, again: data.mutex });
  data.sparse[1_000_000_000] = data.mutex;
  const copy = unpack(structuredClone(pack(data)));
  expect(
    [copy.self, copy.again, copy.sparse[1_000_000_000]].map((item, i) => item === (i ? copy.mutex : copy)),
  ).toEqual([true, true, true]);
  expect([Object.keys(copy.sparse), Object.hasOwn(copy, '__proto__')]).toEqual([['1000000000'], true]);

  let chain = { mutex: data.mutex };
  for (let i = 0; i < 100_000; i++) chain = { next: chain };
  let end = unpack(pack(chain));
  while (end.next) end = end.next;
  expect(end.mutex).toBeInstanceOf(Mutex);
});

test('a result that holds a lock reaches the spawner alone', () => {
  const maker = Thread.spawn(async () => new (await import('@heddle/mutex')).Mutex());
  expect(maker.join()).toBeInstanceOf(Mutex);
  const error = thrown(() => Thread.spawn((maker) => maker.join(), maker).join());
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(/spawner alone/);
});

test('unshared Bytes cross as a copy of their own range, and never take a pooled Buffer along', () => {
  const pooled = Buffer.from('header:body');
  const seen = Thread.spawn(
    (bytes) => [bytes.toString(), bytes.unsafeView().buffer.byteLength],
    Bytes.wrap(pooled).slice(7),
  );
  expect(seen.join()).toEqual(['body', 4]);
  expect(pooled.toString()).toBe('header:body');
});

test('shared Bytes and their slices are the same memory in the other thread', () => {
  const memory = new Uint8Array(cells(4).buffer);
  const { back } = Thread.spawn(({ bytes }) => ({ back: bytes.slice(2) }), {
    bytes: Bytes.wrap(memory).slice(4),
  }).join();
  memory[6] = 42;
  expect(back.at(0)).toBe(42);
});

test.runIf(isThorough)('300 MB of shared Bytes reach four threads with no copy', () => {
  const { stdout } = runProgram(`
    import { Bytes } from '@heddle/bytes';
    import { Thread } from '@heddle/thread';
    const bytes = Bytes.from(new Uint8Array(300e6).fill(7)).share();
    const before = process.resourceUsage().maxRSS;
    const read = ({ whole, slice }) => whole.indexOf(8) + slice.indexOf(8) + slice.length;
    const threads = [0, 1, 2, 3].map(() => Thread.spawn(read, { whole: bytes, slice: bytes.slice(100e6) }));
    const results = threads.map((thread) => thread.join());
    console.log(JSON.stringify({ results, grownMb: (process.resourceUsage().maxRSS - before) / 1000 }));`);
  const { results, grownMb } = JSON.parse(stdout);
  expect(results).toEqual(new Array(4).fill(200e6 - 2));
  expect(grownMb).toBeLessThan(150);
});
