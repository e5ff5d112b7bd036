import { heddle, onFutex, redis, rival, subject } from '../contestants.ts';
import type { Row } from '../row.ts';

const opened = onFutex(subject('Heddle', 'opened'));

export const processRows: Row[] = [
  {
    id: 'open-mutex',
    title: 'An opened `Mutex`: lock and unlock, uncontended',
    unit: 'ns',
    work: { module: 'file-locks', name: 'lockAndUnlock' },
    contestants: [opened, onFutex(rival("Heddle's `FileLock`", 'heddle'))],
    target: 50,
  },
  ...['set', 'get'].map(
    (name): Row => ({
      id: `open-map-${name}`,
      title: `An opened \`SharedMap\`: ${name}, 100,000 words`,
      unit: 'ns',
      work: { module: 'shared-maps', name, size: 100_000 },
      contestants: [opened, onFutex(rival('One that is not opened', 'heddle'))],
      needs: ['words'],
      target: 0.77,
    }),
  ),
  {
    id: 'open-queue',
    title: 'To another process and back through two queues, async',
    unit: 'ns',
    work: { module: 'round-trips', name: 'roundTrip' },
    contestants: [heddle, rival('`process.send`', 'send')],
  },
  {
    id: 'open-counter',
    title: 'A counter in 4 processes',
    unit: 'ns',
    work: { module: 'counters', name: 'increment', threads: 4 },
    contestants: [heddle, redis],
  },
];
