import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Sample, Task } from '../row.ts';
import { costOf, measure } from './measure.ts';
import { freshName } from './opened.ts';

/** Takes the lock, and gives the function that ends the hold. It throws if the lock is held. */
type Take = () => () => void;

const kits: Record<string, (path: string) => Promise<Take>> = {
  async heddle(path) {
    const lock = new (await import('@heddle/filelock')).FileLock(path);
    return () => {
      const guard = lock.lock();
      return () => guard.unlock();
    };
  },
  async opened() {
    const lock = (await import('@heddle/mutex')).Mutex.open(freshName());
    return () => {
      const guard = lock.lock();
      return () => guard.unlock();
    };
  },
  async 'proper-lockfile'(path) {
    const { lockSync } = await import('proper-lockfile');
    return () => lockSync(path);
  },
};

export async function lockAndUnlock(task: Task): Promise<Sample> {
  const path = join(tmpdir(), 'locked');
  writeFileSync(path, '');
  const take = await kits[task.kit]!(path);
  const unlock = take();
  assert.throws(take, 'The lock let a second holder in');
  unlock();
  return measure(task, 1, (count) =>
    costOf(() => {
      for (let i = 0; i < count; i++) take()();
    }),
  );
}
