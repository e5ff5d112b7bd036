// node together.js earlier|newest: an earlier release, which lies in `earlier/node_modules`, and this one. The argument loads first.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const NAMES = ['mutex', 'recmutex', 'rwlock', 'cond', 'once', 'queue', 'thread', 'pool', 'bytes'];
const load = (from) =>
  Object.assign({}, ...NAMES.map((name) => createRequire(import.meta.resolve(from))(`@heddle/${name}`)));
const order = process.argv[2] === 'earlier' ? ['./earlier/x.js', './x.js'] : ['./x.js', './earlier/x.js'];
const [one, other] = order.map(load);
const [earlier, newest] = process.argv[2] === 'earlier' ? [one, other] : [other, one];
assert.notEqual(one.Mutex, other.Mutex);

/** Uses one release's objects in that release's threads. */
async function work({ Mutex, RWLock, SharedQueue, Bytes, Thread, ThreadPool }) {
  const count = new Int32Array(new SharedArrayBuffer(4));
  const add = ({ mutex, rw, count, queue }) => {
    for (let i = 0; i < 20_000; i++) mutex.withLock(() => rw.withWriteLock(() => count[0]++));
    return queue.pop().toHex();
  };
  const data = { mutex: new Mutex(), rw: new RWLock(), count, queue: new SharedQueue() };
  const results = [Thread.spawn(add, data).joinAsync(), new ThreadPool(add).run(data)];
  for (const _ of results) await data.queue.pushAsync(Bytes.from('a'));
  assert.deepEqual([await Promise.all(results), count[0]], [['61', '61'], 40_000]);
}
await Promise.all([one, other].map(work));

for (const [index, [a, b]] of [
  [one, other],
  [other, one],
].entries()) {
  for (const kind of ['Mutex', 'RecMutex', 'RWLock', 'Cond', 'Once', 'SharedQueue']) {
    assert.throws(() => b[kind].fromHandle(new a[kind]().toHandle()), /has layout \d+, not \d+/);
  }
  a.Mutex.named(`taken ${index}`);
  assert.throws(() => b.Mutex.named(`taken ${index}`), { name: 'TypeError', message: /release/ });
  b.Mutex.named(`free ${index}`).lock().unlock();
}

const mutex = new earlier.Mutex();
for (const object of [mutex, earlier.Bytes.from('a')]) {
  assert.throws(
    () => newest.Thread.spawn(() => {}, { object }),
    /^TypeError: data\.object .* another release of Heddle/,
  );
}
assert.throws(() => mutex.withLock(() => new newest.Cond().wait(mutex)), /same release of Heddle/);
assert.throws(() => earlier.Thread.spawn(() => {}, { mutex: new newest.Mutex() }).join(), TypeError);
console.log('done');
