// Child processes that each do a share of a round, as the workers of `crew.ts` do. They end with the trial's process group.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Report, Round } from './crew.ts';

/** Does one process's share of a round, and gives a number for the caller to check. */
export type AsyncShare = (count: number) => number | Promise<number>;

/** The default export of `module` turns `data`, which goes as JSON, into an `AsyncShare`. */
export async function startProcesses(module: string, data: unknown, processes: number): Promise<Round> {
  const members = Array.from({ length: processes }, () =>
    fork(new URL('process-member.js', import.meta.url), [module, JSON.stringify(data)], { stdio: 'inherit' }),
  );
  const replies = (): Promise<(Report & { cpu: number })[]> =>
    Promise.all(members.map(async (member) => (await once(member, 'message'))[0]));
  await replies();

  return async (count) => {
    for (const member of members) member.send(count);
    const reports = await replies();
    return {
      wall: Math.max(...reports.map(({ end }) => end)) - Math.min(...reports.map(({ start }) => start)),
      cpu: reports.reduce((sum, { cpu }) => sum + cpu, 0),
      results: reports.map(({ result }) => result),
    };
  };
}
