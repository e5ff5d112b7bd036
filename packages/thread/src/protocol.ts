// Everything that passes between a spawner and its thread, apart from the shared record.
import type { Script, ScriptOptions } from 'node:vm';
import type { MessagePort } from 'node:worker_threads';
import type { Handle } from '@heddle/native';
import type { Envelope } from '@heddle/transfer/internal';

/** A module or a function's text, with the file that named it, from which its `import()` calls start. */
export type EntryDescription = ({ url: string } | { source: string }) & { file: string };

/** The thread's `workerData`. */
export interface Launch {
  /** `runtime/main.ts` as a script. The thread adds `script` as it starts. */
  readonly runtime: { source: string; options: ScriptOptions; wantsCode: boolean; script?: Script };
  readonly record: Handle;
  readonly entry: EntryDescription;
  readonly data: Envelope;
  /** The outcome goes back through it, and its closing shows that the thread has stopped. */
  readonly port: MessagePort;
  /** Niceness to start with, relative to the process's. */
  readonly nice: number | undefined;
  /** A script whose `drive` runs in place of the entry, with an argument of its own. */
  readonly driver: { source: string; argument: unknown } | undefined;
}

export type EntryFunction = (...args: unknown[]) => unknown;

/** Gets the loaded entry to call as it sees fit, and the port for messages of its own. */
export type Driver<A> = (entry: EntryFunction, data: unknown, port: MessagePort, argument: A) => Promise<void>;

/** The thread's last message: its result, or what it threw. */
export interface OutcomeMessage {
  readonly outcome: Envelope;
  /** The runtime's compiled code, if the spawner wants it. */
  readonly code: Buffer | undefined;
}

/** Sent to whichever thread reports the failures that nobody joins. */
export interface FailureNotice {
  readonly record: Handle;
  readonly text: string;
}
