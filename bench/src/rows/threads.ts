import { fallback, heddle, reference, rival } from '../contestants.ts';
import type { Row } from '../row.ts';

const poolRow = (id: string, pass: string, name: string): Row => ({
  id,
  title: `30,000 tiny pool tasks, 2 threads, ${pass}`,
  unit: 'ns',
  work: { module: 'pools', name, threads: 2, size: 30_000 },
  contestants: [
    heddle,
    rival('piscina'),
    rival('tinypool'),
    reference(rival('piscina, 64 tasks bound to each thread', 'piscinaBound')),
    fallback(),
  ],
  target: 8,
  runs: 9,
});

export const threadRows: Row[] = [
  {
    id: 'thread',
    title: 'Spawn and join',
    unit: 'ns',
    work: { module: 'threads', name: 'spawnAndJoin' },
    contestants: [heddle, rival('Bare Worker', 'worker'), fallback()],
    target: 0.8,
    runs: 15,
  },
  {
    id: 'queue',
    title: 'Small objects through the queue',
    unit: 'ns',
    work: { module: 'queues', name: 'messages', threads: 2, operation: 'small' },
    contestants: [heddle, rival('MessagePort', 'port'), fallback()],
    target: 2,
    runs: 15,
  },
  poolRow('pool-first', 'first pass', 'firstPass'),
  poolRow('pool-warm', 'third pass', 'thirdPass'),
];

const pools = [heddle, rival('piscina'), rival('tinypool')];

const PAYLOADS: [id: string, title: string, operation: string, size: number, pool: number, queue: number][] = [
  ['date', '`{ id, at: new Date() }`', 'date', 0, 4, 1],
  ['text-1kb', '1 kB of text', 'text', 1000, 4, 0.85],
  ['text-100kb', '100 kB of text', 'text', 100_000, 0.95, 0.6],
  ['records-20', '20 records', 'records', 20, 1.6, 1],
  ['records-2000', '2,000 records', 'records', 2000, 1.1, 1],
  ['buffer-4kb', 'a 4 kB `Buffer`', 'buffer', 4096, 1.8, 0.9],
  ['buffer-1mb', 'a 1 MB `Buffer`', 'buffer', 2 ** 20, 0.8, 0.6],
];

export const payloadRows: Row[] = [
  ...PAYLOADS.map(
    ([id, title, operation, size, target]): Row => ({
      id: `pool-${id}`,
      title: `A pool task with ${title}`,
      unit: 'ns',
      work: { module: 'pools', name: 'echo', threads: 2, operation, size },
      contestants: pools,
      target,
    }),
  ),
  {
    id: 'pool-awaited',
    title: 'A small pool task, awaited one at a time',
    unit: 'ns',
    work: { module: 'pools', name: 'oneAtATime', threads: 2 },
    contestants: pools,
    target: 2,
  },
  ...Object.entries({ early: 'in its first seconds', warm: 'after 6,000 tasks' }).map(
    ([operation, when]): Row => ({
      id: `pool-light-${operation}`,
      title: `Processor time for a task at 200 a second, ${when}`,
      unit: 'ns',
      work: { module: 'pools', name: 'lightLoad', threads: 2, size: 600, operation },
      contestants: pools,
      target: 0.85,
      runs: 3,
    }),
  ),
  {
    id: 'pool-sync',
    title: '`runSync` of a small task',
    unit: 'ns',
    work: { module: 'pools', name: 'blocking' },
    contestants: [heddle, rival('synckit')],
    target: 5,
  },
  ...PAYLOADS.map(
    ([id, title, operation, size, , target]): Row => ({
      id: `queue-${id}`,
      title: `Through the queue: ${title}`,
      unit: 'ns',
      work: { module: 'queues', name: 'messages', threads: 2, operation, size },
      contestants: [heddle, rival('MessagePort', 'port')],
      target,
    }),
  ),
];

export const sizeRows = ['B', 'kB', 'MB']
  .flatMap((unit, power) => [1, 4, 16, 64, 256].map((count) => ({ count, unit, size: count * 1024 ** power })))
  .filter(({ size }) => size >= 16 && size <= 2 ** 24)
  .map(
    ({ count, unit, size }): Row => ({
      id: `size-${count}${unit.toLowerCase()}`,
      title: `${count} ${unit}`,
      unit: 'ns',
      work: { module: 'pools', name: 'echo', threads: 2, operation: 'buffer', size },
      contestants: pools,
      runs: 3,
      inSeries: true,
    }),
  );
