// A worker's output normally waits for the main thread's event loop, and the main thread's may wait for a pipe.
// Here every write goes straight to the file descriptor, whole, so output has the order in which it was written.
import type { WriteStream } from 'node:tty';
import { isMainThread } from 'node:worker_threads';
import { heapLocal, node, withOutputLock } from '@heddle/native/internal';
import { replaceWrite, type Write } from './node-private.ts';
import { imitate, type Terminals, terminalOf } from './terminal.ts';
import { writeToConsole } from './windows-console.ts';

// An `import` would have Node load the streams and promises of `fs` too.
const { writeSync } = node!.getBuiltinModule('node:fs');

const streams = (): (WriteStream & { fd: number })[] => [node!.stdout, node!.stderr];

/** For a thread that is about to start another. Gives what the new thread needs to know of the terminal. */
export const shareOutput = (): Terminals =>
  heapLocal('terminals', () =>
    streams().map((stream, i) => {
      // A terminal may need more than bytes, and its own writes block already.
      if (isMainThread && stream.fd === i + 1)
        replaceWrite(stream, (original) => (stream.isTTY ? locked(original) : direct(i + 1)));
      return stream.isTTY ? terminalOf(stream) : undefined;
    }),
  );

/** For a new thread. */
export function joinOutput(terminals: Terminals): void {
  heapLocal('terminals', () => terminals);
  for (const [i, stream] of streams().entries()) {
    replaceWrite(stream, () => direct(i + 1));
    if (terminals[i]) imitate(stream, terminals[i]);
  }
}

/** For a thread's last words, which must not depend on a stream or an event loop. */
export const printError = (text: string): void => direct(2)(text, 'utf8', () => {});

const locked =
  (write: Write): Write =>
  (chunk, encoding, done) =>
    withOutputLock(() => void write(chunk, encoding, done));

const direct =
  (fd: number): Write =>
  (chunk, encoding, done) => {
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
    let failure: Error | undefined;
    try {
      withOutputLock(() => void (writeToConsole(fd, bytes) || writeWhole(fd, bytes)));
    } catch (error) {
      failure = error as Error;
    }
    done(failure);
  };

/** The milliseconds between tries at a full pipe. Node may have made it one that does not block. */
const [FIRST_PAUSE, LONGEST_PAUSE] = [0.02, 10];
const still = new Int32Array(new SharedArrayBuffer(4));

function writeWhole(fd: number, bytes: Uint8Array): void {
  for (let written = 0, pause = FIRST_PAUSE; written < bytes.length; ) {
    try {
      written += writeSync(fd, bytes, written);
      pause = FIRST_PAUSE;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(still, 0, 0, pause);
      pause = Math.min(LONGEST_PAUSE, 2 * pause);
    }
  }
}
