import assert from 'node:assert/strict';
import { Mutex } from '@heddle/mutex';
import { ThreadPool } from '@heddle/pool';
import { Thread } from '@heddle/thread';
import type { Shared } from './count.ts';
import { STEP } from './step.ts';

const entry = new URL('./count.ts', import.meta.url);
const share = (): Shared => ({ mutex: new Mutex(), count: new Int32Array(new SharedArrayBuffer(4)) });

export const cases = {
  'an inline function with using'(): void {
    const shared = share();
    const thread = Thread.spawn(({ mutex, count }) => {
      class Step {
        static readonly size: number = 1;
        #taken = 0;
        take = (): number => (this.#taken += Step.size);
      }
      const add = (): number => (count[0] += new Step().take());
      using _ = mutex.lock();
      return mutex.isHeldByCurrentThread ? add() : 0;
    }, shared);
    assert.equal(thread.join(), 1);
    assert.equal(shared.mutex.isLocked, false);
  },

  'disposal in reverse order, awaited, when the body throws'(): void {
    const thread = Thread.spawn(async () => {
      const log: string[] = [];
      try {
        using _first = { [Symbol.dispose]: () => void log.push('first') };
        await using _second = { [Symbol.asyncDispose]: async () => void log.push(await Promise.resolve('second')) };
        using _nothing = null;
        throw new Error('thrown');
      } catch (error) {
        return [...log, (error as Error).message];
      }
    });
    assert.deepEqual(thread.join(), ['second', 'first', 'thrown']);
  },

  'import() and import.meta inside an inline function'(): void {
    const thread = Thread.spawn(async () => {
      const { basename } = await import('node:path');
      const { Mutex } = await import('@heddle/mutex');
      const { STEP } = await import('./step.ts');
      return [basename(import.meta.url).split('.')[0], new Mutex().isLocked, STEP];
    });
    assert.deepEqual(thread.join(), ['cases', false, 10]);
  },

  'a variable from outside'(): void {
    assert.throws(() => Thread.spawn(() => STEP).join(), /STEP is not defined in the thread.*self-contained/);
  },

  'a module entry'(): void {
    const shared = share();
    assert.equal(Thread.spawn<boolean>(entry, shared).join(), true);
    assert.deepEqual([shared.count[0], shared.mutex.isLocked], [10, false]);
  },

  async 'a pool'(): Promise<void> {
    await using pool = new ThreadPool<Shared, boolean>(entry, { maxThreads: 1 });
    assert.equal(await pool.run(share()), true);
  },
};
