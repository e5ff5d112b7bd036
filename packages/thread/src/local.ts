// What every copy of this package in one thread must agree on. The runtime that starts a thread is such a copy.
import { threadLocal } from '@heddle/native/internal';
import type { Child } from './child.ts';
import type { ThreadRecord } from './record.ts';

interface Local {
  /** This thread's own record. */
  record: ThreadRecord | undefined;
  /** What `Thread.self()` gives. */
  self: unknown;
  /** Ends this thread with a result. Only a spawned thread has it. */
  exit: ((value: unknown) => never) | undefined;
  /** The destructors of the `Private` values that are set. */
  readonly destructors: Set<() => void>;
  /** Children by `threadId`. Their workers keep them alive while they run, and their `Thread` objects afterwards. */
  readonly children: Map<number, WeakRef<Child>>;
  /** The children whose end has not been seen. */
  readonly running: Set<Child>;
}

export const local: Local = threadLocal('thread', () => ({
  record: undefined,
  self: undefined,
  exit: undefined,
  destructors: new Set(),
  children: new Map(),
  running: new Set(),
}));
