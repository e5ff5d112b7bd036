// What a thread lets finish between its entry's last line and its own end.
import { createHook, type HookCallbacks } from 'node:async_hooks';
import { monotonicTime } from '@heddle/native';
import { atDeadline, keepAlive, nextTurn } from '@heddle/native/internal';

/** Node's names for a call on a file, and for a write to a socket or a pipe. It does not say which calls on files write. */
const UNDER_WAY = /^(FSReq\w+|FileHandleCloseReq|\w*WriteWrap|\w*SendWrap|\w*ShutdownWrap)$/;

/**
 * Newer versions of Node read or write a whole file in one job, which they leave out of the active resources. Only a
 * hook sees those. Older versions have no such jobs, and there a hook would slow every promise.
 */
const fileJobs = new Set<number>();

/** Call this before the entry can begin such a job. */
export function watchFileJobs(): void {
  if (!hooksCanSkipPromises()) return;
  createHook({
    trackPromises: false,
    init(id, type, _, resource) {
      if (type === 'FSREQCALLBACK' && resource.constructor.name.endsWith('Job')) fileJobs.add(id);
    },
    after: (id) => void fileJobs.delete(id),
  } as HookCallbacks).enable();
}

/** A version that knows the option checks its type. */
function hooksCanSkipPromises(): boolean {
  try {
    createHook({ trackPromises: 'unknown' } as HookCallbacks);
    return false;
  } catch {
    return true;
  }
}

const isUnderWay = (): boolean =>
  fileJobs.size > 0 || process.getActiveResourcesInfo?.().some((name) => UNDER_WAY.test(name));

/** The most milliseconds to wait. Work that a thread leaves behind may never be done. */
const LONGEST = 5000;
/** A write to a file is mostly over within this many turns of the event loop, which then need not sleep. */
const QUICK_TURNS = 100;

/** The first turn also has Node report the rejections that nobody has handled. */
export async function drain(description: string): Promise<void> {
  const deadline = monotonicTime() + LONGEST;
  await nextTurn();
  for (let turn = 0; isUnderWay(); turn++) {
    if (monotonicTime() > deadline) {
      console.error(
        `Heddle: ${description} ends with I/O under way, ${LONGEST} ms after its function did. Await it there.`,
      );
      return;
    }
    await (turn < QUICK_TURNS ? nextTurn() : sleep(1));
  }
}

const sleep = (milliseconds: number): Promise<void> =>
  new Promise<void>((resolve) => atDeadline(monotonicTime() + milliseconds, resolve)).then(keepAlive());
