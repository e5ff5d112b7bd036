import assert from 'node:assert/strict';
import type { Sample, Task } from '../row.ts';
import { costOf, measure } from './measure.ts';

type WithLock = (key: string, fn: () => Promise<void>) => Promise<void>;

const kits: Record<string, () => Promise<WithLock>> = {
  async heddle() {
    const locks = new (await import('@heddle/keyedmutex')).KeyedMutex();
    return (key, fn) => locks.withLockAsync(key, fn);
  },
  async 'async-lock'() {
    const locks = new (await import('async-lock')).default();
    return (key, fn) => locks.acquire(key, fn);
  },
};

export async function withLockAsync(task: Task): Promise<Sample> {
  const withLock = await kits[task.kit]!();
  const keys = Array.from({ length: task.size }, (_, id) => `user:${id}`);
  const nothing = async (): Promise<void> => {};
  const sample = await measure(task, 1, (count) =>
    costOf(async () => {
      for (let i = 0; i < count; i++) await withLock(keys[i % keys.length]!, nothing);
    }),
  );

  let total = 0;
  const add = async (): Promise<void> => {
    const seen = total;
    await new Promise(setImmediate);
    total = seen + 1;
  };
  await Promise.all([withLock('a', add), withLock('a', add)]);
  assert.equal(total, 2, 'The lock let two tasks in');
  return sample;
}
