import { execFileSync } from 'node:child_process';
import { GLIB_PROGRAM } from '../needs.ts';
import { lockTrials } from './lock-trials.ts';

export const { counter, turns, realWork, readMostly, greedy } = lockTrials(
  async ({ name, threads }) =>
    async (count) =>
      JSON.parse(execFileSync(GLIB_PROGRAM, [name, `${threads}`, `${count}`], { encoding: 'utf8' })),
);
