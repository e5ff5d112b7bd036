import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Sample, Task } from '../row.ts';
import { type Cost, costOf, measure, perOperation, sizeOf } from './measure.ts';
import { payloadOf } from './payloads.ts';

interface Pool {
  run(task: unknown): Promise<unknown>;
}

const ADD = new URL('pool-task.js', import.meta.url);
const ECHO = new URL('pool-echo.js', import.meta.url);

async function piscina(entry: URL, threads: number, concurrentTasksPerWorker: number): Promise<Pool> {
  const { Piscina } = await import('piscina');
  const limits = { minThreads: threads, maxThreads: threads, concurrentTasksPerWorker };
  return new Piscina({ filename: entry.href, recordTiming: false, ...limits });
}

const kits: Record<string, (entry: URL, threads: number) => Promise<Pool>> = {
  async heddle(entry, threads) {
    const { ThreadPool } = await import('@heddle/pool');
    return new ThreadPool(entry, { minThreads: threads, maxThreads: threads });
  },

  piscina: (entry, threads) => piscina(entry, threads, 1),
  piscinaBound: (entry, threads) => piscina(entry, threads, 64),

  async tinypool(entry, threads) {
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
    const pool = await kits[task.kit]!(ADD, task.threads);
    const size = sizeOf(task);
    for (const share of shares) await runAll(pool, share * size);
    return perOperation(await runAll(pool, size), size);
  };

export const firstPass = passAfter(0.1);
export const thirdPass = passAfter(0.1, 1, 1);

/** How many tasks a server is taken to have in a pool at once. */
const IN_FLIGHT = 8;

/** Each result is checked as it comes, and the next task takes its place. */
export async function echo(task: Task): Promise<Sample> {
  const pool = await kits[task.kit]!(ECHO, task.threads);
  const { make, isRight } = payloadOf(task);
  return measure(task, 1, (count) => {
    let next = 0;
    async function client(): Promise<void> {
      for (let id = next++; id < count; id = next++) {
        assert.ok(isRight(await pool.run(make(id)), id), 'A task got the wrong result');
      }
    }
    return costOf(() => Promise.all(Array.from({ length: IN_FLIGHT }, client)));
  });
}

/** Its figure is the processor time of the whole process, since the wall time is fixed by the pauses. */
export async function lightLoad(task: Task): Promise<Sample> {
  const pool = await kits[task.kit]!(ADD, task.threads);
  const count = task.smoke ? 3 : task.size;
  async function trickle(tasks: number, pause: number): Promise<void> {
    for (let a = 0; a < tasks; a++) {
      assert.equal(await pool.run({ a, b: 1 }), a + 1);
      await sleep(pause);
    }
  }
  // V8 compiles for some thousands of tasks, which a server pays for once.
  await trickle(task.operation === 'warm' ? 10 * count : Math.ceil(count / 6), 1);
  const { cpu } = await costOf(() => trickle(count, 5));
  return { value: cpu / count, cpu: cpu / count };
}

export async function oneAtATime(task: Task): Promise<Sample> {
  const pool = await kits[task.kit]!(ADD, task.threads);
  return measure(task, 1, (count) =>
    costOf(async () => {
      for (let a = 0; a < count; a++) assert.equal(await pool.run({ a, b: 1 }), a + 1);
    }),
  );
}

const blockingKits: Record<string, () => Promise<(task: unknown) => unknown>> = {
  async heddle() {
    const { ThreadPool } = await import('@heddle/pool');
    const pool = new ThreadPool(ADD, { maxThreads: 1 });
    return (task) => pool.runSync(task);
  },
  async synckit() {
    const { createSyncFn } = await import('synckit');
    return createSyncFn(fileURLToPath(new URL('synckit-task.js', import.meta.url)));
  },
};

export async function blocking(task: Task): Promise<Sample> {
  const run = await blockingKits[task.kit]!();
  return measure(task, 1, (count) =>
    costOf(() => {
      for (let a = 0; a < count; a++) assert.equal(run({ a, b: 1 }), a + 1);
    }),
  );
}
