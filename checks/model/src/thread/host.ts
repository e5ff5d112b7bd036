import type { Run } from './run.ts';

/** What the checker gives to one thread's copy of the bundle. */
export interface Host {
  /** From 0. Lock words hold this plus one. */
  readonly thread: number;
  /** Each puts one thread-local value back as it was at first. */
  readonly resets: (() => void)[];
  run: Run;
}

declare global {
  /** Exists inside the bundle alone. */
  const host: Host;
}
