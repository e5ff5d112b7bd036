// Broken versions of the sources, each with the scenario that must catch it and what that must report.
import { edit, fault } from './planting.js';

const rawMutex = edit('native/src/sync/raw-mutex.ts');
const rawLock = edit('native/src/sync/raw-lock.ts');
const handoff = edit('native/src/sync/handoff.ts');
const eventCount = edit('native/src/sync/event-count.ts');
const signal = edit('native/src/sync/signal.ts');
const blocking = edit('native/src/waiting/blocking.ts');
const recmutex = edit('recmutex/src/core.ts');
const tenures = edit('recmutex/src/tenures.ts');
const chain = edit('recmutex/src/chain.ts');
const cond = edit('cond/src/core.ts');
const rwlock = edit('rwlock/src/raw.ts');
const reads = edit('rwlock/src/reads.ts');
const writes = edit('rwlock/src/writes.ts');
const once = edit('once/src/once.ts');
const rawOnce = edit('once/src/raw.ts');
const counts = edit('native/src/sync/thread-counts.ts');
const semaphore = edit('semaphore/src/raw.ts');
const semaphoreCore = edit('semaphore/src/core.ts');
const reservation = edit('semaphore/src/reservation.ts');
const barrier = edit('barrier/src/barrier.ts');
const rawBarrier = edit('barrier/src/raw.ts');
const protocol = edit('native/src/opened/protocol.ts');
const watcher = edit('native/src/opened/watcher.ts');

export const faults = [
  fault(
    'a waiter that loses the race goes in',
    'Mutex: three threads',
    'exclusion',
    rawMutex('if (!this.#take(state, duty, hold)) continue;', 'this.#take(state, duty, hold);'),
  ),
  fault(
    'an unlock wakes no sleeper',
    'Mutex: two threads, twice each',
    'hang',
    rawMutex('if (state & SLEEPERS) wakeSleepers(words, STATE, 1);', ''),
  ),
  fault(
    'a woken sleeper locks without SLEEPERS',
    'Mutex: three threads',
    'hang',
    rawMutex('this.mine | duty |', 'this.mine |'),
  ),
  fault(
    'a waiter that gives up keeps its wake-up',
    'Mutex: a timeout during a reservation',
    'hang',
    rawMutex('if (duty) wakeSleepers(words, STATE, 1);', ''),
  ),
  fault(
    'a waiter listens after it has set its flag',
    'Mutex: async and blocking',
    'hang',
    rawMutex('const heard = events.listen(words, wait);', ''),
    rawMutex('events.park(words, heard,', 'events.park(words, events.listen(words, wait),'),
  ),
  fault(
    "an unlock forgets its own thread's tasks",
    'Mutex: tasks of one thread',
    'hang',
    rawLock('this.waiters?.poke();', ''),
  ),
  fault(
    'the lock is never reserved for the successor',
    'Mutex: no waiter starves',
    'livelock',
    rawMutex('handoff.reserve(words) ? RESERVED : 0', '0'),
  ),
  fault(
    'a reservation never expires',
    'Mutex: an async successor that never returns',
    'hang',
    handoff('if (left > 0) return left;', 'return Infinity;'),
  ),
  fault(
    'an event wakes no blocked thread',
    'Mutex: two successors',
    'hang',
    eventCount('if (value & BLOCKING) wakeSleepers', 'if (false) wakeSleepers'),
  ),
  fault('a dead owner goes unseen', 'Mutex: a kill', 'hang', rawMutex('|| !this.threads.hasEnded(owner)', '|| true')),
  fault(
    "a dead owner's lock is simply freed",
    'Mutex: a kill',
    'torn data',
    rawMutex('cas(STATE, state, diedWith(owner))', 'cas(STATE, state, 0)'),
  ),
  fault(
    'a recovery that fails leaves the lock sound',
    'Mutex: a kill, and a recovery that fails',
    'torn data',
    rawLock('store(STATE, diedWith(deadOwner))', 'store(STATE, 0)'),
  ),

  fault(
    'an inner unlock frees the lock',
    'RecMutex: nested holds',
    'exclusion',
    recmutex('if (tenures.current.holds.length > 0) return;', ''),
  ),
  fault(
    'branches enter together',
    'RecMutex: branches take turns',
    'exclusion',
    chain('if (parent) parent.hasChild = true;', ''),
  ),
  fault(
    'a branch passes its turn to nobody',
    'RecMutex: branches take turns',
    'hang',
    chain('WaitQueue.find(frame.parent)?.poke();', ''),
  ),
  fault(
    'a blocking call enters beside a branch',
    'RecMutex: a blocking call beside a branch',
    'exclusion',
    recmutex('?.hasChild === false', ' !== undefined'),
  ),
  fault(
    'a Cond wait lets go under a branch',
    'RecMutex: a Cond wait beside a branch',
    'exclusion',
    recmutex("this.#mustHaveTurn('wait with');", ''),
  ),
  fault(
    'a branch is not recalled',
    'RecMutex: a branch asks while its chain is away',
    'hang',
    tenures('recall.abort(recall)', 'void recall'),
  ),
  fault(
    'only the last unlockFull is remembered',
    'RecMutex: nested unlockFull',
    'hang',
    tenures('waiting.push(tenure);', 'waiting[0] = tenure;'),
  ),
  fault(
    "lockFull takes another chain's holds",
    'RecMutex: unlockFull in two chains',
    'hang',
    tenures('|| frameOf(tenure, caller)', '|| true'),
  ),

  fault(
    'the count is read after the unlock',
    'Cond: a signal under the lock',
    'hang',
    cond(
      'const seen = this.#signal.count;\n    held.release();',
      'held.release();\n    const seen = this.#signal.count;',
    ),
  ),
  fault(
    'the count moves after the wake',
    'Cond: a signal after the unlock',
    'hang',
    signal('words.add(this.#at + COUNT, 1);', ''),
    signal('this.#events.notify(words);', 'words.add(this.#at + COUNT, 1); this.#events.notify(words);'),
  ),
  fault('a broadcast wakes one', 'Cond: a broadcast', 'hang', signal('all ? ALL : 1', '1')),
  fault(
    'an async waiter parks without a second look',
    'Cond: an async waiter',
    'hang',
    signal('if (this.count === seen) yield', 'yield'),
  ),
  fault(
    'one task uses up two signals',
    'Cond: two tasks, two signals',
    'hang',
    cond('queue.memo = (used + 1) | 0', 'queue.memo = this.#signal.count'),
  ),
  fault(
    'a broadcast releases one task',
    'Cond: two tasks, a broadcast',
    'hang',
    cond('this.#region.words.add(BROADCASTS, 1);', ''),
  ),
  fault(
    'a waiter that was signalled reports a timeout',
    'Cond: a timeout swallows no signal',
    'hang',
    cond('return woken;', 'return woken && wait.timeout === Infinity;'),
  ),
  fault('a waiter ignores a broken lock', 'Cond: a killed signaller', 'hang', cond(' && !lock.isBroken', '')),

  fault(
    'a reader checks before it marks',
    'RWLock: a reader and a writer',
    'exclusion',
    reads('own.cell = raw.mark(own.cell);', 'const admitted = raw.admits(wait); own.cell = raw.mark(own.cell);'),
    reads('if (raw.admits(wait)) return true;', 'if (admitted) return true;'),
  ),
  fault(
    'a writer looks for readers before it claims',
    'RWLock: a reader and a writer',
    'exclusion',
    rwlock('if (!this.take(0, this.mine', 'if (!this.#noReaders() || !this.take(0, this.mine'),
    rwlock('this.#noReaders() && this.words.cas', 'this.words.cas'),
  ),
  fault(
    'a reader leaves without notifying',
    'RWLock: a reader and a writer',
    'hang',
    rwlock('this.words.store(at, 0);\n    events.notify(this.words);', 'this.words.store(at, 0);'),
  ),
  fault(
    'a waiter listens after its last try',
    'RWLock: a reader and a writer',
    'hang',
    rwlock('if (heard !== 0) yield events.park(words, heard,', 'yield events.park(words, events.listen(words, wait),'),
  ),
  fault(
    'a writer that times out keeps its claim',
    'RWLock: a writer that times out',
    'hang',
    writes('finally {\n      this.withdraw();', 'finally {'),
  ),
  fault(
    'a reader is never handed the lock',
    'RWLock: no reader starves',
    'livelock',
    rwlock('handoff.reserve(this.words) ? RESERVED : 0', '0'),
  ),
  fault(
    'an async claim never expires',
    'RWLock: a claimant that never returns',
    'hang',
    rwlock('handoff.graceLeft(this.words)', 'Infinity'),
  ),
  fault(
    'a thread blocks with its async claim standing',
    'RWLock: a claimant that blocks elsewhere',
    'hang',
    blocking('WaitQueue.standAside();', ';'),
  ),
  fault(
    "a dead reader's hold stays",
    'RWLock: a killed reader is no error',
    'hang',
    rwlock('id === this.self || !this.threads.hasEnded(id)', 'true'),
  ),

  fault(
    'READY comes before the value',
    'Once: a look at the value',
    'outcome 0',
    once('raw.leave(true);', ''),
    once('encoded.copyTo(', 'raw.leave(true); encoded.copyTo('),
  ),
  fault(
    'a caller parks without a second look',
    'Once: three callers',
    'hang',
    rawOnce('if (words.load(STATE) === state) yield', 'yield'),
  ),
  fault(
    'a maker that throws wakes nobody',
    'Once: a maker that throws',
    'hang',
    rawOnce('this.notify();', 'if (ready) this.notify();'),
  ),
  fault(
    'a dead maker is not replaced',
    'Once: a kill',
    'hang',
    rawOnce('maker === 0 || this.threads.hasEnded(maker)', 'maker === 0'),
  ),

  fault(
    'a caller does not sum again after it has added',
    'Semaphore: one and both',
    'exclusion',
    semaphore('if (this.#free() >= 0) return true;', 'return true;'),
  ),
  fault(
    'two callers that step back both give up',
    'Semaphore: two tries, one winner',
    'outcome nobody won',
    semaphore('while (this.#free() >= permits)', 'if (this.#free() >= permits)'),
    semaphoreCore(' || this.attempt(hold, permits) === 0', ''),
  ),
  fault('a release wakes nobody', 'Semaphore: one and both', 'hang', semaphore('events.notify(this.words);', '')),
  fault(
    "a release forgets its own thread's tasks",
    'Semaphore: tasks of one thread',
    'hang',
    semaphore('this.waiters?.poke();', ''),
  ),
  fault(
    'a caller listens for permits after its last try',
    'Semaphore: one and both',
    'hang',
    semaphore(
      'if (heard !== 0) yield events.park(words, heard,',
      'yield events.park(words, events.listen(words, wait),',
    ),
  ),
  fault(
    'permits are never reserved',
    'Semaphore: no large request starves',
    'livelock',
    semaphore('if (untilStarving <= 0) this.#reservation.request(wait, permits);', ''),
  ),
  fault(
    'a reservation of permits expires while they are missing',
    'Semaphore: no large request starves',
    'livelock',
    reservation(
      'words.load(WANTED) > free ? Infinity : grace.graceLeft(words, words.load(SINCE))',
      'words.load(WANTED) > free ? 0 : grace.graceLeft(words, words.load(SINCE))',
    ),
  ),
  fault(
    'a reservation of permits never expires',
    'Semaphore: a successor that never returns',
    'hang',
    reservation('words.load(WANTED) > free', 'true'),
  ),
  fault(
    'a reservation ends without a wake-up',
    'Semaphore: a successor that times out',
    'hang',
    reservation('events.notify(this.#words);', ';'),
  ),
  fault(
    'a holder of permits waits behind the successor',
    'Semaphore: a holder passes the successor',
    'hang',
    semaphore('wait.blocking && this.#own() > 0', 'false'),
  ),
  fault(
    'a thread blocks with permits reserved for its task',
    'Semaphore: a successor that blocks elsewhere',
    'hang',
    semaphoreCore('wait.standAside = () => this.standAside(wait);', ''),
  ),
  fault(
    'a dead successor keeps its permits reserved',
    'Semaphore: a killed successor',
    'hang',
    reservation('!this.#threads.hasEnded(threadIn(claim))', 'true'),
  ),
  fault(
    "a dead thread's permits stay taken",
    'Semaphore: a kill',
    'hang',
    semaphore('if (!this.#reclaim()) return', 'return'),
  ),
  fault(
    "a dead thread's count is zeroed by whoever sees it",
    'Semaphore: a kill, and two that clear up',
    'exclusion',
    counts(
      'if (!this.#words.cas(cell, thread, this.#threads.self)) return false;',
      'if (thread !== 0) view[base + cell + 1] = 0; return this.#words.cas(cell, thread, this.#threads.self);',
    ),
  ),
  fault(
    'a cell is not counted',
    'Semaphore: one and both',
    'exclusion',
    counts(
      'if (index >= used) words.cas(this.#used, index, index + 1);',
      'if (index === 0) words.cas(this.#used, 0, 1);',
    ),
  ),

  fault(
    'the last to come wakes nobody',
    'Barrier: two rounds',
    'hang',
    rawBarrier('if (!arrival) this.#notify();', ''),
  ),
  fault(
    'a party parks without a second look',
    'Barrier: two rounds',
    'hang',
    rawBarrier('if (!this.#isOver(arrival)) yield', 'yield'),
  ),
  fault(
    'parties arrive without the lock',
    'Barrier: async and blocking',
    'hang',
    rawBarrier("guards.withLock(this.#lock, action, undefined, 'waitAsync')", 'action()'),
  ),
  fault(
    "a round begins with the last one's count",
    'Barrier: two rounds',
    'outcome passed early',
    rawBarrier('this.#counts.clear();', ''),
  ),
  fault(
    'a party that gives up still counts',
    'Barrier: a timeout as the round fills',
    'outcome 1 led, 0 followed',
    rawBarrier('this.#count(-1);', ''),
  ),
  fault(
    'a party leaves a round that is over',
    'Barrier: an abort as the round fills',
    'outcome 1 led, 0 followed',
    rawBarrier('if (this.#isOver(arrival)) return;\n      this.#count', 'this.#count'),
  ),
  fault(
    'a party behind another task cannot leave',
    'Barrier: a task that gives up behind another',
    'outcome passed early',
    barrier('if (!steps.next(false).done) await', 'await'),
  ),
  fault(
    'a close wakes nobody',
    'Barrier: a close',
    'hang',
    rawBarrier('| CLOSED));\n    this.#notify();', '| CLOSED));'),
  ),
  fault(
    'a close fails a round that was full',
    'Barrier: a close',
    'outcome 1 led, 0 followed',
    rawBarrier('return !hasLeft &&', 'return !hasLeft && !this.isClosed &&'),
  ),
  fault(
    'a dead party still counts',
    'Barrier: a killed waiter',
    'outcome passed with the dead',
    rawBarrier(' && !this.#counts.dropDead()', ''),
  ),
  fault(
    'an opener does not check that its file is still at the path',
    'open: a sweeper and two openers',
    'outcome two objects',
    protocol('if (!passGate(file)) return false;', 'if (!file.tryLock(GATE, false)) return false;'),
  ),
  fault(
    'the path is checked before the gate is taken',
    'open: a sweeper and two openers',
    'outcome two objects',
    protocol('file.tryLock(GATE, false) && file.isAtPath()', 'file.isAtPath() && file.tryLock(GATE, false)'),
  ),
  fault(
    'the gate is a shared lock',
    'open: two openers',
    'outcome emptied in use',
    protocol('tryLock(GATE, false)', 'tryLock(GATE, true)'),
  ),
  fault(
    'IN_USE is taken, and the gate left, before the object is made',
    'open: two openers',
    'outcome half made',
    protocol('isMaker = true;', 'isMaker = true; file.tryLock(IN_USE, true); file.unlock(GATE);'),
  ),
  fault(
    'the gate is left before IN_USE is taken',
    'open: the last process ends as two open',
    'outcome two objects',
    protocol('if (!file.tryLock(IN_USE, true))', 'file.unlock(GATE); if (!file.tryLock(IN_USE, true))'),
  ),
  fault(
    'an opener that attaches takes no lock on IN_USE',
    'open: the last process ends as two open',
    'outcome emptied in use',
    protocol('if (!file.tryLock(IN_USE, true))', 'if (isMaker && !file.tryLock(IN_USE, true))'),
  ),
  fault(
    'IN_USE is an exclusive lock',
    'open: two openers',
    'livelock',
    protocol('tryLock(IN_USE, true)', 'tryLock(IN_USE, false)'),
  ),
  fault('an opener keeps the gate', 'open: two openers', 'livelock', protocol('file.unlock(GATE);', '')),
  fault(
    'an opener takes what an ended process has left',
    'open: the last process ends as two open',
    'outcome stale',
    protocol(
      'if (file.isLocked(IN_USE))',
      "if (file.isLocked(IN_USE) || host.run.perform({ kind: 'load', at: file.contents }) > 0)",
    ),
  ),
  fault(
    'an opener that refuses leaves its file open',
    'open: an opener that refuses the options',
    'livelock',
    protocol('if (isMaker) file.remove();\n      file.close();', 'if (isMaker) file.remove();'),
  ),
  fault(
    'an opener that refuses removes a file that it did not make',
    'open: an opener that refuses the options',
    'outcome removed in use',
    protocol('if (isMaker) file.remove();', 'file.remove();'),
  ),
  fault(
    'a maker that fails closes its file before it removes it',
    'open: a maker that runs out of room',
    'outcome removed in use',
    protocol('if (isMaker) file.remove();\n      file.close();', 'file.close(); if (isMaker) file.remove();'),
  ),
  fault(
    'a sweeper does without the gate',
    'open: a sweeper and two openers',
    'outcome two objects',
    protocol('passGate(file) && !file.isLocked', 'file.isAtPath() && !file.isLocked'),
  ),
  fault(
    'a sweeper does not check that its file is still at the path',
    'open: two sweepers',
    'outcome removed in use',
    protocol('passGate(file) && !file.isLocked', 'file.tryLock(GATE, false) && !file.isLocked'),
  ),
  fault(
    'a sweeper ignores IN_USE',
    'open: a sweeper and two openers',
    'outcome removed in use',
    protocol(' && !file.isLocked(IN_USE)', ''),
  ),
  fault(
    'a sweeper tests IN_USE before it takes the gate',
    'open: a sweeper and two openers',
    'outcome removed in use',
    protocol('passGate(file) && !file.isLocked(IN_USE)', '!file.isLocked(IN_USE) && passGate(file)'),
  ),
  fault(
    'a watcher is not armed again after a change',
    'opened Cond: two tasks, two signals',
    'hang',
    watcher('this.#isArmed = false;\n', ''),
  ),
  fault(
    'a change ends only the sleep that armed the watcher',
    'opened Cond: an async timeout swallows no signal',
    'hang',
    watcher('this.#sleepers.add(end);', 'if (arms) this.#sleepers.add(end);'),
    watcher('this.#isArmed ||=', 'const arms = !this.#isArmed; this.#isArmed ||='),
  ),
];
