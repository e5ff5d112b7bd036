import assert from 'node:assert/strict';
import type { Sample, Task } from '../row.ts';
import { loadMultithreading } from './lock-kits.ts';
import { costOf, measure } from './measure.ts';

interface AsyncLock<Hold = unknown> {
  acquire(): Promise<Hold>;
  release(hold: Hold): void;
}

const kit = <Hold>(lock: AsyncLock<Hold>): AsyncLock => lock;

async function heddleLock(inBuffer: boolean): Promise<AsyncLock> {
  const { Mutex } = await import('@heddle/mutex');
  const mutex = inBuffer ? Mutex.at(new SharedArrayBuffer(Mutex.byteLength), 0) : new Mutex();
  return kit({ acquire: () => mutex.lockAsync(), release: (guard) => guard.unlock() });
}

const kits: Record<string, () => Promise<AsyncLock>> = {
  heddle: () => heddleLock(false),
  heddleAt: () => heddleLock(true),

  async 'async-mutex'() {
    const mutex = new (await import('async-mutex')).Mutex();
    return kit({ acquire: () => mutex.acquire(), release: (release) => release() });
  },

  async multithreading() {
    const mutex = new (await loadMultithreading()).Mutex();
    return kit({ acquire: () => mutex.lock(), release: (guard) => guard.dispose() });
  },
};

/** Two tasks that each yield between a read and a write lose an update unless the lock keeps them apart. */
async function checkExclusion(lock: AsyncLock): Promise<void> {
  let total = 0;
  const add = async (): Promise<void> => {
    const hold = await lock.acquire();
    const seen = total;
    await new Promise(setImmediate);
    total = seen + 1;
    lock.release(hold);
  };
  await Promise.all([add(), add()]);
  assert.equal(total, 2, 'The lock let two tasks in');
}

export async function lockAsync(task: Task): Promise<Sample> {
  const lock = await kits[task.kit]!();
  const repeat = async (count: number): Promise<void> => {
    for (let i = 0; i < count; i++) lock.release(await lock.acquire());
  };
  const sample = await measure(task, 1, (count) => costOf(() => repeat(count)));
  await checkExclusion(lock);
  return sample;
}
