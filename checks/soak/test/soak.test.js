import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { isThorough } from '@heddle/check-support';
import { backend } from '@heddle/native';
import { describe, expect, test } from 'vitest';
import { loadWorkload, workloadNames } from '../dist/workload.js';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));

const soak = (...args) =>
  new Promise((resolve) =>
    execFile(process.execPath, [main, '--seed=1', '--jobs=10', ...args], (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );

/** The workloads that have a line in the output with this ending. */
const reporting = (output, ending) =>
  [...output.matchAll(new RegExp(`^(\\S+) on .*: ${ending}`, 'gm'))].map(([, name]) => name).sort();

const all = workloadNames().sort();
const workloads = await Promise.all(all.map(loadWorkload));
const namesFor = { processes: all, threads: all.filter((_, index) => workloads[index].create) };

describe.each(['threads', 'processes'])('with %s', (parties) => {
  const check = test.skipIf(parties === 'processes' && backend !== 'futex');

  check('the books balance in every workload', async () => {
    const kills = isThorough ? 60 : 3;
    const { status, stdout, stderr } = await soak(`--parties=${parties}`, `--kills=${kills}`);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(reporting(stdout, `[1-9]\\d* steps, ${kills} kills, .*; the books balance`)).toEqual(namesFor[parties]);
  });

  // Each stops at the first kill that does harm. For the locks that shows, too, that kills cut moves in half.
  check.skipIf(parties === 'threads' && !isThorough)('every workload notices sabotage', async () => {
    const { status, stderr } = await soak(`--parties=${parties}`, '--kills=500', '--sabotage');
    expect(reporting(stderr, 'FAILED\\. The books are out'), stderr).toEqual(namesFor[parties]);
    expect(status).toBe(1);
  });

  check('a lock is refused if recover is left out', async () => {
    const locks = isThorough ? ['mutex', 'recmutex', 'rwlock'] : ['mutex'];
    const chosen = locks.map((lock) => `--workload=${lock}`);
    const { status, stderr } = await soak(`--parties=${parties}`, '--kills=500', '--recover=none', ...chosen);
    expect(reporting(stderr, 'FAILED\\. .* "books" was held by .*, which ended without'), stderr).toEqual(locks);
    expect(status).toBe(1);
  });
});

test.each(['--kills=0', '--workload=open', '--parties=cats', '--recover=later', '--fast'])(
  '%s is refused',
  async (option) => {
    const { status, stderr } = await soak(option);
    expect(stderr).toContain('Usage: soak');
    expect(status).toBe(2);
  },
);
