// This thread's entry in the table, made when the first copy of this package loads in it.
import type { Worker } from 'node:worker_threads';
import { lastOnExit, ownTask } from '#system';
import { addon, heapLocal, heapView, isOff, NO_PROCFS, parentId, passToWorkers, randomWord } from '../memory/heap.ts';
import { IDS, MAX_THREADS, MIXED, OCCUPANTS } from '../memory/layout.ts';
import { heap } from '../memory/words.ts';
import { node, workers } from '../platform/node.ts';
import { HeddleError } from '../support/errors.ts';
import { accountFor } from './census.ts';
import { claimSlot } from './liveness.ts';
import { fillSlot, markFinished, markGone, nextId, taskOf } from './table.ts';

export const tooManyThreads = (): HeddleError =>
  new HeddleError(
    'ERR_THREAD_AGAIN',
    `A process can have ${MAX_THREADS} live threads that use Heddle. Let some end first, or use a ThreadPool.`,
  );

function enrol(): { id: number; slot: number } {
  const threadId = workers?.threadId ?? (randomWord() >>> 6 || 1);
  const occupant = threadId + 1;

  // Another global scope of this thread, such as a test runner's, may have been here first. Nobody else writes
  // this value, so plain reads will do.
  const occupants = heapView.subarray(OCCUPANTS, OCCUPANTS + MAX_THREADS);
  const known = occupants.indexOf(occupant);
  if (known >= 0) return { id: heap.load(IDS + known), slot: known };

  // The hook comes first, so that there is no moment at which a killed thread would keep its slot.
  if (addon) addon.vacateAtEnd(occupants, occupant);
  else heap.store(MIXED, 1);
  const slot = claimSlot(occupant);
  if (slot < 0) throw tooManyThreads();
  const task = node && !addon ? ownTask() : 0;
  const id = nextId(slot, threadId, task);
  fillSlot(slot, id, occupant, parentId, addon?.identify(id) ?? task);

  passToWorkers(id);
  node?.on('worker', watch);
  if (node && !addon && threadId !== 0) {
    // The kernel's word is surer than the thread's own, so this is for a system that does not give it.
    lastOnExit(node, () => (taskOf(slot) === 0 || isOff(NO_PROCFS)) && markFinished(slot, id));
  }
  return { id, slot };
}

function watch(worker: Worker): void {
  const { threadId } = worker;
  // Ahead of the program's own listeners, which may go straight for a lock that the worker held.
  worker.prependOnceListener('exit', () => {
    markGone(threadId);
    accountFor(threadId);
  });
}

const entry = heapLocal('self', enrol);
if (workers) accountFor(workers.threadId);

/** This thread's id, as lock words hold it. */
export const selfId: number = entry.id;
export const selfSlot: number = entry.slot;
