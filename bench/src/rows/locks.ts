import {
  bareAtomics,
  fallback,
  glib,
  heddle,
  heddleAt,
  multithreading,
  onFutex,
  reference,
  rival,
  subject,
  v8,
} from '../contestants.ts';
import type { Contestant, Row } from '../row.ts';

const locks = [heddle, v8, multithreading, fallback(), glib];
const allLocks = [heddle, v8, multithreading, heddleAt, fallback(), glib, bareAtomics];

const lockRow = (id: string, title: string, name: string, threads: number, contestants: Contestant[]): Row => ({
  id,
  title,
  unit: 'ns',
  work: { module: 'locks', name, threads },
  contestants,
  timeout: 5,
});

const contended: Row[] = [
  { ...lockRow('mutex-2', 'Shared counter, 2 threads', 'counter', 2, allLocks), target: 1.5 },
  { ...lockRow('mutex-8', 'Shared counter, 8 threads', 'counter', 8, allLocks), target: 1.3 },
  { ...lockRow('cond', 'Two threads take turns on a Cond', 'turns', 2, allLocks), target: 5 },
];

export const lockRows: Row[] = [
  { ...lockRow('mutex-1', 'Lock and unlock, uncontended', 'counter', 1, allLocks), target: 1.5 },
  ...contended,
  {
    id: 'mutex-async',
    title: '`lockAsync` and unlock',
    unit: 'ns',
    work: { module: 'async-locks', name: 'lockAsync' },
    contestants: [heddle, rival('async-mutex'), multithreading, heddleAt, fallback()],
    target: 10,
    runs: 9,
  },
  { ...lockRow('mutex-work', 'Real work inside the lock, 2 threads', 'realWork', 2, locks), target: 1.2 },
  { ...lockRow('mutex-greedy', 'Worst wait behind a greedy thread', 'greedy', 2, locks), runs: 3 },
  {
    ...lockRow('rwlock', '99 reads to a write, 2 threads', 'readMostly', 2, [
      onFutex(subject('Heddle RWLock', 'heddleRW')),
      reference(onFutex(rival('Heddle Mutex', 'heddle'))),
      reference(rival('multithreading RwLock', 'multithreadingRW')),
      fallback('heddleRW'),
      { ...glib, role: 'rival' },
    ]),
    target: 0.8,
  },
  ...contended.map(
    (row): Row => ({
      ...row,
      id: `onecore-${row.id}`,
      title: `${row.title}, on one core`,
      contestants: locks,
      needs: ['taskset'],
      target: 1,
      runs: 3,
    }),
  ),
];

export const syncRows: Row[] = [
  {
    id: 'barrier',
    title: 'A round of a barrier, 2 threads',
    unit: 'ns',
    work: { module: 'barriers', name: 'rounds', threads: 2 },
    contestants: [heddle, rival('A barrier on `Atomics.wait`', 'atomics'), fallback()],
    target: 4,
  },
  {
    id: 'filelock',
    title: 'Lock and unlock a file, uncontended',
    unit: 'ns',
    work: { module: 'file-locks', name: 'lockAndUnlock' },
    contestants: [heddle, rival('proper-lockfile')],
    target: 6,
  },
];
