// The program of a party that is a process. Its arguments are the folder and the job.
import { writeSync } from 'node:fs';
import { loadWorkload } from '../workload.ts';
import type { Job } from './job.ts';
import { openMemory } from './opened-memory.ts';
import work from './work.ts';

const directory = process.argv[2]!;
const job = JSON.parse(process.argv[3]!) as Job;
const driver = process.ppid;

try {
  const shared = (await loadWorkload(job.workload)).open({ directory });
  await work({ job, shared, memory: openMemory(directory), isWanted: () => process.ppid === driver });
} catch (error) {
  // At once, since the kill may be near.
  writeSync(2, (error as Error).stack ?? String(error));
  process.exit(1);
}
