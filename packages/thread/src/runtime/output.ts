// A worker's output normally waits for the main thread's event loop. Ours goes straight to the file descriptor.
import { writeSync } from 'node:fs';
import { block, heapView, OUTPUT_LOCK, RawMutex, Wait, Words } from '@heddle/native/internal';

/** A pipe takes a long write in pieces, and another thread's must not come between them. */
const lock = new RawMutex(new Words(heapView, OUTPUT_LOCK), { label: 'its turn to print' });
const pause = new Int32Array(new SharedArrayBuffer(4));

export function writeStraightThrough(): void {
  redirect(process.stdout, 1);
  redirect(process.stderr, 2);
}

function redirect(stream: NodeJS.WriteStream, fd: number): void {
  stream._write = (chunk: string | Uint8Array, encoding, done) => {
    writeWhole(fd, typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk);
    done();
  };
  // With none, the stream writes what it has buffered one piece at a time.
  stream._writev = undefined;
}

function writeWhole(fd: number, bytes: Uint8Array): void {
  if (!lock.grab()) {
    const wait = new Wait(lock.subject, undefined, 'write');
    block(wait, lock.acquire(wait, true));
  }
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(fd, bytes, written);
    } catch (error) {
      // Anything but a full pipe means that nobody is reading, which is no reason for the thread to fail.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') break;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
  lock.release();
}
