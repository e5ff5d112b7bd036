import { Cond } from '@heddle/cond';
import { Mutex } from '@heddle/mutex';

export default function work({ mutex, once, queue, count }) {
  for (let round = 0; round < once.call(() => 10_000); round++) {
    using _ = round % 2 ? mutex.lock() : Mutex.named('count').lock();
    count[0]++;
  }
  return { text: queue.pop().toString(), cond: new Cond({ name: 'made there' }) };
}
