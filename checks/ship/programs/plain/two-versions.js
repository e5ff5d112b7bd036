// `old-mutex` and `new-mutex` are two releases, each with a `native` of its own.
import assert from 'node:assert/strict';
import { Thread } from '@heddle/thread';
import { Mutex as New } from 'new-mutex';
import { Mutex as Old } from 'old-mutex';

assert.notEqual(Old, New);

const old = new Old();
const opened = New.fromHandle(old.toHandle());
old.lock();
assert.equal(opened.tryLock(), null);
assert.throws(() => opened.lock(), { code: 'ERR_DEADLOCK' });
opened.unlock();
assert.equal(old.isLocked, false);

async function add({ release, count }) {
  const mutex = (await import(release)).Mutex.named('count');
  for (let round = 0; round < 50_000; round++) mutex.withLock(() => count[0]++);
}
const count = new Int32Array(new SharedArrayBuffer(4));
const threads = ['old-mutex', 'new-mutex'].map((release) => Thread.spawn(add, { release, count }));
for (const thread of threads) thread.join();
assert.equal(count[0], 100_000);
Old.named('count').withLock(() => assert.equal(New.named('count').isHeldByCurrentThread, true));
console.log('done');
