import { KeyedMutex } from '@heddle/keyedmutex';
import { Cell, greedy, inTurn, served, together, write, writeAsync } from './actions.ts';
import { collidingKeys, prepared } from './prepared.ts';
import { type Scenario, sharing } from './scenario.ts';

const [KEY, OTHER] = collidingKeys(2) as [number, number];

/** The table has room for 16 records. */
const share = prepared(() => ({ keys: new KeyedMutex({ maxBytes: 1024 }), served: new Cell() }));
type Main = (shared: ReturnType<typeof share>) => unknown;
const scenario = sharing(share);

const locks: Main = ({ keys }) => keys.withLock(KEY, write);
/** Long enough for a waiter to starve. */
const lingers: Main = ({ keys }) => keys.withLock(KEY, () => write(2));
const hurries: Main = ({ keys }) => keys.withLock(KEY, write, { timeout: 1 });
/** Waits for as long as it takes, once its time has run out. */
const triesAgain: Main = (shared) => {
  try {
    hurries(shared);
  } finally {
    locks(shared);
  }
};
const locksAsync: Main = ({ keys }) => keys.withLockAsync(KEY, write);
const lingersAsync: Main = ({ keys }) => keys.withLockAsync(KEY, () => writeAsync(2));
const keepsOther: Main = ({ keys }) => void keys.lock(OTHER);
/** For a thread that may be killed. A key has no `recover`, so its holder must leave no data half written. */
const passes: Main = ({ keys }) => keys.withLock(KEY, () => {});

const counts: Main = ({ keys }) => keys.withLock(KEY, () => (keys.size === 1 ? undefined : 'miscounted'));

export const keyedmutex: Record<string, Scenario> = {
  'two threads, one key': scenario(2, [locks, locks]),
  'a sleeper': scenario(1, [lingers, locks]),
  'two keys of one bucket': scenario(1, [keepsOther, inTurn(locks, locks)]),
  'tasks of one thread': scenario(1, [together(lingersAsync, locksAsync)]),
  'no waiter starves': scenario(1, [greedy(lingers), served(locks)]),
  'no async waiter starves': scenario(1, [greedy(lingers), served(locksAsync)]),
  'a timeout': scenario(1, [lingers, triesAgain], { outcomes: ['done', 'ERR_TIMEOUT'] }),
  'a kill': scenario(1, [passes, counts], { mortal: [0] }),
};
