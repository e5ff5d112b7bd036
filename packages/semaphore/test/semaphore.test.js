import { inspect } from 'node:util';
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
import { Semaphore } from '@heddle/semaphore';
import { Thread } from '@heddle/thread';
import { describe, expect, test } from 'vitest';

withoutSlices();

describe('the permits in use', () => {
  /** Four threads take one to three permits at a time. Gives the most that were in use at once. */
  async function peak(semaphore) {
    const data = { semaphore, inUse: cells(), ready: cells() };
    const work = async ({ semaphore, inUse, ready, form }) => {
      const { Thread } = await import('@heddle/thread');
      for (Atomics.add(ready, 0, 1); Atomics.load(ready, 0) < 4; ) Thread.sleep(1);
      let most = 0;
      for (let round = 0; round < 1500; round++) {
        const permits = 1 + (round % 3);
        const permit = await semaphore[form]({ permits });
        if (!permit) continue;
        most = Math.max(most, Atomics.add(inUse, 0, permits) + permits);
        if (round % 64 === 2) Thread.sleep(1);
        Atomics.sub(inUse, 0, permits);
        permit.release();
      }
      return most;
    };
    const forms = ['acquire', 'acquire', 'acquireAsync', 'tryAcquire'];
    return Math.max(...(await joinAll(forms.map((form) => Thread.spawn(work, { ...data, form })))));
  }

  test('never pass the total, and all come back', async () => {
    const semaphore = new Semaphore(3);
    expect([await peak(semaphore), semaphore.available]).toEqual([3, 3]);
  });

  test('pass it where there are more', async () => expect(await peak(new Semaphore(12))).toBeGreaterThan(3));
});

test('available follows what is taken and given back, through any object for the semaphore', () => {
  const semaphore = new Semaphore(5, { name: 'disks' });
  const twin = Semaphore.fromHandle(structuredClone(semaphore.toHandle()));
  const [one, three] = [semaphore.acquire(), twin.tryAcquire({ permits: 3 })];
  expect(inspect(twin)).toBe("Semaphore { name: 'disks', permits: 5, available: 1 }");
  expect(inspect(one)).toBe('Permit <Semaphore "disks">');
  expect(semaphore.tryAcquire({ permits: 2 })).toBeNull();
  one.release();
  expect(semaphore.available).toBe(2);
  three.release();
  expect(twin.available).toBe(5);
});

test('a second release is refused and changes nothing, but disposing is not', () => {
  const semaphore = new Semaphore(2);
  const permit = semaphore.acquire();
  semaphore.acquire();
  permit.release();
  expect(thrown(() => permit.release()).code).toBe('ERR_NOT_OWNER');
  permit[Symbol.dispose]();
  expect(semaphore.available).toBe(1);
  semaphore.acquire()[Symbol.dispose]();
  expect(semaphore.available).toBe(1);
});

test('the scoped forms hold the permits for as long as fn runs, however it ends', async () => {
  const semaphore = new Semaphore(3);
  const fail = () => {
    throw 'failed';
  };
  expect(semaphore.withPermit(() => semaphore.available, { permits: 2 })).toBe(1);
  expect(await semaphore.withPermitAsync(() => turn().then(() => semaphore.available))).toBe(2);
  expect(thrown(() => semaphore.withPermit(fail))).toBe('failed');
  expect(await rejection(semaphore.withPermitAsync(async () => fail()))).toBe('failed');
  expect(() => semaphore.withPermit(async () => {})).toThrow(/Use withPermitAsync/);
  expect(semaphore.available).toBe(3);
});

describe('bad arguments', () => {
  test.each([
    [undefined, TypeError],
    ['2', TypeError],
    [{ permits: 2 }, TypeError],
    ...[0, -1, 1.5, Number.NaN, Infinity, 2 ** 31].map((permits) => [permits, RangeError]),
  ])('a total of %o', (permits, Class) => {
    expect(() => new Semaphore(permits)).toThrow(Class);
    expect(() => Semaphore.named('bad', permits)).toThrow(Class);
  });

  test.each([
    [2, TypeError],
    [null, TypeError],
    [{ permits: '1' }, TypeError],
    [{ signal: {} }, TypeError],
    [{ timeout: -1 }, RangeError],
    ...[0, -1, 0.5, Number.NaN, 3].map((permits) => [{ permits }, RangeError]),
  ])('options of %o', async (options, Class) => {
    const semaphore = new Semaphore(2);
    expect(() => semaphore.acquire(options)).toThrow(Class);
    if (!options?.timeout) expect(() => semaphore.tryAcquire(options)).toThrow(Class);
    expect(() => semaphore.withPermit(() => {}, options)).toThrow(Class);
    await expect(semaphore.acquireAsync(options)).rejects.toThrow(Class);
    await expect(semaphore.withPermitAsync(() => {}, options)).rejects.toThrow(Class);
    expect(semaphore.available).toBe(2);
  });

  test('no function', async () => {
    expect(() => new Semaphore(1).withPermit()).toThrow(TypeError);
    await expect(new Semaphore(1).withPermitAsync()).rejects.toThrow(TypeError);
  });
});

test('the largest total can be taken to the last permit', () => {
  const semaphore = new Semaphore(2 ** 31 - 1);
  semaphore.acquire({ permits: 2 ** 31 - 2 });
  expect([semaphore.tryAcquire({ permits: 2 }), semaphore.available]).toEqual([null, 1]);
  semaphore.acquire();
  expect(semaphore.available).toBe(0);
});

threadsOnly('a name has one total, in every thread', () => {
  Semaphore.named('uploads', 3).acquire();
  const seen = Thread.spawn(async () => {
    const { Semaphore } = await import('@heddle/semaphore');
    try {
      return Semaphore.named('uploads', 4);
    } catch (error) {
      return [String(error), Semaphore.named('uploads', 3).available];
    }
  });
  expect(seen.join()).toEqual(['RangeError: permits must be 3, as when Semaphore "uploads" was made, not 4', 2]);
});

test("a blocking call for this thread's own permits is refused at once", () => {
  const semaphore = new Semaphore(3);
  semaphore.acquire({ permits: 2 });
  const { code, message } = thrown(() => semaphore.acquire({ permits: 2 }));
  expect([code, semaphore.available]).toEqual(['ERR_DEADLOCK', 1]);
  expect(message).toMatch(/holds 2 of its 3 itself.*acquireAsync/);
});

test.each(['acquire', 'acquireAsync'])('%s that times out names the holder, and keeps nothing', (form) => {
  const semaphore = new Semaphore(2);
  semaphore.acquire();
  const giveUp = async ({ semaphore, form }) => {
    const messages = [];
    for (const timeout of [0, 20]) {
      await (async () => semaphore[form]({ permits: 2, timeout }))().catch((error) => messages.push(error.message));
    }
    return messages;
  };
  const message = expect.stringMatching(/^Timed out.*held up by the main thread/);
  expect(Thread.spawn(giveUp, { semaphore, form }).join()).toEqual([message, message]);
  expect(semaphore.tryAcquire()).not.toBeNull();
});

describe("one thread's async callers", () => {
  test('are served in order, whatever they ask for, and a try does not pass them', async () => {
    const semaphore = new Semaphore(3);
    const first = semaphore.acquire();
    const order = [];
    const tasks = [3, 1, 2, 1].map((permits, i) => semaphore.withPermitAsync(() => order.push(i), { permits }));
    await turn();
    expect([order, semaphore.tryAcquire()]).toEqual([[], null]);
    first.release();
    await Promise.all(tasks);
    expect(order).toEqual([0, 1, 2, 3]);
  });

  test('run as many at once as there are permits', async () => {
    const semaphore = new Semaphore(4);
    let [running, most] = [0, 0];
    const task = async () => {
      most = Math.max(most, ++running);
      await turn();
      running--;
    };
    await Promise.all(Array.from({ length: 2000 }, () => semaphore.withPermitAsync(task)));
    expect([most, semaphore.available]).toEqual([4, 4]);
  });

  test('go on when the one ahead of them is aborted', async () => {
    const semaphore = new Semaphore(2);
    const stop = new AbortController();
    semaphore.acquire();
    const large = rejection(semaphore.acquireAsync({ permits: 2, signal: stop.signal }));
    const small = semaphore.acquireAsync();
    stop.abort('enough');
    expect(await large).toBe('enough');
    (await small).release();
    expect(await rejection(semaphore.acquireAsync({ signal: stop.signal }))).toBe('enough');
    expect(semaphore.available).toBe(1);
  });
});

describe('a large request', () => {
  test.each(['withPermit', 'withPermitAsync'])('by %s gets in among small ones that overlap', async (form) => {
    const data = { semaphore: new Semaphore(3), stop: cells(), started: cells() };
    const small = ({ semaphore, stop, started }) => {
      Atomics.add(started, 0, 1);
      while (!Atomics.load(stop, 0)) semaphore.withPermit(() => Atomics.wait(stop, 0, 0, 5));
    };
    const threads = [0, 1, 2].map(() => Thread.spawn(small, data));
    await until(() => Atomics.load(data.started, 0) === 3);
    for (let round = 0; round < 5; round++) {
      expect(await data.semaphore[form](() => data.semaphore.available, { permits: 3 })).toBe(0);
    }
    raise(data.stop);
    await joinAll(threads);
  });

  test('has free permits kept for it, except from a blocking call of a thread that it waits for', async () => {
    const semaphore = new Semaphore(3);
    const first = semaphore.acquire();
    const large = Thread.spawn((semaphore) => semaphore.withPermit(() => 'all', { permits: 3 }), semaphore);
    await parked(large);
    await until(() => isKept(semaphore));
    expect(semaphore.available).toBe(2);
    expect((await rejection(semaphore.acquireAsync({ timeout: 20 }))).code).toBe('ERR_TIMEOUT');
    semaphore.acquire().release();
    first.release();
    expect(await large.joinAsync()).toBe('all');
  });

  test('in a thread that is busy loses its turn', async () => {
    const data = { semaphore: new Semaphore(2), busy: cells(), free: cells() };
    const first = data.semaphore.acquire();
    const large = Thread.spawn(async ({ semaphore, busy, free }) => {
      const pending = semaphore.withPermitAsync(() => 'all', { permits: 2 });
      while (!Atomics.load(busy, 0)) await new Promise((resolve) => setTimeout(resolve, 1));
      Atomics.store(busy, 0, 2);
      Atomics.wait(free, 0, 0);
      return pending;
    }, data);
    await until(() => isKept(data.semaphore));
    raise(data.busy);
    await until(() => Atomics.load(data.busy, 0) === 2);
    first.release();
    data.semaphore.acquire().release();
    raise(data.free);
    expect(await large.joinAsync()).toBe('all');
  });

  function isKept(semaphore) {
    const permit = semaphore.tryAcquire();
    permit?.release();
    return permit === null;
  }
});
