// What every copy of this package in one thread must agree on. The runtime that starts a thread is such a copy.
import { threadLocal } from '@heddle/native/internal';
import type { ThreadRecord } from './record.ts';

interface RunningChild {
  readonly record: ThreadRecord;
  readonly thread: unknown;
  /** Whether it has ended. */
  refresh(): boolean;
}

interface Local {
  /** This thread's own record. */
  record: ThreadRecord | undefined;
  /** What `Thread.self()` gives. */
  self: unknown;
  /** Ends this thread with a result. Only a spawned thread has it. */
  exit: ((value: unknown) => never) | undefined;
  /** The destructors of the `Private` values that are set. */
  readonly destructors: Set<() => void>;
  /** The URL of this thread's entry, while that module loads. */
  loading: string | undefined;
  /** The children whose end has not been seen. */
  readonly running: Set<RunningChild>;
}

export const local: Local = threadLocal('thread', () => ({
  record: undefined,
  self: undefined,
  exit: undefined,
  destructors: new Set(),
  loading: undefined,
  running: new Set(),
}));
