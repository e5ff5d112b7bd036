import { rival, subject } from '../contestants.ts';
import { count } from '../figures.ts';
import type { Row } from '../row.ts';

const maps = [subject('Heddle'), rival('js-sdsl'), rival('sorted-btree'), rival('avl')];

const mapRow = (id: string, size: number): Row => ({
  id,
  title: `Insert, look up, delete: ${count(size)} random numbers`,
  unit: 'ns',
  work: { module: 'maps', name: 'numbers', size },
  contestants: maps,
});

const nodeRow = (id: string, size: number): Row => ({
  id,
  title: `Build and walk ${count(size)} nodes`,
  unit: 'ns',
  work: { module: 'nodes', name: 'buildAndWalk', size },
  contestants: [subject('Heddle'), rival('symbol-tree')],
});

export const treeRows: Row[] = [
  { ...mapRow('btree-10k', 10_000), target: 1, runs: 9 },
  { ...mapRow('btree-100k', 100_000), runs: 3 },
  { ...mapRow('btree-1m', 1_000_000), target: 1 },
  {
    id: 'btree-integers',
    title: 'Insert, look up, delete: 1,000,000 integers',
    unit: 'ns',
    work: { module: 'maps', name: 'integers', size: 1_000_000 },
    contestants: maps,
    target: 1,
  },
  { ...mapRow('btree-10m', 10_000_000), runs: 1, timeout: 600, flags: ['--max-old-space-size=4096'], onRequest: true },
  {
    id: 'btree-words',
    title: 'Insert, look up, delete: shuffled English words',
    unit: 'ns',
    work: { module: 'maps', name: 'words' },
    contestants: maps,
    needs: ['words'],
    target: 1.2,
    runs: 15,
  },
  { ...nodeRow('ntree-500k', 500_000), target: 1.3, runs: 15 },
  { ...nodeRow('ntree-5m', 5_000_000), runs: 3, flags: ['--max-old-space-size=4096'] },
];

export const bytesRows: Row[] = Object.entries({
  equals: 'equals',
  compare: 'compare',
  slice: 'slice',
}).flatMap(([operation, what]) =>
  Object.entries({ '16 B': 16, '1 MB': 2 ** 20 }).map(
    ([label, size]): Row => ({
      id: `bytes-${operation}-${label.replace(' ', '').toLowerCase()}`,
      title: `\`Bytes\` ${what}, ${label}`,
      unit: 'ns',
      work: { module: 'bytes', name: 'repeat', operation, size },
      contestants: [subject('Heddle'), rival('Buffer', 'buffer')],
      target: 0.8,
      runs: 9,
    }),
  ),
);
