import { describe, expect } from 'vitest';
import { marked, test } from './support/test.js';

test('a wait on an opened object does not count towards "every thread is waiting"', async ({
  start,
  directory,
  skip,
}) => {
  const [waiter, control] = [start(), start()];
  skip(await control.run(() => 'bun' in process.versions), 'only on Node does Heddle ever give that verdict');
  const popped = waiter.run(({ open, Thread, SharedQueue, mark }) => {
    const inner = new SharedQueue();
    Thread.spawn(({ inner, outer }) => inner.push(outer.pop()), { inner, outer: open('SharedQueue', 'it') });
    mark('waiting');
    return [inner.pop(), open('SharedQueue', 'it').pop()];
  });
  await marked(directory, 'waiting');
  // Each verdict on an ordinary queue shows that there has been time for one on the opened queue.
  for (const value of ['for the thread', 'for the main thread']) {
    for (let i = 0; i < 2; i++) {
      await expect(control.run(({ SharedQueue }) => new SharedQueue().pop())).rejects.toThrow(
        'every thread is waiting',
      );
    }
    await control.run(({ open }, value) => open('SharedQueue', 'it').push(value), value);
  }
  expect(await popped).toEqual(['for the thread', 'for the main thread']);
});

test.for(['opened', 'ordinary'])(
  'a cycle of an opened lock and an %s one within a process is a deadlock',
  async (second, { start }) => {
    const cycle = async ({ open, Mutex, Barrier, Thread }, second) => {
      const locks = [open('Mutex', 'a'), second === 'opened' ? open('Mutex', 'b') : new Mutex({ name: 'b' })];
      const cross = ({ locks, both }) => locks[0].withLock(() => [both.wait(), locks[1].withLock(() => {})]);
      const both = new Barrier(2);
      const threads = [locks, locks.toReversed()].map((locks) => Thread.spawn(cross, { locks, both }));
      const outcomes = await Promise.allSettled(threads.map((thread) => thread.joinAsync()));
      throw outcomes.find(({ reason }) => reason).reason;
    };
    await expect(start().run(cycle, second)).rejects.toMatchObject({
      code: 'ERR_DEADLOCK',
      message: expect.stringMatching(/^(?=.*Mutex "a")(?=.*Mutex "b")/s),
    });
  },
);

/** For each class: what one process does first, the blocking and the async wait of another, and what ends that wait. */
const WAITS = {
  Mutex: [(it) => it.lock(), 'withLock', (it) => it.unlock()],
  RecMutex: [(it) => it.lock(), 'withLock', (it) => it.unlock()],
  RWLock: [(it) => it.writeLock(), 'withReadLock', (it) => it.writeUnlock()],
  Semaphore: [(it) => it.acquire({ permits: 2 }), 'withPermit', (_, permit) => permit.release()],
  Once: [(it) => it.enter(), 'call', (it) => it.leave()],
  Barrier: [() => {}, 'wait', (it) => it.wait()],
  SharedQueue: [() => {}, 'pop', (it) => it.push(1)],
};

describe.for(Object.entries(WAITS))('with no timer to fall back on, a %s', ([kind, [first, method, last]]) => {
  const step = ({ open, kept }, kind, source) => {
    kept.held = new Function(`return ${source}`)()(open(kind, 'it'), kept.held);
  };

  /** Starts a wait in a thread, or else an async one, and returns once it has parked. */
  async function wait({ open, internal: { testing }, Thread, until, waits, kept }, kind, method, options) {
    testing.switchOff(testing.NO_SLICES);
    const call = ({ it, method, options }) =>
      /^(wait|pop)/.test(method) ? it[method](options) : it[method](() => 1, options);
    const data = { it: open(kind, 'it'), method, options };
    kept.call = method.endsWith('Async') ? call(data) : Thread.spawn(call, data).joinAsync();
    if (options) return kept.call.catch((error) => error.code);
    await until(() => waits().length > 0);
  }

  test.for([
    ['an async waiter', `${method}Async`],
    ['a blocking waiter', method],
  ])('wakes %s in another process, past one that has given up', async ([, form], { start }) => {
    const [holder, quitter, waiter] = [start(), start(), start()];
    await holder.run(step, kind, String(first));
    // The addon's thread sleeps on for the quitter, first in the kernel's queue.
    expect(await quitter.run(wait, kind, `${method}Async`, { timeout: 20 })).toBe('ERR_TIMEOUT');
    await waiter.run(wait, kind, form);
    await holder.run(step, kind, String(last));
    await waiter.run(({ kept }) => kept.call);
  });
});

test('workers are terminated with async waits pending, and leave no thread and no waiter behind', async ({ start }) => {
  const actor = start();
  const counts = await actor.run(async ({ open, inThread, fs }) => {
    const [mutex, queue, barrier] = [open('Mutex', 'it'), open('SharedQueue', 'it'), open('Barrier', 'it')];
    const counts = [];
    mutex.lock();
    for (let round = 0; round < 6; round++) {
      const thread = inThread(async ({ open }) => {
        const calls = [
          open('Mutex', 'it').lockAsync(),
          open('SharedQueue', 'it').popAsync(),
          open('Barrier', 'it').waitAsync(),
        ];
        await new Promise((resolve) => setTimeout(resolve, 5));
        open('SharedQueue', 'ready').push(1);
        await Promise.all(calls);
      });
      open('SharedQueue', 'ready').pop();
      await thread.terminate();
      counts.push(process.platform === 'linux' ? fs.readdirSync('/proc/self/task').length : 0);
    }
    mutex.unlock();
    queue.push('job');
    return [counts.at(-1) - counts[0], mutex.withLock(() => queue.pop()), barrier.waiting];
  });
  // A round starts three of the addon's threads. The kernel may still list those of the last round.
  expect(counts[0]).toBeLessThanOrEqual(4);
  expect(counts.slice(1)).toEqual(['job', 0]);
});

test('a pending async wait keeps its process alive, and one that has ended does not', async ({ start, directory }) => {
  const [waiter, pusher] = [start(), start()];
  waiter.begin(async ({ open, mark }) => {
    process.removeAllListeners('message').removeAllListeners('disconnect');
    await open('SharedQueue', 'never')
      .popAsync({ timeout: 20 })
      .catch(() => mark('waiting'));
    process.exitCode = await open('SharedQueue', 'it').popAsync();
  });
  await marked(directory, 'waiting');
  await pusher.run(({ open }) => open('SharedQueue', 'it').push(7));
  expect(await waiter.ended).toBe(7);
});
