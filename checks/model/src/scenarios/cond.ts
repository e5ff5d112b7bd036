import { Cond } from '@heddle/cond';
import { Mutex } from '@heddle/mutex';
import { abortAfter, after, Cell, inTurn, together, write } from './actions.ts';
import { type Scenario, sharing } from './scenario.ts';

const share = () => ({ lock: new Mutex(), filled: new Cond(), items: new Cell() });
type Shared = ReturnType<typeof share>;
type Main = (shared: Shared) => unknown;
const scenario = sharing(share);

function change(items: Cell, by: number): void {
  write();
  items.add(by);
}

const signals: Main = ({ lock, filled, items }) =>
  lock.withLock(() => {
    change(items, 1);
    filled.signal();
  });
const signalsUnlocked: Main = ({ lock, filled, items }) => {
  lock.withLock(() => change(items, 1));
  filled.signal();
};
const broadcasts: Main = ({ lock, filled, items }) => {
  lock.withLock(() => change(items, 2));
  filled.broadcast();
};

const takes: Main = ({ lock, filled, items }) =>
  lock.withLock(() => {
    filled.waitFor(lock, () => items.value > 0);
    change(items, -1);
  });
const takesAsync: Main = ({ lock, filled, items }) =>
  lock.withLockAsync(async () => {
    await filled.waitForAsync(lock, () => items.value > 0);
    change(items, -1);
  });

/** Waits once and takes nothing. It passes on a signal that it was told of, so one that it swallows is a hang. */
const peeks: Main = ({ lock, filled }) => lock.withLock(() => passOn(filled, filled.wait(lock, { timeout: 2 })));
const peeksAsync: Main = ({ lock, filled }) =>
  lock.withLockAsync(async () => passOn(filled, await filled.waitAsync(lock, { timeout: 2 })));

function passOn(filled: Cond, woken: boolean): string | undefined {
  write();
  if (woken) filled.signal();
  return woken ? undefined : 'timed out';
}

const aborts: Main = ({ lock, filled }) =>
  lock.withLockAsync(async () => {
    try {
      await filled.waitForAsync(lock, () => false, { signal: abortAfter(2) });
    } finally {
      write();
    }
  });

/** Blocks on the Cond while a task of its own waits there, and so cannot use a signal. */
const blocksElsewhere: Main = async ({ lock, filled, items }) => {
  await lock.lockAsync();
  const pending = filled.waitAsync(lock, { timeout: 9 });
  takes({ lock, filled, items });
  await pending;
  lock.unlock();
};

const timeouts = { outcomes: ['done', 'timed out'] };
const died = ['ERR_OWNER_DIED'];

export const cond: Record<string, Scenario> = {
  'a signal under the lock': scenario(3, [takes, signals]),
  'a signal after the unlock': scenario(3, [takes, signalsUnlocked], { spins: 1 }),
  'two signals, two waiters': scenario(2, [takes, takes, inTurn(signalsUnlocked, signals)]),
  'a broadcast': scenario(2, [takes, takes, broadcasts]),
  'a timeout swallows no signal': scenario(1, [peeks, takes, after(2, signals)], timeouts),
  'an async waiter': scenario(3, [takesAsync, signalsUnlocked]),
  'async and blocking': scenario(1, [takesAsync, takes, inTurn(signals, signalsUnlocked)]),
  'two tasks, two signals': scenario(2, [together(takesAsync, takesAsync), inTurn(signals, signalsUnlocked)]),
  'two tasks, a broadcast': scenario(2, [together(takesAsync, takesAsync), broadcasts]),
  'an async timeout swallows no signal': scenario(2, [together(peeksAsync, takesAsync), after(2, signals)], timeouts),
  'an abort swallows no signal': scenario(1, [aborts, takes, after(2, signals)], { outcomes: ['done', 'aborted'] }),
  'blocking while its own task waits': scenario(2, [blocksElsewhere, signalsUnlocked]),
  'a killed waiter takes no signal along': scenario(1, [peeks, takes, signals], {
    ...timeouts,
    mortal: [0],
    afterKill: died,
  }),
  'a killed signaller': scenario(1, [takes, signals, after(1, signals)], { mortal: [1], afterKill: died }),
  'a killed signaller, async': scenario(1, [takesAsync, signals, after(1, signals)], { mortal: [1], afterKill: died }),
};
