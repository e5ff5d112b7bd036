// node together.js CASE: the packages together, in the ways that lean hardest on the runtime.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Barrier } from '@heddle/barrier';
import { Bytes } from '@heddle/bytes';
import { SharedCache } from '@heddle/cache';
import { Cond } from '@heddle/cond';
import { SharedMap } from '@heddle/map';
import { Mutex } from '@heddle/mutex';
import { backend } from '@heddle/native';
import { Once } from '@heddle/once';
import { ThreadPool } from '@heddle/pool';
import { SharedQueue } from '@heddle/queue';
import { RecMutex } from '@heddle/recmutex';
import { RWLock } from '@heddle/rwlock';
import { Semaphore } from '@heddle/semaphore';
import { Thread } from '@heddle/thread';
import { Step } from './counting.js';

const word = () => new Int32Array(new SharedArrayBuffer(4));

const openIn = (directory) => ({
  mutex: Mutex.open('lock', { directory }),
  cache: SharedCache.open('cache', { directory, maxBytes: 4096 }),
  requests: SharedQueue.open('requests', { directory, maxBytes: 4096 }),
  answers: SharedQueue.open('answers', { directory, maxBytes: 4096 }),
});

async function meetIn(directory) {
  const objects = openIn(directory);
  const { mutex, cache, requests, answers } = objects;
  // The other process starts later, and must find this expired all the same.
  cache.set('brief', 1, { ttl: 1 });
  while (cache.has('brief'));
  const flags = globalThis.Deno ? ['run', '--allow-all'] : [];
  const child = spawn(process.execPath, [...flags, process.argv[1], 'opened', directory], { stdio: 'inherit' });
  const ended = once(child, 'exit');
  try {
    requests.push(1);
    assert.equal(await answers.popAsync({ timeout: 60_000 }), 2);
    const ask = ({ requests, answers }) => {
      const answer = answers.popAsync();
      requests.push(2);
      return answer;
    };
    assert.equal(Thread.spawn(ask, objects).join(), 3);
    assert.throws(() => mutex.lock({ timeout: 1 }), RegExp(`of process ${child.pid}`));
  } finally {
    child.kill('SIGKILL');
    await ended;
  }
  await assert.rejects(mutex.lockAsync(), { code: 'ERR_OWNER_DIED' });
}

const cases = {
  crossing() {
    const objects = [new Mutex(), new RecMutex(), new RWLock(), new Cond(), new Once(), new SharedQueue()];
    objects.push(new Semaphore(1), new Barrier(1), new SharedMap());
    const back = Thread.spawn((data) => [...data.objects, data.bytes.slice(1)], { objects, bytes: Bytes.from('abc') });
    assert.deepEqual(
      back.join().map((object) => object.constructor),
      [Mutex, RecMutex, RWLock, Cond, Once, SharedQueue, Semaphore, Barrier, SharedMap, Bytes],
    );
  },

  async signalling() {
    const data = { mutex: new Mutex(), cond: new Cond(), turn: word() };
    const thread = Thread.spawn(({ mutex, cond, turn }) => {
      mutex.withLock(() => {
        turn[0] = 1;
        cond.signal();
        cond.waitFor(mutex, () => turn[0] === 2);
      });
    }, data);
    await data.mutex.withLockAsync(async () => {
      await data.cond.waitForAsync(data.mutex, () => data.turn[0] === 1);
      data.turn[0] = 2;
      data.cond.signal();
    });
    await thread.joinAsync();
    assert.equal(thread.state, 'finished');
  },

  async pooling() {
    const pool = new ThreadPool(new URL('./counting.js', import.meta.url), { data: { from: 5 }, maxThreads: 1 });
    const stop = new AbortController();
    const steps = [];
    await assert.rejects(async () => {
      for await (const step of pool.stream({ signal: stop.signal })) {
        if (steps.push(step) === 2) stop.abort('enough');
      }
    }, /^enough$/);
    assert.deepEqual(steps.slice(0, 2), [new Step(5), new Step(6)]);
    assert.deepEqual(await pool.runOnEach(0, { name: 'mark' }), [1]);
    await pool.recycle();
    assert.equal(await pool.run(0, { name: 'mark', runTimeout: 60_000 }), 1);
    await pool.close();
  },

  modules() {
    assert.equal(Thread.spawn(new URL('./double.js', import.meta.url), 21).join(), 42);
    assert.equal(Thread.spawn(async () => (await import('./double.js')).default(4)).join(), 8);
    assert.throws(() => Thread.spawn(new URL('./missing.js', import.meta.url)).join(), /missing\.js/);
  },

  named() {
    const isHeld = async () => (await import('@heddle/mutex')).Mutex.named('one').isLocked;
    Mutex.named('one').withLock(() => assert.equal(Thread.spawn(isHeld).join(), true));
  },

  nested() {
    const outer = async () => (await import('@heddle/thread')).Thread.spawn(() => 'inner').join();
    assert.equal(Thread.spawn(outer).join(), 'inner');
  },

  // Enough of them for the last to start from an earlier one's compiled code.
  succession() {
    for (let n = 0; n < 6; n++) assert.equal(Thread.spawn((n) => n + 1, n).join(), n + 1);
  },

  errors() {
    const thread = Thread.spawn(() => {
      throw Object.assign(new RangeError('too far'), { code: 'E_FAR' });
    });
    assert.throws(() => thread.join(), { name: 'RangeError', message: 'too far', code: 'E_FAR' });
    assert.throws(() => Thread.spawn(() => word()).join(), /word is not defined in the thread/);
  },

  exit() {
    assert.equal(Thread.spawn(async () => (await import('@heddle/thread')).Thread.exit(7)).join(), 7);
    assert.throws(() => Thread.spawn(() => process.exit(3)).join(), { code: 'ERR_THREAD_DIED' });
  },

  terminate() {
    const data = { mutex: new Mutex(), queue: new SharedQueue(), never: new SharedQueue() };
    const thread = Thread.spawn(({ mutex, queue, never }) => {
      mutex.lock();
      queue.push('held');
      never.pop();
    }, data);
    data.queue.pop();
    thread.terminate();
    assert.throws(() => data.mutex.lock(), { code: 'ERR_OWNER_DIED' });
    assert.throws(() => thread.join(), { code: 'ERR_THREAD_DIED' });
  },

  async chains() {
    const lock = new RecMutex();
    const depth = await lock.withLockAsync(async () => {
      await new Promise((resolve) => setTimeout(resolve));
      return lock.withLockAsync(() => lock.depth);
    });
    assert.equal(depth, 2);
  },

  async replacement() {
    const pool = new ThreadPool((task) => (task === 'die' ? process.exit(1) : task), { maxThreads: 1 });
    await assert.rejects(pool.run('die'), { code: 'ERR_THREAD_DIED' });
    assert.equal(await pool.run('live'), 'live');
  },

  strangers() {
    const join = (thread) => Thread.spawn((other) => other.join(), thread).join();
    assert.deepEqual(join(Thread.spawn(() => new Map([[1, 2n]]))), new Map([[1, 2n]]));
    assert.throws(() => join(Thread.spawn((mutex) => mutex, new Mutex())), /holds shared memory/);
  },

  async opening() {
    const directory = mkdtempSync(join(tmpdir(), 'heddle-opening-'));
    try {
      if (backend === 'futex') await meetIn(directory);
      else assert.throws(() => Mutex.open('lock', { directory }), { code: 'ERR_NOT_SHARED' });
    } finally {
      rmSync(directory, { recursive: true });
    }
  },

  // The other process of `opening`.
  opened() {
    const { mutex, cache, requests, answers } = openIn(process.argv[3]);
    mutex.lock();
    for (const request of requests) answers.push(cache.has('brief') ? 'not expired' : request + 1);
  },

  // What these two print is for the caller to judge.
  printing() {
    Thread.spawn(() => console.log('first')).join();
  },

  unjoined() {
    Thread.spawn(() => {
      throw new Error('nobody asked');
    });
  },
};

await cases[process.argv[2]]();
console.log('done');
