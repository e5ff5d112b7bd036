import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

export const USAGE = 'Usage: start [DIR] [--threads N] [--json FILE]';

const MAX_THREADS = 256;

export interface Options {
  readonly root: string;
  readonly threads: number;
  readonly json: string | undefined;
}

/** `undefined` for `--help`. Throws an error of one line for anything that would fail later. */
export function parseOptions(args: string[]): Options | undefined {
  const { values, positionals } = parseArgs({
    args: args[0] === '--' ? args.slice(1) : args,
    options: { threads: { type: 'string' }, json: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
    allowPositionals: true,
  });
  if (values.help) return undefined;
  if (positionals.length > 1) throw new Error(`Give one folder, not ${positionals.length}. ${USAGE}`);

  const threads = Number(values.threads ?? Math.min(MAX_THREADS, availableParallelism()));
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
    throw new Error(`--threads must be a whole number from 1 to ${MAX_THREADS}, not "${values.threads}"`);
  }

  // pnpm runs scripts in the project's root, and says here where the user was.
  const from = (process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD) || '.';
  const root = resolve(from, positionals[0] ?? fileURLToPath(new URL('../../../node_modules', import.meta.url)));
  if (!existsSync(root)) throw new Error(`No such folder: ${root}`);
  if (!statSync(root).isDirectory()) throw new Error(`Not a folder: ${root}`);
  accessSync(root, constants.R_OK);

  const json = values.json === undefined ? undefined : resolve(from, values.json);
  if (json && !canWrite(json)) throw new Error(`Cannot write the file ${json}`);
  return { root, threads, json };
}

function canWrite(file: string): boolean {
  try {
    accessSync(existsSync(file) ? file : dirname(file), constants.W_OK);
    return !statSync(file, { throwIfNoEntry: false })?.isDirectory();
  } catch {
    return false;
  }
}
