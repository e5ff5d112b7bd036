import { Thread } from '@heddle/thread';
import type { Workload } from '../workload.ts';
import { type Launcher, MEMORY_LENGTH, type Running } from './job.ts';
import type { Assignment } from './work.ts';

const WORK = new URL('./work.js', import.meta.url);

/** Parties that are threads, and are killed with `terminate()`. */
export function threads(workload: Workload, timeout: number): Launcher {
  const shared = workload.create!();
  const memory = new Int32Array(new SharedArrayBuffer(4 * MEMORY_LENGTH));
  return {
    shared,
    memory,
    launch(job): Running {
      const thread = Thread.spawn(WORK, { job, shared, memory } satisfies Assignment, { name: 'party' });
      return {
        check: () => void (thread.state !== 'running' && thread.join()),
        async kill() {
          void thread.terminate();
          try {
            await thread[job.seed % 2 ? 'join' : 'joinAsync']({ timeout });
          } catch (error) {
            if ((error as NodeJS.ErrnoException).code !== 'ERR_THREAD_DIED') throw error;
          }
        },
      };
    },
    close() {},
  };
}
