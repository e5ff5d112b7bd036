// What passes between a pool and one of its threads, apart from the slots and the slabs.
import type { Message } from '@heddle/transfer/internal';
import type { SlabMessage } from './memory/slab.ts';

/** What the thread starts with. */
export interface WorkerConfig {
  readonly pages: readonly Int32Array[];
  readonly slabs: SlabMessage[];
  readonly control: Int32Array;
  /** What it writes in the slots that it takes. */
  readonly number: number;
  readonly concurrency: number;
  readonly recycleAfterTasks: number;
  readonly recycleAboveHeapMb: number;
}

// The words of a thread's control block.
/** 1 while the thread sleeps with room for a task, or is about to. Whoever swaps it for 0 must notify it. */
export const ASLEEP = 0;
/** 1 while a message may wait in its port. */
export const HAS_MAIL = 1;
/** 1 once it is to take no more tasks. The owner sets this, or the thread itself when it is due to be recycled. */
export const QUIT = 2;
/** 1 once its entry has loaded. */
export const READY = 3;
/** The slot whose attachments it is waiting for, until the owner has seen that. */
export const WANTS = 4;
/** The word that it sleeps on. The owner adds to it for each wake-up. */
export const WAKES = 5;
// These two change all the time, so each has a cache line of its own.
/** How many of its results the owner has read, which it does in the order in which they were written. */
export const RESULTS_READ = 16;
/** How many tasks it is running. */
export const BUSY = 32;
export const CONTROL_SIZE = 48;

export interface PageMessage {
  readonly page: Int32Array;
}

/** The part of a task or a result that only a port can carry. A thread is told of an `ASSIGNED` task in this way too. */
export interface AttachmentMessage {
  readonly slot: number;
  /** For a task, what its slot's state was while it waited. A task that was given up may have had the same slot. */
  readonly ticket?: number;
  readonly attachments: readonly object[] | undefined;
}

/** A task that `REPORTS_START` has started in this slot. */
export interface StartMessage {
  readonly started: number;
}

/** The generator in this slot has yielded a value. */
export interface YieldMessage {
  readonly yielded: number;
  readonly value: Message;
}

export type ToThread = SlabMessage | PageMessage | AttachmentMessage;
export type ToOwner = SlabMessage | AttachmentMessage | StartMessage | YieldMessage;
