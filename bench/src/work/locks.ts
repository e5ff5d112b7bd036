import assert from 'node:assert/strict';
import type { Sample, Task } from '../row.ts';
import { startCrew } from './crew.ts';
import { lockKits } from './lock-kits.ts';
import { CELLS, type LockOrders } from './lock-shares.ts';
import { type LockRound, lockTrials } from './lock-trials.ts';
import { footprintOf, sizeOf } from './measure.ts';

const sharedWords = (count: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * count));

async function start({ name, kit, threads }: Task): Promise<LockRound> {
  const shared = kit === 'bare' ? undefined : (await lockKits[kit]!()).create();
  const data: LockOrders = { workload: name, kit, shared, cells: sharedWords(CELLS), done: sharedWords(1) };
  const round = await startCrew(import.meta.resolve('./lock-shares.js'), Array(threads).fill({ data }));
  return async (count) => {
    data.cells.fill(0);
    data.done.fill(0);
    return { ...(await round(count)), total: data.cells[0]! };
  };
}

export const { counter, turns, realWork, readMostly, greedy } = lockTrials(start);

/** By resident memory, since much of a lock lies outside the JavaScript heap. */
export async function footprint(task: Task): Promise<Sample> {
  const specimen = (await lockKits[task.kit]!()).specimen!;
  const locks: object[] = Array(sizeOf(task)).fill(specimen());
  const build = (): void => {
    for (let i = 0; i < locks.length; i++) locks[i] = specimen();
  };
  return footprintOf(process.memoryUsage.rss, locks.length, build, () =>
    assert.equal(new Set(locks).size, locks.length),
  );
}
