// What a short program pays, with no warm-up. This file imports nothing, so that it loads nothing for a contestant.
import type { Sample, Task } from '../row.ts';

/** Gives the nanoseconds that `action` takes, which must give `expected`. */
async function timed(action: () => unknown, expected: unknown): Promise<Sample> {
  const start = process.hrtime.bigint();
  const result = await action();
  const value = Number(process.hrtime.bigint() - start);
  if (result !== expected) throw new Error(`The result was ${result}, not ${expected}`);
  return { value };
}

export const importLock = ({ kit }: Task): Promise<Sample> =>
  timed(async () => typeof (await import(kit === 'heddle' ? '@heddle/mutex' : kit)).Mutex, 'function');

const ADD = new URL('pool-task.js', import.meta.url);

const pools: Record<string, () => Promise<{ run(task: unknown): Promise<unknown> }>> = {
  heddle: async () => new (await import('@heddle/pool')).ThreadPool(ADD, { maxThreads: 1 }),
  tinypool: async () => new (await import('tinypool')).Tinypool({ filename: ADD.href, minThreads: 1, maxThreads: 1 }),
  piscina: async () => new (await import('piscina')).Piscina({ filename: ADD.href, minThreads: 1, maxThreads: 1 }),
};

export const firstResult = ({ kit }: Task): Promise<Sample> =>
  timed(async () => (await pools[kit]!()).run({ a: 1, b: 2 }), 3);
