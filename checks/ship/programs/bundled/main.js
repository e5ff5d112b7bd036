import assert from 'node:assert/strict';
import { Bytes } from '@heddle/bytes';
import { Mutex } from '@heddle/mutex';
import { fallbackReason } from '@heddle/native';
import { Once } from '@heddle/once';
import { ThreadPool } from '@heddle/pool';
import { SharedQueue } from '@heddle/queue';
import { Thread } from '@heddle/thread';

const entry = process.argv[2];

async function main() {
  assert.match(fallbackReason, /bundled/);

  // The entry's bundle has Mutex and Cond. The other classes reach it from here, and Cond comes back.
  const count = new Int32Array(new SharedArrayBuffer(4));
  const data = { mutex: Mutex.named('count'), once: new Once(), queue: new SharedQueue(), count };
  data.queue.push(Bytes.from('one'));
  data.queue.push(Bytes.from('two'));
  const results = [1, 2].map(() => Thread.spawn(entry, data)).map((thread) => thread.join());
  assert.equal(count[0], 20_000);
  assert.deepEqual(results.map(({ text }) => text).sort(), ['one', 'two']);
  assert.equal(results[0].cond.name, 'made there');

  const pool = new ThreadPool(entry, { maxThreads: 1 });
  data.queue.push(Bytes.from('three'));
  assert.equal((await pool.run(data)).text, 'three');
  await pool.close();

  assert.equal(Thread.spawn((bytes) => bytes.toHex(), Bytes.from('a')).join(), '61');
  const lowered = Thread.spawn((mutex) => {
    using _ = mutex.lock();
  }, data.mutex);
  assert.throws(() => lowered.join(), /bundler or minifier.*module entry/);
  console.log('done');
}

main();
