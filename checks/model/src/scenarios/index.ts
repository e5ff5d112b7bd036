import { barrier } from './barrier.ts';
import { cache } from './cache.ts';
import { cond } from './cond.ts';
import { keyedmutex } from './keyedmutex.ts';
import { mutex } from './mutex.ts';
import { once } from './once.ts';
import { opening } from './opening.ts';
import { recmutex } from './recmutex.ts';
import { rwlock } from './rwlock.ts';
import type { Scenario } from './scenario.ts';
import { semaphore } from './semaphore.ts';

const plain: Record<string, Scenario> = Object.fromEntries(
  Object.entries({
    Mutex: mutex,
    RecMutex: recmutex,
    Cond: cond,
    RWLock: rwlock,
    Once: once,
    Semaphore: semaphore,
    Barrier: barrier,
    KeyedMutex: keyedmutex,
    SharedCache: cache,
    open: opening,
  }).flatMap(([subject, group]) => Object.entries(group).map(([name, scenario]) => [`${subject}: ${name}`, scenario])),
);

/** These run again as on opened memory, where a thread's async waits share one sleep that is never cancelled. */
const ALSO_OPENED = [
  'Mutex: an async timeout',
  'Mutex: an async successor that aborts',
  'Mutex: tasks of one thread',
  'Cond: two tasks, two signals',
  'Cond: an async timeout swallows no signal',
  'RWLock: tasks of one thread',
  'Once: tasks of one thread',
  'Semaphore: tasks of one thread',
  'Barrier: a task that gives up behind another',
];

export const scenarios: Record<string, Scenario> = {
  ...plain,
  ...Object.fromEntries(ALSO_OPENED.map((name) => [`opened ${name}`, { ...plain[name]!, opened: true }])),
};
