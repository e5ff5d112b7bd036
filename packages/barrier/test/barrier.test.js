import { inspect } from 'node:util';
import { Barrier } from '@heddle/barrier';
import {
  cells,
  joinAll,
  parked,
  rejection,
  threadsOnly,
  thrown,
  turn,
  until,
  withoutSlices,
} from '@heddle/check-support';
import { Thread } from '@heddle/thread';
import { describe, expect, test } from 'vitest';

withoutSlices();

describe('round after round', () => {
  const ROUNDS = 500;

  /** Three threads each write the round's number, meet, and read what the others wrote. */
  async function meet(barrier) {
    const data = { barrier, written: cells(3), leaders: cells(ROUNDS) };
    const work = async ({ barrier, written, leaders, me, form }) => {
      let stale = 0;
      for (let round = 0; round < leaders.length; round++) {
        written[me] = round + 1;
        if (await barrier[form]()) Atomics.add(leaders, round, 1);
        if (written.some((seen) => seen !== round + 1)) stale++;
        await barrier[form]();
      }
      return stale;
    };
    const threads = ['wait', 'wait', 'waitAsync'].map((form, me) => Thread.spawn(work, { ...data, me, form }));
    return { stale: Math.max(...(await joinAll(threads))), leaders: new Set(data.leaders) };
  }

  test('nobody passes early, and one caller gets true', async () => {
    expect(await meet(new Barrier(3))).toEqual({ stale: 0, leaders: new Set([1]) });
  });

  test('they do pass early with too few parties', async () => {
    expect((await meet(new Barrier(1))).stale).toBeGreaterThan(0);
  });

  test('each round takes exactly its parties, of more callers that keep giving up', async () => {
    const data = { barrier: new Barrier(2), tally: cells(2) };
    const work = async ({ barrier, tally, form }) => {
      for (let i = 0; Atomics.load(tally, 1) < 500; i++) {
        try {
          Atomics.add(tally, Number(await barrier[form]({ timeout: (i % 4) / 20 })), 1);
        } catch (error) {
          if (error.code !== 'ERR_TIMEOUT') throw error;
        }
      }
    };
    await joinAll(['wait', 'wait', 'wait', 'waitAsync'].map((form) => Thread.spawn(work, { ...data, form })));
    expect([data.tally[0], data.barrier.waiting]).toEqual([data.tally[1], 0]);
  });
});

test('the tasks of one thread meet each other, and those left over begin the next round', async () => {
  const barrier = new Barrier(3, { name: 'step' });
  const twin = Barrier.fromHandle(structuredClone(barrier.toHandle()));
  const calls = [barrier, twin, barrier, twin, barrier].map((each) => each.waitAsync());
  expect(await Promise.all(calls.slice(0, 3))).toEqual([false, false, true]);
  expect(inspect(twin)).toBe("Barrier { name: 'step', parties: 3, waiting: 2, closed: false }");
  expect(barrier.wait()).toBe(true);
  expect([await Promise.all(calls.slice(3)), barrier.waiting]).toEqual([[false, false], 0]);
});

test('an async caller counts while its thread blocks', async () => {
  const barrier = new Barrier(3);
  const calls = [barrier.waitAsync(), Thread.spawn((barrier) => barrier.wait(), barrier).joinAsync()];
  calls.push(barrier.wait());
  expect((await Promise.all(calls)).sort()).toEqual([false, false, true]);
});

describe('a caller that gives up no longer counts', () => {
  test.each([0, 5])('after a timeout of %d', async (timeout) => {
    const barrier = new Barrier(3);
    const patient = barrier.waitAsync();
    expect(thrown(() => barrier.wait({ timeout })).code).toBe('ERR_TIMEOUT');
    expect((await rejection(barrier.waitAsync({ timeout }))).code).toBe('ERR_TIMEOUT');
    expect(barrier.waiting).toBe(1);
    expect(await Promise.all([patient, barrier.waitAsync(), barrier.wait({ timeout })])).toEqual([false, false, true]);
  });

  test('from the moment of the abort, wherever it is in its queue', async () => {
    const barrier = new Barrier(4);
    const stop = new AbortController();
    const { signal } = stop;
    const calls = [{ signal }, {}, { signal }].map((options) => rejection(barrier.waitAsync(options)));
    stop.abort('enough');
    expect(barrier.waiting).toBe(1);
    expect([await calls[0], await calls[2]]).toEqual(['enough', 'enough']);
    expect([await rejection(barrier.waitAsync({ signal })), barrier.waiting]).toEqual(['enough', 1]);
    barrier.close();
  });

  test('unless its round was full by then', async () => {
    const barrier = new Barrier(3);
    const stop = new AbortController();
    const calls = [0, 1].map(() => barrier.waitAsync({ signal: stop.signal }));
    barrier.wait();
    const next = barrier.waitAsync();
    stop.abort();
    expect([await Promise.all(calls), barrier.waiting]).toEqual([[false, false], 1]);
    barrier.close();
    await rejection(next);
  });

  threadsOnly("even if it must park for the barrier's lock to leave", async () => {
    const [barrier, stop, held] = [new Barrier(2), new AbortController(), cells()];
    const call = rejection(barrier.waitAsync({ signal: stop.signal }));
    // No code of a user's runs under that lock, so this reaches in to stop a thread there.
    const holder = Thread.spawn(
      async ({ handle, held }) => {
        const [{ waits }, { RawMutex, Words }] = [
          await import('@heddle/native'),
          await import('@heddle/native/internal'),
        ];
        const lock = new RawMutex(new Words(new Int32Array(handle.buffer, handle.byteOffset)), { label: 'a barrier' });
        Atomics.store(held, 0, Number(lock.grab()));
        while (!waits().some(({ blocking }) => blocking)) Atomics.wait(held, 0, 1, 1);
        lock.release();
      },
      { handle: barrier.toHandle(), held },
    );
    await until(() => Atomics.load(held, 0));
    stop.abort('enough');
    expect([await call, barrier.waiting]).toEqual(['enough', 0]);
    await holder.joinAsync();
  });
});

describe('close', () => {
  test('ends the present waits and refuses later ones', async () => {
    const barrier = new Barrier(4, { name: 'step' });
    const thread = Thread.spawn((barrier) => barrier.wait(), barrier);
    const calls = [thread.joinAsync(), barrier.waitAsync(), barrier.waitAsync()].map(rejection);
    await parked(thread);
    barrier.close();
    barrier.close();
    const errors = await Promise.all([...calls, rejection(barrier.waitAsync()), thrown(() => barrier.wait())]);
    for (const { code, message } of errors)
      expect(`${code} ${message}`).toMatch(/^ERR_CLOSED Barrier "step" is closed/);
    expect(barrier.waiting).toBe(0);
  });

  test('spares the callers of a round that was full', async () => {
    const barrier = new Barrier(2);
    const first = barrier.waitAsync();
    await turn();
    barrier.wait();
    barrier.close();
    expect(await first).toBe(false);
  });
});

test.each([
  [undefined, TypeError],
  ['2', TypeError],
  ...[0, -1, 1.5, Number.NaN, Infinity, 2 ** 31].map((parties) => [parties, RangeError]),
])('%o parties are refused', (parties, Class) => {
  expect(() => new Barrier(parties)).toThrow(Class);
  expect(() => Barrier.named('bad', parties)).toThrow(Class);
});

test.each([
  [5, TypeError],
  [{ signal: {} }, TypeError],
  [{ timeout: -1 }, RangeError],
])('options of %o are refused before the caller counts', async (options, Class) => {
  const barrier = new Barrier(2 ** 31 - 1);
  expect(() => barrier.wait(options)).toThrow(Class);
  await expect(barrier.waitAsync(options)).rejects.toThrow(Class);
  expect(barrier.waiting).toBe(0);
});

threadsOnly('a name has one number of parties, in every thread', async () => {
  const first = Barrier.named('start', 2).waitAsync();
  const thread = Thread.spawn(async () => {
    const { Barrier } = await import('@heddle/barrier');
    try {
      return Barrier.named('start', 3);
    } catch (error) {
      return [String(error), Barrier.named('start', 2).wait()];
    }
  });
  expect(thread.join()).toEqual(['RangeError: parties must be 2, as when Barrier "start" was made, not 3', true]);
  expect(await first).toBe(false);
});
