import { monotonicTime } from '../platform/clock.ts';
import { runProbes } from '../process/table.ts';
import { DeadlockWatch } from './deadlock.ts';
import { Line } from './line.ts';
import { sleep, slice } from './parking.ts';
import { recordBlocked, recordRunning } from './record.ts';
import { type Steps, TIMED_OUT, type Wait } from './wait.ts';

/** Runs `steps` to their end, blocking the thread wherever they park. */
export function block<T>(wait: Wait, steps: Steps<T>): T {
  return wait.settle(tryBlock(wait, steps));
}

/** The same, for a caller to whom a timeout is an answer. */
export function tryBlock<T>(wait: Wait, steps: Steps<T>): T | typeof TIMED_OUT {
  let step = steps.next(false);
  let watch: DeadlockWatch | undefined;
  let sliceEnd = wait.since + slice();
  try {
    while (!step.done) {
      const { words, index, expected, blockers, patience } = step.value;
      const now = monotonicTime();
      wait.blockers = blockers;
      if (now >= wait.deadline) return TIMED_OUT;
      wait.checkCanBlock();
      Line.standAside();
      recordBlocked(wait);

      if (now >= sliceEnd) {
        sliceEnd = now + slice();
        runProbes();
        watch ??= new DeadlockWatch();
        watch.check();
      }
      const woken = sleep(words!, index, expected, Math.min(patience, wait.deadline - now, sliceEnd - now));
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
