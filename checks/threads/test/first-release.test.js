// Calls on shared objects that the first release took. Each still works, unless its result there was wrong.

import { rejection, thrown, turn } from '@heddle/check-support';
import { Cond } from '@heddle/cond';
import { Once } from '@heddle/once';
import { SharedQueue } from '@heddle/queue';
import { RecMutex } from '@heddle/recmutex';
import { describe, expect, test } from 'vitest';

describe("a RecMutex's chain", () => {
  test('may block or let go of the lock after a branch that is not async, without awaiting it', async () => {
    const rec = new RecMutex();
    const results = await rec.withLockAsync(() => {
      const branch = rec.withLockAsync(() => 'branch');
      rec.lockFull(rec.unlockFull());
      return Promise.all([branch, rec.withLock(() => 'blocking')]);
    });
    expect([results, rec.isLocked]).toEqual([['branch', 'blocking'], false]);
  });

  /** Calls `beside` while a branch is between reading a count and writing it back. */
  async function inTheMiddle(beside) {
    const rec = new RecMutex();
    const state = { count: 0 };
    const outcome = await rec.withLockAsync(async () => {
      const branch = rec.withLockAsync(async () => {
        const { count } = state;
        await turn();
        state.count = count + 1;
      });
      const outcome = await beside(rec, state);
      await branch;
      return outcome;
    });
    return [outcome, state.count, rec.isLocked];
  }

  test('may not enter in the middle of a branch, which lost one of two updates', async () => {
    const enter = (rec, state) => [thrown(() => rec.withLock(() => state.count++)).code, rec.tryLock()];
    expect(await inTheMiddle(enter)).toEqual([['ERR_DEADLOCK', null], 1, false]);
    const takeTurn = (rec, state) => rec.withLockAsync(() => state.count++);
    expect(await inTheMiddle(takeTurn)).toEqual([1, 2, false]);
  });

  test('may not let go in the middle of a branch, which let other threads in', async () => {
    const letGo = async (rec) => [
      thrown(() => rec.unlockFull()).code,
      (await rejection(new Cond().waitAsync(rec, { timeout: 0 }))).code,
      rec.isLocked,
    ];
    expect(await inTheMiddle(letGo)).toEqual([['ERR_NOT_OWNER', 'ERR_NOT_OWNER', true], 1, false]);
  });
});

test.each([
  ['a DOMException', new DOMException('stopped', 'AbortError')],
  ['an Event', new Event('ready')],
  ['a Response', new Response('body')],
])('a queue and a Once refuse %s, which arrived as an empty object', (_, part) => {
  const [queue, once] = [new SharedQueue(), new Once()];
  expect(() => queue.push({ part })).toThrow(/^value\.part is .* cannot be stored/);
  expect(() => once.call(() => ({ part }))).toThrow(/^value\.part is .* cannot be stored/);
  expect([queue.tryPop(), once.status]).toEqual([undefined, 'not-called']);
});
