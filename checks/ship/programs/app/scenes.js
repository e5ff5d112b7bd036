// What a program does with Heddle, for the checks that put it through a bundler. Each gives a word for the caller to print.
import assert from 'node:assert/strict';
import { BalancedTree } from '@heddle/btree';
import { Bytes } from '@heddle/bytes';
import { SharedCache } from '@heddle/cache';
import { Mutex } from '@heddle/mutex';
import { TreeNode } from '@heddle/ntree';
import { ThreadPool } from '@heddle/pool';
import { SharedQueue } from '@heddle/queue';
import { Thread } from '@heddle/thread';

const share = () => ({ mutex: new Mutex(), queue: new SharedQueue(), count: new Int32Array(new SharedArrayBuffer(4)) });

export async function inline() {
  const data = share();
  const add = ({ mutex, queue, count }) => {
    for (let i = 0; i < 10_000; i++) mutex.withLock(() => count[0]++);
    return { mutex, hex: queue.pop().toHex() };
  };
  const pool = new ThreadPool(add, { maxThreads: 1 });
  const results = [Thread.spawn(add, data).joinAsync(), pool.run(data)];
  for (const _ of results) data.queue.push(Bytes.from('a'));
  for (const { mutex, hex } of await Promise.all(results)) assert.deepEqual([mutex.constructor, hex], [Mutex, '61']);
  await pool.close();
  assert.equal(data.count[0], 20_000);

  const read = ([sorted, node, thread]) => [sorted.first().key, node.data, thread.join(), sorted.constructor.name];
  const more = [BalancedTree.fromSorted([[1, 0]]), new TreeNode(2), Thread.spawn(() => 3)];
  assert.deepEqual(Thread.spawn(read, more).join(), [1, 2, 3, 'BalancedTree']);
  assert.equal(Thread.spawn((cache) => cache.fetch('a', () => 4), new SharedCache()).join(), 4);
  return 'inline';
}

export async function withEntry(entry) {
  const data = share();
  const pool = new ThreadPool(entry, { maxThreads: 1 });
  assert.equal(Thread.spawn(entry, data).join(), true);
  assert.equal(await pool.run(data), true);
  assert.equal((await pool.run(1, { name: 'makeCond' })).name, 'made there');
  await pool.close();
  assert.equal(data.count[0], 2);
  return 'entry';
}
