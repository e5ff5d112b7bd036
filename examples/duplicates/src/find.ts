// The job: this thread scans, and the others hash whatever shares its size with another file.
import { BalancedTree } from '@heddle/btree';
import { BytesMap } from '@heddle/bytes';
import { Thread } from '@heddle/thread';
import type { Digests } from './hasher.ts';
import { type File, type OnUnreadable, scan } from './scan.ts';
import { add, close, countDone, createWorkList, type WorkList } from './work-list.ts';

/** Files with identical content. */
export interface Group {
  readonly size: number;
  readonly paths: string[];
}

export interface Progress {
  readonly found: number;
  readonly toHash: number;
  readonly hashed: number;
}

export interface Listeners {
  readonly onProgress: (progress: Progress) => void;
  readonly onUnreadable: OnUnreadable;
}

/** Milliseconds between reports of progress. */
const BEAT = 100;

/** Gives the groups, those of the largest files first, and how many files there were. */
export function findDuplicates(
  root: string,
  threadCount: number,
  listeners: Listeners,
): { groups: Group[]; found: number } {
  const list = createWorkList();
  const hasher = new URL('./hasher.js', import.meta.url);
  const threads = Array.from({ length: threadCount }, (_, i) =>
    Thread.spawn<Digests, WorkList>(hasher, list, { name: `hasher ${i + 1}` }),
  );

  const bySize = new BalancedTree<number, File[]>();
  const toHash: File[] = [];
  let found = 0;

  /** Reports progress, and gives how many files are hashed. A thread that has failed ends the job with its error. */
  function beat(timeout: number): number {
    const hashed = countDone(list, timeout);
    listeners.onProgress({ found, toHash: toHash.length, hashed });
    for (const thread of threads) if (thread.state === 'failed') thread.join();
    return hashed;
  }

  try {
    for (const file of scan(root, listeners.onUnreadable)) {
      const peers = bySize.getOrInsertComputed(file.size, () => []);
      peers.push(file);
      // The first of a size is worth hashing only once there is a second.
      for (const next of peers.length === 2 ? peers : peers.length > 2 ? [file] : []) {
        while (!add(list, next.path, BEAT)) beat(0);
        toHash.push(next);
      }
      if (++found % 500 === 0) beat(0);
    }
  } finally {
    close(list);
  }
  while (beat(BEAT) < toHash.length);

  const digests = new Map(threads.flatMap((thread) => [...thread.join()]).map(([i, digest]) => [toHash[i]!, digest]));
  const groups: Group[] = [];
  for (const [size, files] of bySize.range({ reverse: true })) {
    const byDigest = new BytesMap<string[]>();
    for (const file of files) {
      const digest = digests.get(file);
      if (digest instanceof Error) listeners.onUnreadable(file.path, digest);
      else if (digest && !byDigest.get(digest)?.push(`${file.path}`)) byDigest.set(digest, [`${file.path}`]);
    }
    for (const paths of byDigest.values()) if (paths.length > 1) groups.push({ size, paths });
  }
  return { groups, found };
}
