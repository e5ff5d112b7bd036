import { Bytes } from '@heddle/bytes';
import { cells, joinAll, parked, rejection, thrown, turn, withoutSlices } from '@heddle/check-support';
import { Once } from '@heddle/once';
import { Thread } from '@heddle/thread';
import { expect, test } from 'vitest';

withoutSlices();

test('one of many racing callers, blocking and async, runs its function, and all get its value', async () => {
  const data = { onces: Array.from({ length: 100 }, () => new Once()), runs: cells(100) };
  const race = async ({ onces, runs, me }) => {
    const values = [];
    for (const [i, once] of onces.entries()) {
      const make = () => ({ me, run: Atomics.add(runs, i, 1), slept: Atomics.wait(runs, i, 1, 0.2) });
      values.push(await (me % 2 ? once.call(make) : once.callAsync(make)));
    }
    return values;
  };
  const results = await joinAll([0, 1, 2, 3].map((me) => Thread.spawn(race, { ...data, me })));
  expect([...data.runs]).toEqual(new Array(100).fill(1));
  expect(results).toEqual(new Array(4).fill(data.onces.map((once) => once.value)));
});

test('callers wait between enter and leave', async () => {
  const once = new Once();
  expect([once.status, once.enter(), once.status, once.value]).toEqual(['not-called', true, 'in-progress', undefined]);
  const waiter = Thread.spawn((once) => [once.enter(), once.value], once);
  const impatient = Thread.spawn((once) => once.call(() => 'mine', { timeout: 1 }), once);
  expect((await rejection(impatient.joinAsync())).code).toBe('ERR_TIMEOUT');
  await parked(waiter);
  const value = { text: Bytes.from('abc').share(), when: new Date(0), map: new Map([[1n, -0]]) };
  once.leave(value);
  expect(await waiter.joinAsync()).toEqual([false, value]);
  expect([once.status, once.enter(), thrown(() => once.leave()).code]).toEqual(['ready', false, 'ERR_NOT_OWNER']);
});

test('if the function throws, the next caller runs its own', async () => {
  const once = new Once();
  let waiter;
  const failed = once.callAsync(async () => {
    waiter = Thread.spawn((once) => once.call(() => 'second'), once);
    await parked(waiter);
    throw new Error('first');
  });
  await expect(failed).rejects.toThrow('first');
  expect([await waiter.joinAsync(), once.call(() => 'third')]).toEqual(['second', 'second']);
});

test('if its thread dies, the next caller runs its own', () => {
  const once = new Once();
  Thread.spawn((once) => once.enter(), once).join();
  expect([once.status, once.call(() => undefined), once.status]).toEqual(['not-called', undefined, 'ready']);
});

test("a thread's other async callers wait for its maker", async () => {
  const once = new Once();
  const calls = [1, 2, 3].map((id) => once.callAsync(() => turn().then(() => id)));
  expect(await Promise.all(calls)).toEqual([1, 1, 1]);
});

test('a blocking call from inside is a deadlock', () => {
  const once = new Once({ name: 'config' });
  const error = thrown(() => once.call(() => once.call(() => 1)));
  expect([error.code, once.status]).toEqual(['ERR_DEADLOCK', 'not-called']);
  expect(error.message).toContain('Once "config"');
});

test('a value that cannot be stored is refused, and nothing is lost', () => {
  const once = new Once();
  expect(() => once.call(() => ({ make() {} }))).toThrow(/^value\.make is a function/);
  expect(() => once.call(() => new SharedArrayBuffer(4))).toThrow(/shared memory/);
  expect(() => once.call(async () => 1)).toThrow(/callAsync/);
  expect(once.enter()).toBe(true);
  expect(() => once.leave('x'.repeat(65_536))).toThrow(RangeError);
  once.leave('x'.repeat(65_000));
  expect(once.value).toHaveLength(65_000);
});
