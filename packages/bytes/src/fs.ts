import { closeSync, fstatSync, openSync, type PathLike, readSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { Bytes } from '@heddle/bytes';
import { Intake, limitOf, type ReadOptions } from './intake.ts';

export type { ReadOptions };

/**
 * Reads a file to its end, straight into shared memory, so that the result and its slices cross threads with no copy.
 * A pipe, or a file whose size is not what `stat` says, costs one copy. Rejects with Node's error if the file cannot be
 * read, and with a RangeError if it holds more than `maxBytes`.
 */
export async function readBytes(path: PathLike, options?: ReadOptions): Promise<Bytes> {
  const limit = limitOf(options);
  const file = await open(path, 'r');
  try {
    const intake = new Intake(path, await file.stat(), limit);
    while (intake.add((await file.read(intake.space())).bytesRead));
    return Bytes.wrap(intake.finish());
  } finally {
    await file.close();
  }
}

/** As `readBytes`, but blocks the thread. */
export function readBytesSync(path: PathLike, options?: ReadOptions): Bytes {
  const limit = limitOf(options);
  const file = openSync(path, 'r');
  try {
    const intake = new Intake(path, fstatSync(file), limit);
    while (intake.add(readSync(file, intake.space())));
    return Bytes.wrap(intake.finish());
  } finally {
    closeSync(file);
  }
}
