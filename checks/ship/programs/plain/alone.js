// node alone.js @heddle/mutex: uses that package and imports no other, on real threads where it is meant for them.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

const ROUNDS = 5000;
const specifier = isMainThread ? process.argv[2] : workerData.specifier;
const api = await import(specifier);

const word = () => new Int32Array(new SharedArrayBuffer(4));

/** Runs this package's `worker` half in a new thread, and gives its result. */
async function inWorker(data) {
  const [result] = await once(new Worker(new URL(import.meta.url), { workerData: { specifier, data } }), 'message');
  return result;
}

/** Two threads add to a plain word under the lock. */
const counting = (kind, method, ...args) => ({
  async main() {
    const [lock, count] = [new api[kind](...args), word()];
    await Promise.all([1, 2].map(() => inWorker({ handle: lock.toHandle(), count })));
    assert.equal(count[0], 2 * ROUNDS);
  },
  worker({ handle, count }) {
    const lock = api[kind].fromHandle(handle);
    for (let round = 0; round < ROUNDS; round++) lock[method](() => count[0]++);
  },
});

const uses = {
  native: {
    async main() {
      const flag = word();
      const backend = inWorker(flag);
      while (Atomics.load(flag, 0) === 0) api.park(flag, 0, 0);
      assert.equal(await backend, api.backend);
    },
    worker(flag) {
      Atomics.store(flag, 0, 1);
      api.wake(flag, 0);
      return api.backend;
    },
  },
  mutex: counting('Mutex', 'withLock'),
  recmutex: counting('RecMutex', 'withLock'),
  rwlock: counting('RWLock', 'withWriteLock'),
  semaphore: counting('Semaphore', 'withPermit', 1),
  keyedmutex: {
    async main() {
      const [locks, count] = [new api.KeyedMutex(), word()];
      await Promise.all([1, 2].map(() => inWorker({ handle: locks.toHandle(), count })));
      assert.equal(count[0], 2 * ROUNDS);
    },
    worker({ handle, count }) {
      const locks = api.KeyedMutex.fromHandle(handle);
      for (let round = 0; round < ROUNDS; round++) locks.withLock('count', () => count[0]++);
    },
  },
  cache: {
    async main() {
      const cache = new api.SharedCache({ maxBytes: 2 ** 20 });
      await Promise.all([1, 2].map(() => inWorker(cache.toHandle())));
      assert.deepEqual(await cache.fetch('started', () => new Date(0)), new Date(0));
      assert.deepEqual(Object.fromEntries(cache), { count: 2 * ROUNDS, started: new Date(0) });
    },
    worker(handle) {
      const cache = api.SharedCache.fromHandle(handle);
      for (let round = 0; round < ROUNDS; round++) cache.add('count', 1);
    },
  },
  barrier: {
    async main() {
      const barrier = new api.Barrier(2);
      const verdicts = await Promise.all([inWorker(barrier.toHandle()), barrier.waitAsync()]);
      assert.deepEqual(verdicts.sort(), [false, true]);
    },
    worker: (handle) => api.Barrier.fromHandle(handle).wait(),
  },
  map: {
    async main() {
      const map = new api.SharedMap([['started', new Date(0)]], { maxBytes: 2 ** 20 });
      await Promise.all([1, 2].map(() => inWorker(map.toHandle())));
      assert.deepEqual(Object.fromEntries(map), { count: 2 * ROUNDS, started: new Date(0) });
    },
    worker(handle) {
      const map = api.SharedMap.fromHandle(handle);
      for (let round = 0; round < ROUNDS; round++) map.add('count', 1);
    },
  },
  cond: {
    // Waiting takes a lock, which is another package.
    main: async () => assert.equal(await inWorker(new api.Cond({ name: 'ready' }).toHandle()), 'ready'),
    worker(handle) {
      const cond = api.Cond.fromHandle(handle);
      cond.broadcast();
      return cond.name;
    },
  },
  once: {
    async main() {
      const first = new api.Once();
      first.call(() => new Map([['by', 'main']]));
      assert.equal(await inWorker(first.toHandle()), 'main');
    },
    worker: (handle) =>
      api.Once.fromHandle(handle)
        .call(() => new Map([['by', 'worker']]))
        .get('by'),
  },
  queue: {
    async main() {
      const queue = new api.SharedQueue({ capacity: 1 });
      const done = inWorker(queue.toHandle());
      assert.deepEqual([...queue], [1, { two: 2 }, new Set([3])]);
      await done;
    },
    worker(handle) {
      const queue = api.SharedQueue.fromHandle(handle);
      for (const value of [1, { two: 2 }, new Set([3])]) queue.push(value);
      queue.close();
    },
  },
  transfer: {
    main: async () => assert.equal(await inWorker(api.pack({ url: new URL('file:///a/b') })), '/a/b'),
    worker: (packet) => api.unpack(packet).url.pathname,
  },
  filelock: {
    async main() {
      const make = () => new api.FileLock(`alone-${process.pid}.lock`);
      if (process.env.HEDDLE_BACKEND === 'atomics') return assert.throws(make, { code: 'ERR_NOT_SHARED' });
      const lock = make();
      assert.equal(await lock.withLockAsync(() => inWorker(lock.toHandle())), 'ERR_TIMEOUT');
      assert.throws(() => lock.withLock(() => lock.lock()), { code: 'ERR_DEADLOCK' });
      assert.throws(() => new api.FileLock('no/such/folder').lock(), { code: 'ENOENT' });
      assert.equal(await inWorker(lock.toHandle()), 'locked');
      // The worker ends without unlocking.
      (await lock.lockAsync()).unlock();
    },
    worker(handle) {
      try {
        return api.FileLock.fromHandle(handle).lock({ timeout: 5 }) && 'locked';
      } catch (error) {
        return error.code;
      }
    },
  },
  thread: { main: () => assert.equal(api.Thread.spawn((n) => n + 1, 41).join(), 42) },
  pool: {
    async main() {
      const pool = new api.ThreadPool((n, step) => n + step, { maxThreads: 2, data: 10 });
      assert.deepEqual(await Promise.all([1, 2, 3].map((n) => pool.run(n))), [11, 12, 13]);
      await pool.close();
    },
  },
  btree: {
    main: () => assert.deepEqual([...new api.BalancedTree([...'cab'].map((key) => [key, 0])).keys()], [...'abc']),
  },
  ntree: { main: () => assert.equal(new api.TreeNode('a').appendData('b').appendData('c').depth, 3) },
  bytes: {
    async main() {
      const { readBytesSync } = await import(`${specifier}/fs`);
      const bytes = readBytesSync(new URL(import.meta.url));
      assert.ok(bytes instanceof api.Bytes);
      assert.equal(await inWorker(bytes.slice(0, 7).toHandle()), '// node');
    },
    worker: (handle) => api.Bytes.fromHandle(handle).toString(),
  },
};

const use = uses[specifier.split('/')[1]];
if (isMainThread) {
  await use.main();
  console.log('done');
} else {
  parentPort.postMessage(use.worker(workerData.data));
}
