import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { isWindows, rejection } from '@heddle/check-support';
import { describe, expect, onTestFinished } from 'vitest';
import { marked, test, unshare } from './support/test.js';

/** Takes one of everything, and stays inside a transaction until the queue "end" has an exit code. */
function holdAll({ open, mark }) {
  open('Mutex', 'it').lock();
  open('RecMutex', 'it').lockFull(3);
  open('RWLock', 'written').writeLock();
  open('RWLock', 'read').readLock();
  open('Semaphore', 'it').acquire({ permits: 2 });
  open('Once', 'it').enter();
  open('SharedQueue', 'it').push('job');
  const map = open('SharedMap', 'it').set('key', 'old');
  map.transaction(() => {
    map.set('key', 'draft');
    mark('holding');
    process.exit(open('SharedQueue', 'end').pop());
  });
}

/** Returns once it is waiting for all that `holdAll` holds. */
function awaitAll({ open, kept }) {
  const [map, queue] = [open('SharedMap', 'it'), open('SharedQueue', 'it')];
  const calls = [
    open('Mutex', 'it').lockAsync(),
    open('RecMutex', 'it').withLockAsync(() => {}),
    open('RWLock', 'written').readLockAsync(),
    open('RWLock', 'read').withWriteLockAsync(() => 'written'),
    open('Semaphore', 'it').withPermitAsync(() => 'permitted', { permits: 2 }),
    open('Once', 'it').callAsync(() => 'mine'),
    map.transactionAsync(() => [map.get('key'), queue.pop()]),
  ];
  kept.outcomes = Promise.all(calls.map((call) => call.catch((error) => error.code)));
}

const AFTERWARDS = [...Array(3).fill('ERR_OWNER_DIED'), 'written', 'permitted', 'mine', ['old', 'job']];
const lock = ({ open }, options) => void open('Mutex', 'it').lock(options);
const recover = ({ open }) => open('Mutex', 'it').withLock(() => 'recovered', { recover() {} });

describe("a holder's end is seen by those who wait in another process", () => {
  const exit = (_, waiter) => waiter.run(({ open }) => open('SharedQueue', 'end').push(0));
  const inMain = (holder) => holder.begin(holdAll);
  const inThread = (holder) =>
    holder.run(({ inThread, kept }, source) => void Object.assign(kept, { thread: inThread(source) }), String(holdAll));

  test.for([
    ['a process that exits', inMain, exit],
    ['a process that is killed', inMain, (holder) => holder.kill()],
    ['a thread that is terminated', inThread, (holder) => holder.run(({ kept }) => kept.thread.terminate())],
    ['a thread whose process is killed', inThread, (holder) => holder.kill()],
  ])('for %s, with a child left running', async ([, hold, end], { start, directory }) => {
    const [holder, waiter] = [start(), start()];
    const child = await holder.run(({ open, require }) => {
      open('Mutex', 'it');
      const args = ['--eval', 'setTimeout(() => {}, 200_000)'];
      return require('node:child_process').spawn(process.execPath, args, { detached: true, stdio: 'ignore' }).pid;
    });
    // This throws if the child has not outlived the holder.
    onTestFinished(() => void process.kill(child, 'SIGKILL'));
    await hold(holder);
    await marked(directory, 'holding');
    await waiter.run(awaitAll);
    await end(holder, waiter);
    expect(await waiter.run(({ kept }) => kept.outcomes)).toEqual(AFTERWARDS);
    await expect(waiter.run(lock)).rejects.toThrow(`of process ${holder.pid}`);
    expect(await waiter.run(recover)).toBe('recovered');
  });

  test('for a waiter that blocks', async ({ start }) => {
    const [holder, waiter] = [start(), start()];
    await holder.run(lock);
    await waiter.run(({ open, Thread, until, waits, kept }) => {
      kept.thread = Thread.spawn((mutex) => void mutex.lock(), open('Mutex', 'it'));
      return until(() => waits().some(({ blocking }) => blocking));
    });
    await holder.kill();
    await expect(waiter.run(({ kept }) => kept.thread.join())).rejects.toMatchObject({ code: 'ERR_OWNER_DIED' });
  });
});

test("errors and waits() give the holder's process id", async ({ start }) => {
  const [holder, waiter] = [start(), start()];
  await holder.run(lock);
  const named = `the main thread of process ${holder.pid}`;
  await expect(waiter.run(lock, { timeout: 1 })).rejects.toThrow(named);
  await expect(waiter.run(({ open }) => open('Mutex', 'it').unlock())).rejects.toThrow(named);
  const listed = await waiter.run(async ({ open, Thread, until, waits }) => {
    open('Mutex', 'it').lockAsync();
    Thread.spawn((mutex) => void mutex.lock(), open('Mutex', 'it'));
    await until(() => waits().filter(({ heldBy }) => heldBy.length > 0).length === 2);
    return waits();
  });
  const wait = { waitsFor: 'Mutex "it"', heldBy: [{ id: 0, pid: holder.pid }] };
  expect(listed).toMatchObject([false, true].map((blocking) => ({ ...wait, blocking })));
});

const ownIds = unshare(['--pid', '--fork', '--kill-child']);

test.runIf(ownIds)('processes that all have the id 1 tell each other apart (needs unshare)', async ({ start }) => {
  const [holder, waiter] = [start({ through: ownIds }), start({ through: ownIds })];
  expect(await Promise.all([holder, waiter].map((actor) => actor.run(() => process.pid)))).toEqual([1, 1]);
  await holder.run(lock);
  // Long enough for the waiter to ask more than once whether the holder lives.
  await expect(waiter.run(lock, { timeout: 300 })).rejects.toMatchObject({ code: 'ERR_TIMEOUT' });
  await holder.kill();
  await expect(waiter.run(lock)).rejects.toMatchObject({ code: 'ERR_OWNER_DIED' });
  expect(await start({ through: ownIds }).run(recover)).toBe('recovered');
});

describe.skipIf(isWindows)('a process that is stopped (needs SIGSTOP)', () => {
  /** Stops the process in its call of `pause(name)`, from which it returns as soon as it may go on. */
  async function stopAt(name, actor, directory) {
    await marked(directory, name);
    actor.signal('SIGSTOP');
    rmSync(join(directory, name));
  }

  test('keeps its lock', async ({ start }) => {
    const [holder, waiter] = [start(), start()];
    await holder.run(lock);
    holder.signal('SIGSTOP');
    await expect(waiter.run(lock, { timeout: 600 })).rejects.toMatchObject({ code: 'ERR_TIMEOUT' });
    holder.signal('SIGCONT');
    await Promise.all([waiter.run(lock), holder.run(({ open }) => open('Mutex', 'it').unlock())]);
  });

  test.for([
    ['goes on', 'SIGCONT', 'theirs'],
    ['is killed', 'SIGKILL', 'ours'],
  ])(
    "inside a queue's lock lets others give up, or wait until it %s",
    async ([, signal, first], { start, directory }) => {
      const [stopped, other] = [start(), start()];
      stopped.begin(({ internal, open, pause }) => {
        const queue = open('SharedQueue', 'it');
        internal.BriefMutex.prototype.begin = () => pause('inside');
        queue.push('theirs');
      });
      await stopAt('inside', stopped, directory);
      const codes = await other.run(async ({ open, kept }) => {
        const queue = open('SharedQueue', 'it');
        const calls = [
          () => queue.pop({ timeout: 10 }),
          () => queue.push(1, { timeout: 10 }),
          () => queue.popAsync({ timeout: 10 }),
          () => queue.pushAsync(1, { timeout: 10 }),
          () => queue.popAsync({ signal: AbortSignal.timeout(150) }),
        ];
        const codes = [];
        for (const call of calls) await (async () => call())().catch((error) => codes.push(error.code));
        kept.calls = Promise.all([queue.popAsync(), queue.pushAsync('ours')]);
        return codes;
      });
      expect(codes).toEqual([...Array(4).fill('ERR_TIMEOUT'), DOMException.TIMEOUT_ERR]);
      expect(await other.run(() => new Promise((resolve) => setTimeout(resolve, 1, 'awake')))).toBe('awake');
      stopped.signal(signal);
      expect((await other.run(({ kept }) => kept.calls))[0]).toBe(first);
    },
  );

  test('in the middle of opening makes others time out, on that name alone', async ({ start, directory }) => {
    const [stopped, other] = [start(), start()];
    const made = stopped.run(({ internal: { Words }, SharedMap, here, pause }) => {
      const { set } = Words.prototype;
      Words.prototype.set = function (...args) {
        Words.prototype.set = set;
        pause('making');
        this.set(...args);
      };
      return SharedMap.open('it', here).add('n', 1);
    });
    await stopAt('making', stopped, directory);
    const add = ({ open }, name) => open('SharedMap', name).add('n', 1);
    expect(await other.run(add, 'another')).toBe(1);
    const { code, message } = await rejection(other.run(add, 'it'));
    expect(`${code} ${message}`).toMatch(/^ERR_TIMEOUT .* 10000 ms .*SharedMap "it".* stopped/);
    stopped.signal('SIGCONT');
    expect([await made, await other.run(add, 'it')]).toEqual([1, 2]);
  });
});
