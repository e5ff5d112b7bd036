import { node } from './node.ts';
import { unfaked } from './unfaked.ts';

/** A fake clock stands still until a test moves it. The coarsest real one moves within this many readings. */
const READINGS = 1000;

function isRunning(hrtime: NodeJS.HRTime): boolean {
  const first = hrtime()[1];
  for (let reading = 0; reading < READINGS; reading++) if (hrtime()[1] !== first) return true;
  return false;
}

const realHrtime = node && unfaked(() => node!.hrtime, isRunning);

/** Milliseconds on a clock that never goes back, and that reads the same in every thread. */
export function monotonicTime(): number {
  if (!realHrtime) return performance.timeOrigin + performance.now();
  const time = realHrtime()();
  return time[0] * 1e3 + time[1] / 1e6;
}

/** A time as it fits in a word of shared memory: odd, so never zero, in sixteenths of a millisecond, wrapping. */
export const stamp = (time: number): number => (time * 16) | 1;

/** Milliseconds from one stamp to another, for stamps less than 37 hours apart. */
export const between = (from: number, to: number): number => ((to - from) | 0) / 16;
