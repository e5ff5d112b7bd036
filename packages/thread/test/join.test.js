import { cells, joinAll, parked, raise, rejection, thrown, until, withoutSlices } from '@heddle/check-support';
import { Thread } from '@heddle/thread';
import { describe, expect, test } from 'vitest';

const failure = (entry, data) => thrown(() => Thread.spawn(entry, data).join());
const gated = (gate, options) => Thread.spawn((gate) => Atomics.wait(gate, 0, 0) && { done: true }, gate, options);

describe('with slices off', () => {
  withoutSlices();

  test('any thread can join, in either form, again and again', async () => {
    const gate = cells();
    const thread = gated(gate);
    const joiners = [Thread.spawn((other) => other.join(), thread), Thread.spawn((other) => other.joinAsync(), thread)];
    await parked(joiners[0]);
    expect(thread.state).toBe('running');
    raise(gate);
    expect([thread.join(), ...(await joinAll([thread, ...joiners]))]).toEqual(new Array(4).fill({ done: true }));
    expect(thread.state).toBe('finished');
  });

  test('a join that gives up leaves the thread running', async () => {
    const gate = cells();
    const thread = gated(gate, { name: 'slow' });
    expect(thrown(() => thread.join({ timeout: 1 })).message).toMatch(/Timed out.*thread \d+ "slow"/);
    expect((await rejection(thread.joinAsync({ timeout: 0 }))).code).toBe('ERR_TIMEOUT');
    expect(await rejection(thread.joinAsync({ signal: AbortSignal.abort('enough') }))).toBe('enough');
    raise(gate);
    expect(thread.join()).toEqual({ done: true });
  });

  test('every joiner gets what was thrown, whole', () => {
    const thread = Thread.spawn(() => {
      const cause = new TypeError('inner');
      throw Object.assign(new RangeError('outer', { cause }), { name: 'Custom', code: 'E_X', retry() {} });
    });
    for (const error of [thrown(() => thread.join()), failure((other) => other.join(), thread)]) {
      expect([error.constructor, error.name, error.message, error.code]).toEqual([
        RangeError,
        'Custom',
        'outer',
        'E_X',
      ]);
      expect([error.cause.constructor, error.retry]).toEqual([TypeError, '[a function]']);
      expect(error.stack).toContain('join.test.js');
    }
    expect(thread.state).toBe('failed');
  });

  test('whatever is thrown, wherever, fails the thread', () => {
    expect(failure(() => Promise.reject('plain'))).toBe('plain');
    expect(failure(() => new Promise(() => setTimeout(() => JSON.parse('{'))))).toBeInstanceOf(SyntaxError);
    expect(failure(() => new Promise(() => Promise.reject(new Error('stray')))).message).toBe('stray');
    expect(failure(() => Promise.reject(new Proxy({ a: 1 }, {}))).message).toMatch(/cannot cross.*a: 1/);
    expect(failure(() => ({ later() {} })).message).toMatch(/^result\.later is a function/);
  });

  test('a thread ends when its function returns, whatever it leaves running', () => {
    expect(Thread.spawn(() => Boolean(setInterval(() => {}, 1000))).join()).toBe(true);
  });

  test('a large result reaches the spawner alone', () => {
    const [fits, large] = [250_000, 300_000].map((length) => Thread.spawn((length) => 'x'.repeat(length), length));
    expect([Thread.spawn((other) => other.join().length, fits).join(), large.join().length]).toEqual([
      250_000, 300_000,
    ]);
    expect(failure((other) => other.join(), large).message).toMatch(/more than 256 KiB/);
  });

  test('joining oneself is a deadlock at once', () => {
    expect(thrown(() => Thread.self().join()).code).toBe('ERR_DEADLOCK');
    expect(failure(async () => (await import('@heddle/thread')).Thread.self().join()).code).toBe('ERR_DEADLOCK');
  });

  test('Thread.exit cannot be caught, and skips finally', () => {
    const ran = cells();
    const entry = async (ran) => {
      const { Thread } = await import('@heddle/thread');
      try {
        Thread.exit('early');
      } catch {
        ran[0] += 1;
      } finally {
        ran[0] += 2;
      }
    };
    expect([Thread.spawn(entry, ran).join(), ran[0]]).toEqual(['early', 0]);
    expect(() => Thread.exit(1)).toThrow(TypeError);
  });
});

test('a blocked join hears of process.exit, and of a promise that can never settle', () => {
  const errors = [failure(() => process.exit(3)), failure(() => new Promise(() => {}))];
  expect(errors.map(({ code }) => code)).toEqual(['ERR_THREAD_DIED', 'ERR_THREAD_DIED']);
  expect(errors[0].message).toContain('process.exit(3)');
  expect(errors[1].message).toContain('can never settle');
});

test('terminate starts at once: on a thread that is starting, spinning or parked', async () => {
  const started = cells();
  const starting = Thread.spawn(() => new Promise(() => setInterval(() => {}, 1000)));
  void starting.terminate();
  const spinning = Thread.spawn((started) => {
    for (;;) Atomics.store(started, 0, 1);
  }, started);
  const sleeping = Thread.spawn(async () => (await import('@heddle/thread')).Thread.sleep(Infinity));
  await Promise.all([until(() => Atomics.load(started, 0)), parked(sleeping)]);
  for (const thread of [starting, spinning, sleeping]) {
    void thread.terminate();
    expect(thrown(() => thread.join()).message).toContain('it was terminated');
    expect(thread.state).toBe('failed');
  }
});

test('terminate leaves a result alone, and is for the spawner only', async () => {
  const thread = Thread.spawn(() => 1);
  thread.join();
  await thread.terminate();
  expect(thread.join()).toBe(1);
  expect(failure((other) => other.terminate(), thread).code).toBe('ERR_NOT_OWNER');
  expect(failure((other) => other.detach(), thread).code).toBe('ERR_NOT_OWNER');
});

test("a thread's end terminates the threads that it spawned", () => {
  const parent = Thread.spawn(async () => {
    const { Thread } = await import('@heddle/thread');
    return Thread.spawn(() => {
      for (;;);
    });
  });
  expect(thrown(() => parent.join().join()).code).toBe('ERR_THREAD_DIED');
});

test('a result that only the spawner can have reaches each of its objects, whenever that was made', () => {
  const [first, second] = [0, 1].map(() => Thread.spawn(() => 'x'.repeat(300_000)));
  const early = Thread.fromHandle(first.toHandle());
  const lengths = [first, second, early].map((thread) => thread.join().length);
  expect([...lengths, Thread.fromHandle(second.toHandle()).join().length]).toEqual(Array(4).fill(300_000));
});
