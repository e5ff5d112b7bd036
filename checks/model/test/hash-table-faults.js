// As `faults.js`, for the keyed lock and the cache.
import { edit, fault } from './planting.js';

const keyLock = edit('keyedmutex/src/key-lock.ts');
const table = edit('keyedmutex/src/table.ts');
const core = edit('cache/src/core.ts');
const load = edit('cache/src/load.ts');
const lookup = edit('cache/src/lookup.ts');
const store = edit('cache/src/store.ts');

export const hashTableFaults = [
  fault(
    'a key is taken from a live holder',
    'KeyedMutex: two threads, one key',
    'exclusion',
    keyLock('holder === 0 ? handoff.delayFor(words, wait) : Infinity', '0'),
  ),
  fault(
    'the keys of one bucket share a record',
    'KeyedMutex: two keys of one bucket',
    'hang',
    table('if (isAlike && sought.isAt(this.#extents, record, at.KEY)) return record;', 'return record;'),
  ),
  fault(
    'a waiter for a key parks with no flag',
    'KeyedMutex: a sleeper',
    'hang',
    keyLock('if (mayPark) words.set(FLAGS, words.get(FLAGS) | CONTENDED);', ''),
  ),
  fault(
    "a waiter for a key listens after it has let go of the table's lock",
    'KeyedMutex: two threads, one key',
    'hang',
    keyLock(
      'return events.park(table.header, events.listen(table.header, wait!), holder === 0 ? NOBODY : [holder], maxSleep);',
      'return () => events.park(table.header, events.listen(table.header, wait), NOBODY, maxSleep);',
    ),
    keyLock('if (result !== FULL) return result;', 'if (result !== FULL) return result.call ? result() : result;'),
  ),
  fault(
    "a key's unlock pokes no task of its own thread",
    'KeyedMutex: tasks of one thread',
    'hang',
    keyLock('WaitQueue.find(this.#queueKey())?.poke();', ''),
  ),
  fault(
    'a key is never kept for a successor',
    'KeyedMutex: no waiter starves',
    'livelock',
    keyLock('if (!handoff.reserve(words)) this', 'this'),
  ),
  fault(
    'a waiter that times out removes the record of a held key',
    'KeyedMutex: a timeout',
    'exclusion',
    keyLock('words.get(STATE) !== 0 || handoff.delayFor(words) > 0', 'handoff.delayFor(words) > 0'),
  ),
  fault('a dead holder keeps its key', 'KeyedMutex: a kill', 'hang', table('!this.threads.hasEnded(owner)', 'true')),
  fault(
    'the table of keys is not repaired',
    'KeyedMutex: a kill',
    'outcome miscounted',
    table('() => this.#rebuild()', '() => {}'),
  ),

  fault(
    'a reader of the cache makes no final check of the version',
    'SharedCache: a reader and a delete',
    'outcome foreign',
    lookup('if (this.#isSound()) return entry;', 'return entry;'),
  ),
  fault(
    'a reader of the cache trusts a miss',
    'SharedCache: a reader that passes a deleted entry',
    'outcome missing',
    lookup('if (this.#isSound()) return entry;', 'if (entry === 0 || this.#isSound()) return entry;'),
  ),
  fault(
    'an entry is freed before the version goes up',
    'SharedCache: a reader of two extents',
    'outcome torn',
    store(
      'this.#raiseVersion(bucket);\n    this.#memory.entries.free(entry);',
      'this.#memory.entries.free(entry); this.#raiseVersion(bucket);',
    ),
  ),
  fault(
    'an entry is linked before its value is written',
    'SharedCache: a reader and a replacement',
    'outcome torn',
    store('entries.write(entry, offset + sought.length, value);', ''),
    store(
      'atomic.store(link, entry);',
      'atomic.store(link, entry); entries.write(entry, keyOffset(info) + sought.length, value);',
    ),
  ),
  fault(
    'an eviction raises no version',
    'SharedCache: a reader and an eviction',
    'outcome foreign',
    store('this.#free(entry, bucket);', 'this.#memory.entries.free(entry);'),
  ),
  fault(
    'a clear raises no versions',
    'SharedCache: a reader and a clear',
    'outcome foreign',
    store('      this.#raiseVersion(bucket);', 'if (isRepair) this.#raiseVersion(bucket);'),
  ),
  fault(
    'a repair raises no versions',
    'SharedCache: a kill in a replacement',
    'outcome foreign',
    store('      this.#raiseVersion(bucket);', 'if (!isRepair) this.#raiseVersion(bucket);'),
  ),
  fault(
    'a repair passes over empty buckets',
    'SharedCache: a kill in a delete',
    'outcome foreign',
    store('=== 0 && !isRepair) continue;', '=== 0) continue;'),
  ),
  fault(
    'a repair does not finish a clear',
    'SharedCache: a kill in a clear',
    'outcome revived',
    store('const isClearing = words[at.IS_CLEARING] !== 0;', 'const isClearing = !isRepair;'),
  ),
  fault(
    "the cache's bytes are read with no repair",
    'SharedCache: the counts after a kill',
    'outcome miscounted',
    core('this.#repairIfBroken();\n    return 4', 'return 4'),
  ),
  fault(
    'a set does not mark a load',
    'SharedCache: a load and a set',
    'outcome outdated',
    core('if (!this.loads.isEmpty) this.loads.mark(this.loadKeyOf(key));', ''),
  ),
  fault(
    "a load asks whether it is overtaken before it has the writers' lock",
    'SharedCache: a load and a delete',
    'outcome outdated',
    load('if (this.#isHeld) this.#core.set(', 'if (!this.isOvertaken) this.#core.set('),
    load(', () => !this.isOvertaken);', ');'),
  ),
  fault(
    'a clear does not overtake loads',
    'SharedCache: a load and a clear',
    'outcome outdated',
    store('memory.atomic.add(at.LOAD_EPOCH, 1);', ''),
  ),
  fault(
    'a load does not look again once it has the key',
    'SharedCache: two loads',
    'outcome foreign',
    load('this.#stored() ?? ', ''),
  ),
];
