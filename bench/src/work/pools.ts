import assert from 'node:assert/strict';
import type { Sample, Task } from '../row.ts';
import { type Cost, costOf, perOperation, sizeOf } from './measure.ts';

interface Pool {
  run(task: { a: number; b: number }): Promise<unknown>;
}

const entry = new URL('pool-task.js', import.meta.url);

async function piscina(threads: number, concurrentTasksPerWorker: number): Promise<Pool> {
  const { Piscina } = await import('piscina');
  const limits = { minThreads: threads, maxThreads: threads, concurrentTasksPerWorker };
  return new Piscina({ filename: entry.href, recordTiming: false, ...limits });
}

const kits: Record<string, (threads: number) => Promise<Pool>> = {
  async heddle(threads) {
    const { ThreadPool } = await import('@heddle/pool');
    return new ThreadPool(entry, { minThreads: threads, maxThreads: threads });
  },

  piscina: (threads) => piscina(threads, 1),
  piscinaBound: (threads) => piscina(threads, 64),

  async tinypool(threads) {
    const { Tinypool } = await import('tinypool');
    return new Tinypool({ filename: entry.href, minThreads: threads, maxThreads: threads });
  },
};

async function runAll(pool: Pool, count: number): Promise<Cost> {
  let sums: unknown[] = [];
  const cost = await costOf(async () => {
    sums = await Promise.all(Array.from({ length: count }, (_, a) => pool.run({ a, b: 1 })));
  });
  assert.ok(
    sums.every((sum, a) => sum === a + 1),
    'A task got the wrong result',
  );
  return cost;
}

/** Measures one pass, after passes of these shares of its size, which start the threads and warm the code up. */
const passAfter =
  (...shares: number[]) =>
  async (task: Task): Promise<Sample> => {
    const pool = await kits[task.kit]!(task.threads);
    const size = sizeOf(task);
    for (const share of shares) await runAll(pool, share * size);
    return perOperation(await runAll(pool, size), size);
  };

export const firstPass = passAfter(0.1);
export const thirdPass = passAfter(0.1, 1, 1);
