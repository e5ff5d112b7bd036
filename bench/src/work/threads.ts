import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Sample, Task } from '../row.ts';
import { measureLoop } from './measure.ts';

/** Adds 1 to a number in a new thread. */
type Increment = (n: number) => number | Promise<number>;

/** Each sample is a mean over this many threads, since one alone would fill a good part of a round. */
const BATCH = 4;

const kits: Record<string, () => Promise<Increment>> = {
  async heddle() {
    const { Thread } = await import('@heddle/thread');
    return (n) => Thread.spawn((data: number) => data + 1, n).join();
  },

  // Source text starts sooner than a module does, and the answer comes sooner than the exit.
  async worker() {
    const source = "const t = require('node:worker_threads'); t.parentPort.postMessage(t.workerData + 1)";
    return async (n) => (await once(new Worker(source, { eval: true, workerData: n }), 'message'))[0];
  },
};

export async function spawnAndJoin(task: Task): Promise<Sample> {
  const increment = await kits[task.kit]!();
  const batch = task.smoke ? 1 : BATCH;
  return measureLoop(task, batch, async () => {
    for (let n = 0; n < batch; n++) assert.equal(await increment(n), n + 1);
  });
}
