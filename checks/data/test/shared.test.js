// The classes for threads, among the same tools.

import { Barrier } from '@heddle/barrier';
import { SharedCache } from '@heddle/cache';
import { Cond } from '@heddle/cond';
import { FileLock } from '@heddle/filelock';
import { KeyedMutex } from '@heddle/keyedmutex';
import { SharedMap } from '@heddle/map';
import { Mutex } from '@heddle/mutex';
import { Once } from '@heddle/once';
import { ThreadPool } from '@heddle/pool';
import { SharedQueue } from '@heddle/queue';
import { RecMutex } from '@heddle/recmutex';
import { RWLock } from '@heddle/rwlock';
import { Semaphore } from '@heddle/semaphore';
import { Private, Thread } from '@heddle/thread';
import * as chai from 'chai';
import lodash from 'lodash';
import { expect, test } from 'vitest';
import { ref } from 'vue';

const seven = () => 7;

test.each([
  ['Mutex', () => new Mutex(), (mutex) => mutex.withLock(seven)],
  ['RecMutex', () => new RecMutex(), (mutex) => mutex.withLock(seven)],
  ['RWLock', () => new RWLock(), (lock) => lock.withReadLock(seven)],
  ['Cond', () => new Cond(), (cond) => [cond.broadcast(), 7][1]],
  ['Once', () => new Once(), (once) => once.call(seven)],
  ['SharedQueue', () => new SharedQueue(), (queue) => [queue.push(7), queue.pop()][1]],
  ['SharedMap', () => new SharedMap(), (map) => map.add('days', 7)],
  ['SharedCache', () => new SharedCache(), (cache) => cache.fetch('days', seven)],
  ['KeyedMutex', () => new KeyedMutex(), (locks) => locks.withLock('days', seven)],
  ['Semaphore', () => new Semaphore(1), (semaphore) => semaphore.withPermit(seven)],
  ['Barrier', () => new Barrier(1), (barrier) => barrier.wait() && 7],
  ...(process.env.HEDDLE_BACKEND === 'futex'
    ? [['FileLock', () => new FileLock(import.meta.url), (lock) => lock.withLock(seven)]]
    : []),
  ['Private', () => new Private({ init: seven }), (own) => own.get()],
  ['Thread', () => Thread.spawn(seven), (thread) => thread.joinAsync()],
  ['ThreadPool', () => new ThreadPool(seven), (pool) => pool.run(0).finally(() => pool.close())],
])('a %s prints under chai, is shared by a deep copy of its holder, and works in a ref', async (name, make, use) => {
  const object = make();
  expect(chai.util.inspect(object)).toContain(name);
  expect(lodash.cloneDeep({ object }).object).toBe(object);
  expect(await use(ref(object).value)).toBe(7);
});
