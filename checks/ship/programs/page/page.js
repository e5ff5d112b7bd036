// The checks call `scenes` from outside.
import { Barrier } from '@heddle/barrier';
import { BalancedTree } from '@heddle/btree';
import { Bytes } from '@heddle/bytes';
import { SharedCache } from '@heddle/cache';
import { Cond } from '@heddle/cond';
import { SharedMap } from '@heddle/map';
import { Mutex } from '@heddle/mutex';
import { backend } from '@heddle/native';
import { TreeNode } from '@heddle/ntree';
import { Once } from '@heddle/once';
import { SharedQueue } from '@heddle/queue';
import { RecMutex } from '@heddle/recmutex';
import { RWLock } from '@heddle/rwlock';
import { Semaphore } from '@heddle/semaphore';
import { ARRIVED, COUNT, GO, PERMITTED, ROUNDS, WRITES } from './state.js';

function inWorker(message) {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  worker.postMessage(message);
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
  });
}

function errorOf(action) {
  try {
    action();
  } catch ({ code, message }) {
    return { code, message };
  }
}

globalThis.scenes = {
  async sharing() {
    const [mutex, cond, rwlock] = [new Mutex(), new Cond(), new RWLock()];
    const [once, queue, bytes] = [new Once(), new SharedQueue(), Bytes.from('warp and weft').share()];
    const [semaphore, barrier, map] = [new Semaphore(1), new Barrier(3), new SharedMap([], { maxBytes: 1 << 20 })];
    const cache = new SharedCache({ maxBytes: 1 << 20 });
    const state = new Int32Array(new SharedArrayBuffer(20));
    const objects = Object.entries({
      mutex,
      cond,
      rwlock,
      once,
      queue,
      semaphore,
      barrier,
      map,
      cache,
      bytes: bytes.slice(9),
    });
    const handles = Object.fromEntries(objects.map(([name, object]) => [name, object.toHandle()]));
    const workers = [1, 2].map(() => inWorker({ handles, state }));

    const lead = async () => {
      await mutex.withLockAsync(async () => {
        await cond.waitForAsync(mutex, () => state[ARRIVED] === 2);
        state[GO] = 1;
        cond.broadcast();
      });
      const step = await cache.fetch('step', () => 1);
      for (let round = 0; round < ROUNDS; round++) {
        await mutex.withLockAsync(() => state[COUNT]++);
        await rwlock.withWriteLockAsync(() => state[WRITES]++);
        await semaphore.withPermitAsync(() => state[PERMITTED]++);
        await map.transactionAsync(() => map.add('rounds', 1));
        cache.add('rounds', step);
      }
      await barrier.waitAsync();
    };
    const [, ...replies] = await Promise.all([lead(), ...workers]);
    const queued = [await queue.popAsync(), await queue.popAsync()];
    const counts = [state[COUNT], state[WRITES], state[PERMITTED], map.get('rounds'), cache.get('rounds')].map(
      (count) => count / ROUNDS,
    );
    return { backend, replies, queued, counts };
  },

  trees() {
    const tree = new BalancedTree([3, 1, 2].map((key) => [key, key]));
    const root = new TreeNode('root');
    root.appendData('leaf');
    return { keys: [...tree.keys()], count: root.count(), hex: Bytes.from('a').toHex() };
  },

  blocking() {
    const [mutex, recMutex] = [new Mutex(), new RecMutex()];
    return [
      errorOf(() => mutex.withLock(() => new Cond().wait(mutex))),
      errorOf(() => recMutex.withLock(() => new Cond().wait(recMutex))),
      errorOf(() => new SharedQueue().pop()),
    ];
  },

  making: () => [
    ...[Mutex, RecMutex, RWLock, Cond, Once, SharedQueue, SharedMap].map((Kind) => errorOf(() => new Kind())),
    ...[Semaphore, Barrier].map((Kind) => errorOf(() => new Kind(1))),
  ],
};
