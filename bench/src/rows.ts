import type { Row } from './row.ts';
import { cacheRows } from './rows/cache.ts';
import { coldRows } from './rows/cold.ts';
import { bytesRows, treeRows } from './rows/data.ts';
import { jobRows } from './rows/job.ts';
import { lockRows, syncRows } from './rows/locks.ts';
import { memoryRows } from './rows/memory.ts';
import { processRows } from './rows/processes.ts';
import { sharedMapRows } from './rows/shared-map.ts';
import { payloadRows, sizeRows, threadRows } from './rows/threads.ts';

export const rows: Row[] = [
  ...coldRows,
  ...lockRows,
  ...syncRows,
  ...threadRows,
  ...payloadRows,
  ...sizeRows,
  ...sharedMapRows,
  ...processRows,
  ...cacheRows,
  ...treeRows,
  ...bytesRows,
  ...memoryRows,
  ...jobRows,
];

/** The rows that the names select, in the usual order. No name selects a full run. */
export function selectRows(names: string[]): Row[] {
  const selects = (name: string, row: Row): boolean =>
    row.id === name || (!row.onRequest && row.id.startsWith(`${name}-`));
  const unknown = names.find((name) => !rows.some((row) => selects(name, row)));
  if (unknown !== undefined) throw new RangeError(`No row is called "${unknown}": see --list`);
  return rows.filter((row) => (names.length === 0 ? !row.onRequest : names.some((name) => selects(name, row))));
}
