// What the other Heddle packages are built from. It is not for programs: nothing here is covered by our promises.
// `docs/architecture.md` shows how a primitive is made of these.

export { addMemoryPressure, Footprint } from '@heddle/common/memory-pressure';
export { show } from '@heddle/common/show';
// Shared memory.
export { ownBuffer } from './memory/allocate.ts';
export type { Threads } from './memory/domain.ts';
export { heapLocal, threadLocal } from './memory/heap.ts';
export { library } from './memory/library.ts';
export { HEADER, HOLD } from './memory/object-layout.ts';
export { Words } from './memory/words.ts';
// What users see.
export { guards } from './objects/guard.ts';
export { Kind } from './objects/kind.ts';
export { withOutputLock } from './objects/output-lock.ts';
export { Region } from './objects/region.ts';
export { SharedLock, SharedObject } from './objects/shared-object.ts';
export { SUSPEND, type Suspension } from './objects/suspend.ts';
// The runtime.
export { between, stamp } from './platform/clock.ts';
export { nativeScript } from './platform/embedded.ts';
export { node } from './platform/node.ts';
// Arguments, and a linked list.
export { check, isThenable, wrongType } from './support/arguments.ts';
export { type Linked, List } from './support/list.ts';
// What steps are made of.
export { BriefMutex } from './sync/brief-mutex.ts';
export { EventCount } from './sync/event-count.ts';
export { Handoff } from './sync/handoff.ts';
export { holds } from './sync/holds.ts';
export { lockWord, RawLock } from './sync/raw-lock.ts';
export { RawMutex } from './sync/raw-mutex.ts';
export { Signal } from './sync/signal.ts';
export { ThreadCounts } from './sync/thread-counts.ts';
export { testing } from './testing.ts';
// Threads, and what each keeps about a shared object.
export { fileCalls } from './threads/file-locks.ts';
export { identityOf } from './threads/identity.ts';
export { LocalState, localState } from './threads/local.ts';
export { selfId } from './threads/self.ts';
export { threads } from './threads/threads.ts';
export { threadsOf } from './threads/threads-of.ts';
// Waiting.
export { whileBlocked } from './waiting/blocking.ts';
export { hangDiagnostics } from './waiting/diagnostics.ts';
export { onAbort } from './waiting/events.ts';
export { spinFor } from './waiting/spin.ts';
export { NOBODY, type Park, SLOW_POLL, type Steps, type Subject, type Waiter } from './waiting/steps.ts';
export { atDeadline, atNextTick, isKeptAlive, keepAlive, nextTurn } from './waiting/timer.ts';
export { Wait } from './waiting/wait.ts';
export { WaitQueue } from './waiting/wait-queue.ts';
