import {
  areProcesses,
  cells,
  isThorough,
  joinAll,
  parked,
  raise,
  rejection,
  threadsOnly,
  thrown,
  turn,
  until,
} from '@heddle/check-support';
import { SharedMap } from '@heddle/map';
import { Mutex } from '@heddle/mutex';
import { waits } from '@heddle/native';
import { Thread } from '@heddle/thread';
import { describe, expect, test } from 'vitest';
import { CALL_NAMES, isLinearizable } from './support/linearizable.js';
import { audit, bufferOf } from './support/memory.js';
import { seeded } from './support/random.js';

/** A thread that stops inside a transaction, with `a` set to 'draft'. */
async function inTransaction(map) {
  const flags = cells(2);
  const thread = Thread.spawn(
    ({ map, flags }) =>
      map.transaction(() => {
        map.set('a', 'draft').set('long', 'v'.repeat(5000));
        Atomics.store(flags, 0, 1);
        Atomics.wait(flags, 1, 0);
      }),
    { map, flags },
    { name: 'writer' },
  );
  await until(() => Atomics.load(flags, 0) === 1);
  return { thread, finish: () => raise(flags, 1) };
}

describe("during another thread's transaction", () => {
  test('readers see the old state at once, and writers wait or give up', async () => {
    const map = new SharedMap([['a', 'old']], { name: 'cache' });
    const { thread, finish } = await inTransaction(map);
    expect([map.get('a'), map.size, map.toJSON(), map.getOrInsertComputed('a', () => 1)]).toEqual([
      'old',
      1,
      [['a', 'old']],
      'old',
    ]);

    const timeout = thrown(() => map.transaction(() => {}, { timeout: 1 }));
    expect(timeout.message).toContain('for SharedMap "cache", held up by ');
    expect(timeout.message).toMatch(areProcesses ? /by the main thread of process \d+/ : /by thread \d+ "writer"/);
    expect((await rejection(map.transactionAsync(() => {}, { timeout: 1 }))).code).toBe('ERR_TIMEOUT');
    const controller = new AbortController();
    const aborted = rejection(map.transactionAsync(() => map.clear(), { signal: controller.signal }));
    controller.abort('enough');
    expect(await aborted).toBe('enough');

    const second = Thread.spawn((map) => map.update('a', (old) => `${old}!`), map);
    await parked(second);
    // `waits()` lists the threads of one process.
    const wait = waits().find(({ thread }) => thread.id === second.id);
    expect(wait?.waitsFor).toBe(areProcesses ? undefined : 'SharedMap "cache"');
    finish();
    expect(await joinAll([thread, second])).toEqual([undefined, 'draft!']);
  });

  test('async callers run in order, and other code of their thread can write between them', async () => {
    const map = new SharedMap();
    const { thread, finish } = await inTransaction(map);
    const pending = [1, 2, 3].map((n) => map.transactionAsync(() => map.update('order', (old = []) => [...old, n])));
    finish();
    await Promise.all([...pending, thread.joinAsync()]);
    expect(map.get('order')).toEqual([1, 2, 3]);

    // The waiter is given the lock in one microtask, and runs in a later one.
    for (let delay = 0; delay < 8; delay++) {
      const lock = await inTransaction(map);
      const controller = new AbortController();
      const first = rejection(map.transactionAsync(() => {}, { signal: controller.signal }));
      const second = map.transactionAsync(() => map.add('n', 1));
      lock.finish();
      lock.thread.join();
      controller.abort();
      for (let i = 0; i < delay; i++) await undefined;
      map.add('n', 1);
      await Promise.all([first, second]);
    }
    expect(map.get('n')).toBe(16);
    expect(Thread.spawn((map) => map.add('n', 1), map).join()).toBe(17);
  });

  test.each(['set', 'transactionAsync'])('a kill undoes it, and %s goes on with all memory back', async (call) => {
    const map = new SharedMap([['a', 'old']]);
    const { thread } = await inTransaction(map);
    const waiting = call === 'set' ? undefined : map.transactionAsync(() => map.set('b', 1));
    await thread.terminate();
    await (waiting ?? map.set('b', 1));
    expect(Object.fromEntries(map)).toEqual({ a: 'old', b: 1 });
    audit(bufferOf(map));
  });
});

threadsOnly('a cycle of a transaction and a mutex is a deadlock, and the transaction is undone', async () => {
  const [map, mutex] = [new SharedMap(), new Mutex()];
  const guard = mutex.lock();
  const thread = Thread.spawn(({ map, mutex }) => map.transaction(() => map.set('a', 1) && mutex.withLock(() => {})), {
    map,
    mutex,
  });
  await parked(thread);
  const mine = thrown(() => map.set('b', 1));
  guard.unlock();
  const theirs = await rejection(thread.joinAsync());
  expect((mine ?? theirs).code).toBe('ERR_DEADLOCK');
  expect([map.has('a'), map.has('b')]).toEqual([!theirs, !mine]);
});

test('readers of large values and of the whole map finish beside a writer that never rests', async () => {
  const map = new SharedMap(Array.from({ length: 2000 }, (_, key) => [key, 0]));
  const stop = cells();
  const writer = Thread.spawn(
    ({ map, stop }) => {
      for (let n = 1; Atomics.load(stop, 0) === 0; n++) {
        map.transaction(() => map.set(0, n).set(1999, n).set(-1, new Int32Array(100_000).fill(n)));
      }
    },
    { map, stop },
  );
  await until(() => map.has(-1));
  for (let round = 0; round < 20; round++, await turn()) {
    const [[, large], [, first], ...rest] = map.toJSON();
    expect([large[0], large.at(-1), rest.at(-1)[1]]).toEqual([first, first, first]);
    expect(new Set(map.get(-1)).size).toBe(1);
  }
  raise(stop);
  await writer.joinAsync();
});

describe('concurrent histories', () => {
  function perform({ map, plan, clock }) {
    const calls = {
      size: () => map.size,
      set: (key, n) => void map.set(key, n),
      getOrInsertComputed: (key, n) => map.getOrInsertComputed(key, () => n),
      move: (key, n) => map.transaction(() => [map.add(key, -n), map.add('z', n)]),
    };
    return plan.map(({ name, key, n }, i) => {
      // The threads meet now and then, so that their calls overlap.
      if (i % 50 === 0) {
        Atomics.add(clock, 1, 1);
        Atomics.notify(clock, 1);
        for (let come = Atomics.load(clock, 1); come < 3 * (i / 50 + 1); come = Atomics.load(clock, 1))
          Atomics.wait(clock, 1, come);
      }
      const start = Atomics.add(clock, 0, 1);
      const result = calls[name] ? calls[name](key, n) : map[name](key, n);
      return { name, key, n, result, start, end: Atomics.add(clock, 0, 1) };
    });
  }

  test('are linearizable', async () => {
    const wanted = isThorough ? 5000 : 200;
    for (let seed = 1, overlaps = 0; overlaps < wanted; seed++) {
      const random = seeded(seed);
      const [map, clock] = [new SharedMap(null, { maxBytes: 4096 }), cells(2)];
      const anyCall = () => ({ name: CALL_NAMES[random(CALL_NAMES.length)], key: 'abz'[random(3)], n: 1 + random(99) });
      const spawn = () => Thread.spawn(perform, { map, clock, plan: Array.from({ length: 3000 }, anyCall) });
      const histories = await joinAll([spawn(), spawn(), spawn()]);
      expect(isLinearizable(histories), `seed ${seed}`).toBe(true);
      overlaps += histories.flat().filter(({ start, end }) => end > start + 1).length;
    }
  });

  test.each([
    ['a stale read', { name: 'set', start: 0, end: 1 }, { name: 'get', start: 2, end: 3 }],
    ['a lost update', { name: 'add', result: 1, start: 0, end: 2 }, { name: 'add', result: 1, start: 1, end: 3 }],
    ['half a move', { name: 'move', result: [-1, 1], start: 0, end: 3 }, { name: 'size', result: 1, start: 1, end: 2 }],
  ])('would not be with %s', (_, ...calls) => {
    expect(isLinearizable(calls.map((call) => [{ key: 'a', n: 1, ...call }]))).toBe(false);
  });
});
