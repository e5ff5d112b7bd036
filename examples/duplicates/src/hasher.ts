// What each thread runs. `Thread.spawn` calls the default export with its data, and `join` gives what it returns.
import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { Bytes } from '@heddle/bytes';
import { markDone, take, type WorkList } from './work-list.ts';

/** For each path that this thread took, by its index: the digest, or why there is none. */
export type Digests = Map<number, Bytes | Error>;

/** All the memory that a thread needs, however large the files are. */
const chunk = Buffer.allocUnsafe(256 * 1024);

export default function hashFiles(list: WorkList): Digests {
  const digests: Digests = new Map();
  for (let work = take(list); work; work = take(list)) {
    try {
      digests.set(work.index, sha256(work.path));
    } catch (error) {
      digests.set(work.index, error as Error);
    }
    markDone(list);
  }
  return digests;
}

function sha256(path: Buffer): Bytes {
  const hash = createHash('sha256');
  const file = openSync(path, 'r');
  try {
    for (let size = readSync(file, chunk); size > 0; size = readSync(file, chunk)) hash.update(chunk.subarray(0, size));
  } finally {
    closeSync(file);
  }
  return Bytes.from(hash.digest());
}
