import { newWatches, recordBlocked, recordRunning } from '#process';
import { threadLocal } from '../memory/heap.ts';
import { monotonicTime } from '../platform/clock.ts';
import { runProbes } from '../threads/liveness.ts';
import { sleep, slice } from './parking.ts';
import { type Steps, TIMED_OUT, type Waiter } from './steps.ts';
import { WaitQueue } from './wait-queue.ts';

/** Work that this thread does even while it is blocked. Each gives the milliseconds after which it is due again. */
export const whileBlocked: Set<() => number> = threadLocal('while-blocked', () => new Set());

function runWhileBlocked(): number {
  let due = Infinity;
  for (const work of whileBlocked) due = Math.min(due, work());
  return due;
}

/** Runs `steps` to their end, blocking the thread wherever they park. */
export function runBlocking<T>(wait: Waiter, steps: Steps<T>): T | typeof TIMED_OUT {
  let step = steps.next(false);
  let watches: { check(): void }[] | undefined;
  let sliceEnd = wait.since + slice();
  try {
    while (!step.done) {
      const { words, index, expected, blockers, maxSleep } = step.value;
      const now = monotonicTime();
      wait.blockers = blockers;
      if (now >= wait.deadline) return TIMED_OUT;
      wait.checkCanBlock();
      WaitQueue.standAside();
      const workDue = whileBlocked.size > 0 ? runWhileBlocked() : Infinity;
      recordBlocked(wait);

      if (now >= sliceEnd) {
        sliceEnd = now + slice();
        runProbes();
        watches ??= newWatches();
        if (wait.canDeadlock) for (const watch of watches) watch.check();
      }
      const woken = sleep(words!, index, expected, Math.min(maxSleep, workDue, wait.deadline - now, sliceEnd - now));
      if (woken) wait.spinner.rearm();
      step = steps.next(woken);
    }
    wait.spinner.succeed();
    return step.value;
  } finally {
    recordRunning();
    if (!step.done) steps.return(undefined as never);
  }
}
