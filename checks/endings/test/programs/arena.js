// Makes locks until one lies outside the heap, and then puts that one to work.
import { Mutex } from '@heddle/mutex';
import { Thread } from '@heddle/thread';
import { answerOf, PATIENCE, sharedWords } from '../support/patience.js';

let [mutex, inArena] = [new Mutex(), 0];
for (; mutex.toHandle().heap; inArena++) mutex = new Mutex();

function count({ mutex, total }) {
  for (let i = 0; i < 20_000; i++) mutex.withLock(() => total[0]++);
}

const total = sharedWords(1);
for (const thread of [1, 2].map(() => Thread.spawn(count, { mutex, total }))) thread.join();
Thread.spawn((mutex) => void mutex.lock(), mutex).join();
const afterDeath = answerOf(() => mutex.lock({ timeout: PATIENCE }));
console.log(JSON.stringify({ inArena, total: total[0], afterDeath }));
