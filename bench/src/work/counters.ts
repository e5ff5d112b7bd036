import assert from 'node:assert/strict';
import type { Sample, Task } from '../row.ts';
import { measure } from './measure.ts';
import { freshName } from './opened.ts';
import { type AsyncShare, startProcesses } from './process-crew.ts';
import { connectToRedis, startRedis } from './redis.ts';

/** A share adds 1 that many times, one call after another, and gives the last sum. */
const kits: Record<string, { create(): string | Promise<string>; open(address: string): Promise<AsyncShare> }> = {
  heddle: {
    create: freshName,
    async open(name) {
      const map = (await import('@heddle/map')).SharedMap.open<string, number>(name, { maxBytes: 2 ** 20 });
      return (count) => {
        for (let i = 1; i < count; i++) map.add('hits', 1);
        return map.add('hits', 1);
      };
    },
  },
  redis: {
    create: startRedis,
    async open(socket) {
      const redis = await connectToRedis(socket);
      return async (count) => {
        for (let i = 1; i < count; i++) await redis.incr('hits');
        return await redis.incr('hits');
      };
    },
  },
};

export default ({ kit, address }: { kit: string; address: string }): Promise<AsyncShare> => kits[kit]!.open(address);

export async function increment(task: Task): Promise<Sample> {
  const { kit, threads } = task;
  const round = await startProcesses(import.meta.url, { kit, address: await kits[kit]!.create() }, threads);
  let total = 0;
  return measure(task, threads, async (count) => {
    const outcome = await round(count);
    total += count * threads;
    assert.equal(Math.max(...outcome.results), total, 'An update was lost');
    return outcome;
  });
}
