// What passes between a pool and one of its threads, apart from the board.
import type { Envelope } from '@heddle/transfer/internal';

/** What the thread starts with. */
export interface Briefing {
  readonly board: Int32Array;
  readonly desk: Int32Array;
  /** The thread's number on the board. */
  readonly number: number;
}

// The words of a thread's desk.
/** 1 while the thread sleeps, or is about to. Whoever swaps it for 0 must wake it. */
export const ASLEEP = 0;
/** 1 while a `TaskMessage` waits in its port. */
export const MAIL = 1;
/** 1 once it is to take no more offers. */
export const QUIT = 2;
/** 1 once its entry has loaded. */
export const READY = 3;
export const DESK_SIZE = 4;

/** A task that does not fit in a slot. */
export interface TaskMessage {
  readonly slot: number;
  readonly task: Envelope;
}

/** A result that does not fit in a slot, or what a task threw. */
export interface ResultMessage {
  readonly slot: number;
  readonly threw: boolean;
  readonly value: Envelope;
}
