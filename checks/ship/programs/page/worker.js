import { Barrier } from '@heddle/barrier';
import { Bytes } from '@heddle/bytes';
import { SharedCache } from '@heddle/cache';
import { Cond } from '@heddle/cond';
import { SharedMap } from '@heddle/map';
import { Mutex } from '@heddle/mutex';
import { Once } from '@heddle/once';
import { SharedQueue } from '@heddle/queue';
import { RWLock } from '@heddle/rwlock';
import { Semaphore } from '@heddle/semaphore';
import { ARRIVED, COUNT, GO, PERMITTED, ROUNDS, WRITES } from './state.js';

self.onmessage = ({ data: { handles, state } }) => {
  const mutex = Mutex.fromHandle(handles.mutex);
  const cond = Cond.fromHandle(handles.cond);
  const rwlock = RWLock.fromHandle(handles.rwlock);
  const semaphore = Semaphore.fromHandle(handles.semaphore);
  const map = SharedMap.fromHandle(handles.map);
  const cache = SharedCache.fromHandle(handles.cache);
  const bytes = Bytes.fromHandle(handles.bytes);

  const place = mutex.withLock(() => {
    const arrived = ++state[ARRIVED];
    cond.broadcast();
    cond.waitFor(mutex, () => state[GO] === 1);
    return arrived;
  });
  let steady = true;
  for (let round = 0; round < ROUNDS; round++) {
    mutex.withLock(() => state[COUNT]++);
    const written = rwlock.withWriteLock(() => ++state[WRITES]);
    steady &&= rwlock.withReadLock(() => Atomics.load(state, WRITES) === state[WRITES] && state[WRITES] >= written);
    semaphore.withPermit(() => state[PERMITTED]++);
    map.add('rounds', 1);
    cache.add('rounds', 1);
  }
  Barrier.fromHandle(handles.barrier).wait();
  SharedQueue.fromHandle(handles.queue).push(Once.fromHandle(handles.once).call(() => ({ place })));
  self.postMessage({ steady, text: bytes.toString(), shared: bytes.unsafeView().buffer instanceof SharedArrayBuffer });
};
