// Every thread runs the program's preloads. If one of those starts a thread, that thread runs it too, without end.
import { node } from '@heddle/native/internal';
import { local } from './local.ts';
import { type EntryDescription, LAUNCH, type Launch } from './protocol.ts';
import { endlessChain, ThreadRecord } from './record.ts';

/** This thread's `Launch`, for as long as it runs preloads. The runtime comes after those, and takes it away. */
function launchWhilePreloading(): Launch | undefined {
  const launch = node!.getBuiltinModule('node:worker_threads').workerData as Launch | undefined;
  return !local.exit && launch?.heddle === LAUNCH ? launch : undefined;
}

/** Whether a thread for `entry` would run the very code that is now asking for it, and so ask for another. */
export const wouldStartChain = (entry: EntryDescription): boolean =>
  launchWhilePreloading() !== undefined || ('url' in entry && entry.url === local.loading);

/**
 * For a thread that is about to start another: whether it does so from a preload.
 * @throws `ERR_THREAD_AGAIN` if it was itself started in that way
 */
export function checkStartChain(): boolean {
  const launch = launchWhilePreloading();
  if (!launch) return false;
  // An error in a preload reaches only a spawner that is not blocked, and the record reaches any joiner.
  ThreadRecord.open(launch.record).notePreloadSpawned();
  if (launch.isFromPreload) throw endlessChain();
  return true;
}
