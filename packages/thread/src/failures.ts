// A failure that nobody has joined when the process ends is printed, and makes the exit code 1.
//
// Any thread may still join it until then, so failures go up to one reporter: the main thread, or if that never loaded
// this package, the topmost thread that did. They travel on a channel that can be read with no event loop.
import {
  BroadcastChannel,
  getEnvironmentData,
  type MessagePort,
  receiveMessageOnPort,
  setEnvironmentData,
  threadId,
} from 'node:worker_threads';
import { hangDiagnostics, node } from '@heddle/native/internal';
import { local } from './local.ts';
import { printError } from './output.ts';
import type { FailureNotice } from './protocol.ts';
import { ThreadRecord } from './record.ts';

const CHANNEL = 'heddle.failures.v3';

export function announceFailure(record: ThreadRecord, error: unknown): void {
  if (record.joined) return;
  const { inspect } = node!.getBuiltinModule('node:util');
  const text = `Nobody joined ${record.description}, which failed:\n${inspect(error)}\n`;
  const channel = new BroadcastChannel(getEnvironmentData(CHANNEL) as string);
  channel.postMessage({ record: record.region.toHandle(), text } satisfies FailureNotice);
  channel.close();
}

let collect: (() => void) | undefined;

/** Makes this thread the reporter, unless there is one above it. A reporter also drops what has been joined since. */
export function ensureReporter(): void {
  collect?.();
  if (getEnvironmentData(CHANNEL)) return;
  const channel = new BroadcastChannel(`${CHANNEL}.${threadId}`);
  setEnvironmentData(CHANNEL, channel.name);

  let unjoined: { record: ThreadRecord; text: string }[] = [];
  const keep = ({ record, text }: FailureNotice): void => {
    unjoined = [...unjoined, { record: ThreadRecord.open(record), text }].filter((failure) => !failure.record.joined);
  };
  channel.onmessage = (event) => keep((event as MessageEvent).data);
  channel.unref();
  const drain = (): void => {
    if (node!.versions.deno) return; // It reads a channel only from the event loop.
    for (let next = receiveMessageOnPort(channel as unknown as MessagePort); next; ) {
      keep(next.message);
      next = receiveMessageOnPort(channel as unknown as MessagePort);
    }
  };
  collect = drain;

  const texts = (): string[] => {
    for (const child of local.running) child.refresh();
    drain();
    return unjoined.filter(({ record }) => !record.joined).map(({ text }) => text);
  };
  hangDiagnostics.add(texts);
  node!.on('exit', () => {
    for (const text of texts()) {
      node!.exitCode ||= 1;
      printError(text);
    }
  });
}
