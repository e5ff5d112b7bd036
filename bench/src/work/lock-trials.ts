// How the rounds of each lock workload become a sample, whether they run in JavaScript or in C.

import assert from 'node:assert/strict';
import type { Sample, Task } from '../row.ts';
import { READS_PER_WRITE } from './lock-shares.ts';
import { type Cost, measure } from './measure.ts';

/** Runs a round from cells of zero, and gives each thread's result and the first cell's final value. */
export type LockRound = (count: number) => Promise<Cost & { results: number[]; total: number }>;

type Trial = (task: Task) => Promise<Sample>;

const LOST_UPDATE = 'The lock let an update get lost';
const VICTIM_VISITS = 100;
/** A smoke round is long enough for the threads to meet in the lock. */
const SMOKE_FACTOR = 100;

export function lockTrials(start: (task: Task) => Promise<LockRound>) {
  const throughput =
    (holdsPerRepeat: number): Trial =>
    async (task) => {
      const round = await start(task);
      return measure(task, task.threads * holdsPerRepeat, async (repeats) => {
        const count = task.smoke ? repeats * SMOKE_FACTOR : repeats;
        const outcome = await round(count);
        assert.deepEqual(outcome.results, Array(task.threads).fill(count));
        assert.equal(outcome.total, task.threads * count, LOST_UPDATE);
        return outcome;
      });
    };

  const greedy: Trial = async (task) => {
    const round = await start(task);
    const worstWait = async (visits: number): Promise<number> => {
      const { results, total } = await round(visits);
      assert.equal(total, results[0]! + visits, LOST_UPDATE);
      return results[1]!;
    };
    const warmUp = await worstWait(VICTIM_VISITS / 10);
    return { value: task.smoke ? warmUp : await worstWait(VICTIM_VISITS) };
  };

  return {
    counter: throughput(1),
    turns: throughput(1),
    realWork: throughput(1),
    readMostly: throughput(1 + READS_PER_WRITE),
    greedy,
  };
}
