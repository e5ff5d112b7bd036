import type { ThreadInfo } from '../support/thread-info.ts';

/** The threads that can reach some memory, by the ids that they write into it. */
export interface Threads {
  /** The calling thread's id: a positive integer below 2^28. */
  readonly self: number;
  /** Whether the thread will never run again. Only a confirmed end counts: a slow or unknown thread is alive. */
  hasEnded(id: number): boolean;
  /** As messages name it. */
  nameOf(id: number): string;
}

/** All that differs for memory which other processes share: who its threads are, and how they park. */
export interface Domain extends Threads {
  /** Milliseconds on a clock that all the processes share. That of `monotonicTime` starts anew in each on Bun and Deno. */
  now(): number;
  infoOf(id: number): ThreadInfo | undefined;
  /** The thread's id in this process's own table, or 0 if it is not there. */
  idInProcess(id: number): number;

  // As in `waiting/parking.ts`, with a position in the memory's view.
  sleep(at: number, expected: number, milliseconds: number): boolean;
  sleepAsync(at: number, expected: number, milliseconds: number): Promise<boolean>;
  abandonAsyncSleep(at: number): void;
  wake(at: number, count: number): void;
}
