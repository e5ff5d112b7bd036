import { cells, runProgram, thrown } from '@heddle/check-support';
import { Private, Thread } from '@heddle/thread';
import { expect, test } from 'vitest';

test('init runs at the first get; replace destroys the old value, and set does not', () => {
  const destroyed = [];
  let made = 0;
  const slot = new Private({ init: () => `made ${++made}`, destroy: (value) => destroyed.push(value) });
  expect([made, slot.get(), slot.get()]).toEqual([0, 'made 1', 'made 1']);
  slot.set('a');
  slot.replace('b');
  slot.replace('b');
  slot.replace(undefined);
  expect([destroyed, slot.get(), new Private().get()]).toEqual([['a', 'b'], undefined, undefined]);
  expect(() => new Private({ destroy: 1 })).toThrow(TypeError);
  expect(() => Thread.spawn(() => {}, { slot })).toThrow(/^data\.slot is .*Private/);
});

test.each(['return', 'throw', 'Thread.exit', 'process.exit'])(
  'destructors have run when join comes back, after %s',
  (ending) => {
    const order = cells();
    const entry = async ({ order, ending }) => {
      const { Private, Thread } = await import('@heddle/thread');
      for (const digit of [1, 2])
        new Private({ destroy: (value) => Atomics.store(order, 0, order[0] * 10 + value) }).set(digit);
      if (ending === 'throw') throw new Error('failed');
      if (ending === 'Thread.exit') Thread.exit();
      if (ending === 'process.exit') process.exit();
    };
    thrown(() => Thread.spawn(entry, { order, ending }).join());
    expect(order[0]).toBe(21);
  },
);

test('a destructor that throws fails the thread, and the others still run', () => {
  const ran = cells();
  const entry = async (ran) => {
    const { Private } = await import('@heddle/thread');
    new Private({ destroy: () => ran[0]++ }).set(1);
    new Private({ destroy: () => JSON.parse('{') }).set(1);
  };
  expect(thrown(() => Thread.spawn(entry, ran).join())).toBeInstanceOf(SyntaxError);
  expect(ran[0]).toBe(1);
});

test('the main thread runs its destructors at exit', () => {
  expect(
    runProgram(`import { Private } from '@heddle/thread'; new Private({ destroy: console.log }).set('bye');`).stdout,
  ).toBe('bye\n');
});
