import { node } from './node.ts';

// Taken now, before a test framework can fake it.
const hrtime = node?.hrtime;

/** Milliseconds on a clock that never goes back, and that reads the same in every thread. */
export function monotonicTime(): number {
  if (!hrtime) return performance.timeOrigin + performance.now();
  const time = hrtime();
  return time[0] * 1e3 + time[1] / 1e6;
}

/** A time as it fits in a word of shared memory: odd, so never zero, in sixteenths of a millisecond, wrapping. */
export const stamp = (time: number): number => (time * 16) | 1;

/** Milliseconds from one stamp to another, for stamps less than 37 hours apart. */
export const between = (from: number, to: number): number => ((to - from) | 0) / 16;
