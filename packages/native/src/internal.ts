// What the other Heddle packages are built from. It is not for programs: nothing here is covered by our promises.
export {
  checkFunction,
  checkInteger,
  checkName,
  checkNumber,
  checkOptions,
  isSharedBuffer,
  isThenable,
  refusePromise,
  show,
  wrongType,
} from './arguments.ts';
export { during, duringAsync, guardFor, type Holdable } from './objects/guard.ts';
export { HEADER, identityOf } from './objects/header.ts';
export { Kind, Place } from './objects/kind.ts';
export { dropHold, type LocalState, localState, MAX_HOLDS, tooManyHolds } from './objects/local.ts';
export { isKind, SharedObject } from './objects/shared-object.ts';
export { SUSPEND, type Suspendable, type Suspension } from './objects/suspend.ts';
export { whileEqual } from './park.ts';
export { node } from './platform/node.ts';
export { StartWatch } from './platform/start-watch.ts';
export { ownBuffer } from './process/allocate.ts';
export { heapView, isOff, NO_PROCFS, NO_SLICES, switchOff, threadLocal } from './process/heap.ts';
export { MAX_THREADS, OUTPUT_LOCK } from './process/layout.ts';
export { nameThisThread, setNice, yieldCore } from './process/scheduler.ts';
export { selfId, selfSlot, tooManyThreads } from './process/self.ts';
export {
  describeThread,
  hasEnded,
  hasRoomFor,
  infoOf,
  markFinished,
  markGone,
  nameOf,
  probes,
} from './process/table.ts';
export { listen, ring } from './sync/bell.ts';
export {
  deference,
  graceLeft,
  HEIR_SIZE,
  LONGEST_GRACE,
  petition,
  reserveForHeir,
  resign,
  restartGrace,
} from './sync/heir.ts';
export {
  diedWith,
  MINE,
  nextHold,
  notOwner,
  OWNER_DIED,
  ownerDied,
  ownerOf,
  repair,
  repairAsync,
} from './sync/owner.ts';
export { BUSY, RawMutex } from './sync/raw-mutex.ts';
export { Signal } from './sync/signal.ts';
export { block, tryBlock } from './waiting/blocking.ts';
export { END_OF, selfDeadlock } from './waiting/deadlock.ts';
export { atDeadline, onAbort } from './waiting/events.ts';
export { Line } from './waiting/line.ts';
export { canBlock, wakeAsyncSleepers } from './waiting/parking.ts';
export { Spinner } from './waiting/spin.ts';
export {
  checkWait,
  NOBODY,
  type Park,
  parkLocally,
  parkOn,
  type Steps,
  type Subject,
  TIMED_OUT,
  Wait,
} from './waiting/wait.ts';
export { Words } from './words.ts';
