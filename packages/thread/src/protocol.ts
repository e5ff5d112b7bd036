// Everything that passes between a spawner and its thread, apart from the shared record.

import type { MessagePort } from 'node:worker_threads';
import type { Script } from '@heddle/common/scripts';
import type { Handle } from '@heddle/native';
import type { ClassName, Message } from '@heddle/transfer/internal';
import type { Terminals } from './terminal.ts';

/** The code that named an entry. */
export interface Caller {
  /** The entry's `import()` calls start from here. */
  readonly file: string;
  /** ts-node sets itself up in no thread but the main one. */
  readonly usesTsNode: boolean;
}

/** A module, or a function's text. */
export type EntryDescription = ({ url: string } | { source: string }) & Caller;

export const LAUNCH = 'Launch';

/** What a thread starts with. It is the thread's `workerData` until the runtime puts the user's data there. */
export interface Launch {
  readonly heddle: typeof LAUNCH;
  /** The packages that the runtime is made of. */
  readonly scripts: readonly Script[];
  readonly record: Handle;
  readonly entry: EntryDescription;
  readonly data: Message;
  /** Those of Heddle's classes that the data holds objects of. */
  readonly classes: ClassName[];
  /** The outcome goes back through it, and its closing shows that the thread has stopped. */
  readonly port: MessagePort;
  /** Niceness to start with, relative to the process's. */
  readonly nice: number | undefined;
  readonly terminals: Terminals;
  /** Whether the spawner was running its preloads. */
  readonly isFromPreload: boolean;
  /** One of the `scripts`, whose `drive` runs in place of the entry, with an argument of its own. */
  readonly driver: { name: string; argument: unknown } | undefined;
}

export type EntryFunction = (...args: unknown[]) => unknown;

export type Exports = Record<string, unknown>;

/** The thread, as the driver that runs in it sees it. The pool's loop over its tasks is such a driver. */
export interface Driven {
  /** The exports of the entry's module. */
  readonly exports: Exports;
  /** The default export. It throws if that is no function. */
  main(): EntryFunction;
  readonly data: unknown;
  /** The port to the spawner, for the driver's own messages. */
  readonly port: MessagePort;
  /** True once an error that nobody caught has begun the thread's end. */
  isEnding(): boolean;
}

export type Driver<A> = (thread: Driven, argument: A) => Promise<void>;

/** The thread's last message: its result, or what it threw. */
export interface OutcomeMessage {
  readonly outcome: Message;
}

/** Sent to whichever thread reports the failures that nobody joins. */
export interface FailureNotice {
  readonly record: Handle;
  readonly text: string;
}
