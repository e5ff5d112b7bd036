import { parseArgs } from 'node:util';
import type { Row } from './row.ts';
import { selectRows } from './rows.ts';
import type { RunOptions } from './run.ts';

export const USAGE = `Usage: pnpm bench [ROW...] [--runs N] [--smoke] [--write] [--list]

  ROW       a row, or the start of several: mutex, mutex-8, bytes-slice. Without one, a full run
  --runs N  trials of each contestant, in place of each row's own number
  --smoke   tiny sizes and no figures: only checks that each contestant runs and is right
  --write   after a full run, rewrite docs/performance.md and its chart
  --list    name the rows`;

export interface Options extends RunOptions {
  rows: Row[];
  write: boolean;
  list: boolean;
  help: boolean;
}

export function parseOptions(args: string[]): Options {
  const flag = { type: 'boolean', default: false } as const;
  const { values, positionals } = parseArgs({
    // Package managers pass on the separator that their users type.
    args: args.filter((arg) => arg !== '--'),
    options: { runs: { type: 'string' }, smoke: flag, write: flag, list: flag, help: flag },
    allowPositionals: true,
  });
  const { runs, smoke, write } = values;
  if (runs !== undefined && !/^[1-9]\d*$/.test(runs)) throw new RangeError(`--runs must be 1 or more, not "${runs}"`);
  if (smoke && runs !== undefined) throw new RangeError('--smoke runs each contestant once: drop --runs');
  if (write && (smoke || positionals.length > 0)) throw new RangeError('--write needs a full run: no rows, no --smoke');
  return { ...values, runs: runs === undefined ? undefined : Number(runs), rows: selectRows(positionals) };
}
