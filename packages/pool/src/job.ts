import { monotonicTime } from '@heddle/native';
import type { Message } from '@heddle/transfer/internal';
import type { Cell } from './memory/slab.ts';

/** What only a port can carry of a task, with the list of what must be moved along with it. */
export interface Attachments {
  readonly attachments: readonly object[] | undefined;
  readonly transfer: readonly object[];
}

export type Settle = (value: unknown) => void;

/** What to do about a job that is given up after it has started: end its thread, drop its outcome, or nothing at all. */
export type IfRunning = 'interrupt' | 'abandon' | 'leave';

/** The result of a job of `runOnEach` whose thread was recycled before it could start. */
export const SKIPPED: unique symbol = Symbol('skipped');

/** One task, as the pool's owner keeps it. */
export class Job {
  /** Both are cleared when it settles, which an abandoned one does before it is over. */
  resolve: Settle | undefined;
  reject: Settle | undefined;
  priority: number;
  readonly submittedAt: number = monotonicTime();
  /** 0 until it is submitted, and again once no thread can touch it. */
  slot = 0;
  /** Its slot's state while it waits. */
  ticket = 0;
  /** Where the task lies. */
  cell: Cell | undefined = undefined;
  /** Set until they have been posted. */
  attachments: Attachments | undefined = undefined;
  /** For `runOnEach`, the number of the one thread that may run it. */
  assignee: number | undefined = undefined;
  /** The bytes that its result takes, once that is there. */
  resultBytes = 0;
  /** Its neighbours in the order in which jobs start. */
  previous: Job | undefined = undefined;
  next: Job | undefined = undefined;
  /** Stops its timers and its abort listener. */
  unwatch: (() => void) | undefined = undefined;
  /** Told when it started, if it has a `runTimeout`. */
  onStart: ((startedAt: number) => void) | undefined = undefined;
  /** For a stream, what takes each value, and how many it has taken. */
  stream: { onValue(value: Message): void; received: number } | undefined = undefined;

  constructor(resolve: Settle, reject: Settle, priority: number) {
    this.resolve = resolve;
    this.reject = reject;
    this.priority = priority;
  }
}
