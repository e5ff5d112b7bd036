import { alsoPublished, heddle, redis, rival } from '../contestants.ts';
import type { Row } from '../row.ts';

const KEYS = 100_000;
const VALUES = { number: 'a number', object: 'a small object', text: '1 kB of text' };

export const cacheRows: Row[] = [
  ...['set', 'get'].flatMap((name) =>
    Object.entries(VALUES).map(
      ([operation, value]): Row => ({
        id: `cache-${name}-${operation}`,
        title: `\`SharedCache\`: ${name} ${value}`,
        unit: 'ns',
        work: { module: 'caches', name, operation, size: KEYS },
        contestants: [heddle, rival('lmdb'), alsoPublished(redis), alsoPublished(rival('lru-cache'))],
        target: name === 'set' ? 2.5 : operation === 'object' ? 1.3 : 2,
      }),
    ),
  ),
  {
    id: 'cache-readers',
    title: '`SharedCache`: get a small object, 2 processes at once',
    unit: 'ns',
    work: { module: 'caches', name: 'readers', operation: 'object', size: KEYS, threads: 2 },
    contestants: [heddle, rival('lmdb'), alsoPublished(redis)],
  },
  {
    id: 'cache-slowest',
    title: '`SharedCache`: the slowest set in a full cache of 1 GiB',
    unit: 'ns',
    work: { module: 'full-caches', name: 'slowestSet', size: 2 ** 20 },
    contestants: [heddle, rival('lru-cache')],
    flags: ['--max-old-space-size=4096'],
    runs: 3,
  },
  {
    id: 'keyedmutex',
    title: '`KeyedMutex`: `withLockAsync`, uncontended',
    unit: 'ns',
    work: { module: 'keyed-locks', name: 'withLockAsync', size: 1000 },
    contestants: [heddle, rival('async-lock')],
  },
];
