import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Need } from './row.ts';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const WORD_LIST = '/usr/share/dict/american-english';
export const GLIB_PROGRAM: string = here('glib-locks');

/** What a command prints, or `undefined` if it is missing or fails. */
function outputOf(file: string, args: string[], env: Record<string, string> = {}): string | undefined {
  const child = spawnSync(file, args, { cwd: here('.'), env: { ...process.env, ...env }, encoding: 'utf8' });
  return child.status === 0 ? child.stdout.trim() : undefined;
}

export const glibVersion = (): string | undefined => outputOf('pkg-config', ['--modversion', 'glib-2.0']);

export const redisVersion = (): string | undefined =>
  /v=(\S+)/.exec(outputOf('redis-server', ['--version']) ?? '')?.[1];

/** The first processor that this process may use, which in a container need not be number 0. */
export function firstCore(): string {
  return /^Cpus_allowed_list:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))![1]!;
}

function buildGlibProgram(): string | undefined {
  const flags = outputOf('pkg-config', ['--cflags', '--libs', 'glib-2.0']);
  if (flags === undefined || outputOf('cc', ['--version']) === undefined) {
    return "needs GLib's headers and a compiler: apt-get install libglib2.0-dev pkg-config gcc";
  }
  const args = ['-O2', '-pthread', '-o', GLIB_PROGRAM, here('../src/work/glib-locks.c'), ...flags.split(/\s+/)];
  const compiler = spawnSync('cc', args, { encoding: 'utf8' });
  if (compiler.status !== 0) throw new Error(`The GLib contestant does not compile:\n${compiler.stderr}`);
  return undefined;
}

function checkAddon(): string | undefined {
  const loads = (backend: string): boolean =>
    outputOf(process.execPath, ['-e', "import('@heddle/native')"], { HEDDLE_BACKEND: backend }) !== undefined;
  // A package that loads on neither back end is broken, and its trials will say how.
  if (loads('futex') || !loads('atomics')) return undefined;
  return 'needs the futex addon: run pnpm build on Linux, with a C++ compiler';
}

const checks = {
  addon: checkAddon,
  glib: buildGlibProgram,
  jdupes: () => (outputOf('jdupes', ['--version']) ? undefined : 'needs jdupes: apt-get install jdupes'),
  redis: () => (redisVersion() ? undefined : 'needs Redis: apt-get install redis-server'),
  taskset: () => (outputOf('taskset', ['--version']) ? undefined : 'needs taskset: apt-get install util-linux'),
  words: () => (existsSync(WORD_LIST) ? undefined : 'needs the word list: apt-get install wamerican'),
};

const remedies = new Map<Need, string | undefined>();

/** Makes ready what is needed. Returns what the user must do about the first thing missing, if any is. */
export function prepare(needs: Need[]): string | undefined {
  for (const need of needs) {
    if (!remedies.has(need)) remedies.set(need, checks[need]());
    if (remedies.get(need) !== undefined) return remedies.get(need);
  }
  return undefined;
}
