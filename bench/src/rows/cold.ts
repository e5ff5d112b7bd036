import { fallback, heddle, rival } from '../contestants.ts';
import type { Row } from '../row.ts';

export const coldRows: Row[] = [
  {
    id: 'cold-import',
    title: 'Cold: import a mutex',
    unit: 'ns',
    work: { module: 'cold', name: 'importLock' },
    contestants: [heddle, rival('async-mutex'), fallback()],
    target: 0.4,
    runs: 15,
  },
  {
    id: 'cold-pool',
    title: 'Cold: import a pool, start a thread, get a result',
    unit: 'ns',
    work: { module: 'cold', name: 'firstResult' },
    contestants: [heddle, rival('tinypool'), rival('piscina'), fallback()],
    target: 0.65,
    runs: 15,
  },
];
