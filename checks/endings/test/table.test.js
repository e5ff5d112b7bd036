import { isLinux, sample } from '@heddle/check-support';
import { Mutex } from '@heddle/mutex';
import { backend, monotonicTime } from '@heddle/native';
import { testing } from '@heddle/native/internal';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { startHolder } from './support/holder.js';
import { answerOf, PATIENCE, stallUntil } from './support/patience.js';
import { runProgram, WITH_BAD_START } from './support/program.js';
import { cells, isEarly, isUnrooted } from './support/table.js';
import { Witness } from './support/witness.js';

/** The holder is gone before such a wait begins, and it spans two slices. */
const IN_VAIN = 250;

const witness = new Witness();
afterAll(() => witness.stop());
afterEach(() => testing.switchOff(0));

/** Each ends the holder with its parent, this thread, in one state, and gives what a waiter is told. */
const PARENTS = {
  async free(holder, mutex) {
    await witness.park('Mutex', mutex.toHandle());
    holder.end();
    return witness.answer();
  },
  waiting(holder, mutex, seen) {
    holder.end();
    if (!seen) stallUntil(holder.isGone);
    const deadline = monotonicTime() + PATIENCE;
    const answer = answerOf(() => mutex.lock({ timeout: seen ? PATIENCE : IN_VAIN }));
    // A wait looks once more as it times out, which must not pass for having noticed.
    return monotonicTime() < deadline ? answer : 'too late';
  },
  async stalled(holder, mutex, seen) {
    if (seen) await witness.park('Mutex', mutex.toHandle());
    holder.end();
    if (!seen) {
      stallUntil(holder.isGone);
      witness.ask('Mutex', mutex.toHandle(), 'wait', IN_VAIN);
    }
    return witness.stallForAnswer();
  },
};

describe.each(
  sample(
    cells((cell) => !isUnrooted(cell) && !isEarly(cell)),
    7,
  ),
)('$column: $who, $ending', (cell) => {
  for (const [parent, endHolder] of Object.entries(PARENTS)) {
    const seen = cell.seenWhen.includes(parent);
    test(`is ${seen ? 'seen' : 'unseen'} with the parent ${parent}`, async () => {
      testing.switchOff(cell.nets);
      const mutex = new Mutex();
      const holder = await startHolder(cell.who, 'Mutex', mutex.toHandle(), cell.ending.replace(/^its parent /, ''));
      const answer = await endHolder(holder, mutex, seen);
      await holder.stop();
      expect(answer).toBe(seen ? 'ERR_OWNER_DIED' : 'ERR_TIMEOUT');
      await expect(mutex.lockAsync({ timeout: PATIENCE })).rejects.toMatchObject({ code: 'ERR_OWNER_DIED' });
    });
  }
});

describe.each(sample(cells(isEarly), 3))('$column: $who, $ending', ({ ending, nets, seenWhen }) => {
  for (const parent of Object.keys(PARENTS)) {
    const seen = seenWhen.includes(parent);
    test(`is ${seen ? 'seen' : 'unseen'} with the parent ${parent}`, async () => {
      const timeout = seen ? PATIENCE : IN_VAIN;
      expect(await runProgram('bad-start', { ending, nets, parent, timeout }, WITH_BAD_START)).toEqual({
        answer: seen ? 'ERR_THREAD_DIED' : 'ERR_TIMEOUT',
        afterwards: 'ERR_THREAD_DIED',
        ran: false,
      });
    });
  }
});

test('a thread that has been given up with its spawner never starts after all', async () => {
  expect(await runProgram('orphan', null, WITH_BAD_START)).toEqual({ answer: 'ERR_THREAD_DIED', ran: false });
});

// The hardest state of the parent for an end that is seen, and the easiest for one that is not.
test.each(sample(cells(isUnrooted), 3))(
  '$column: unrooted worker, $ending, is seen $word',
  async ({ ending, nets, word }) => {
    const seen = { always: true, never: false }[word];
    const answer = await runProgram('unrooted', { ending, nets, stall: seen, timeout: seen ? PATIENCE : IN_VAIN });
    expect(answer).toBe(seen ? 'ERR_OWNER_DIED' : 'ERR_TIMEOUT');
  },
);

test('an unrooted worker sees the end of its own child, and a main thread that came late sees its end', async () => {
  expect(await runProgram('late-import')).toEqual({
    named: 'ERR_NOT_SHARED',
    ownChild: 'ERR_OWNER_DIED',
    alive: null,
    // Only the addon or /proc tells of a thread that has another table.
    dead: isLinux || backend === 'futex' ? 'ERR_OWNER_DIED' : null,
  });
});
