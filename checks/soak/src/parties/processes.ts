import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Workload } from '../workload.ts';
import type { Launcher, Running } from './job.ts';
import { openMemory } from './opened-memory.ts';

const MAIN = fileURLToPath(new URL('./process-main.js', import.meta.url));

// Starting is most of what a kill costs, so a party starts few threads of Node's own, and reads no certificates.
// It lives too briefly for the optimizing compiler to pay.
const FLAGS = ['--v8-pool-size=1', '--no-opt'];
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, UV_THREADPOOL_SIZE: '1' };

/** Parties that are processes, with objects in a temporary folder, and are killed with `SIGKILL`. */
export function processes(workload: Workload): Launcher {
  const directory = mkdtempSync(join(tmpdir(), 'heddle-soak-'));
  const children = new Set<ChildProcess>();
  const close = (): void => {
    process.off('exit', close);
    for (const child of children) child.kill('SIGKILL');
    try {
      rmSync(directory, { recursive: true });
    } catch {
      // Windows may refuse, since this process still has files mapped.
    }
  };
  process.on('exit', close);
  return {
    shared: workload.open({ directory }),
    memory: openMemory(directory),
    launch(job) {
      const args = [...FLAGS, MAIN, directory, JSON.stringify(job)];
      const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
      children.add(child.on('exit', () => children.delete(child)));
      return watch(child);
    },
    close,
  };
}

function watch(child: ChildProcess): Running {
  let stderr = '';
  let failure: Error | undefined;
  child.stderr!.on('data', (text) => (stderr += text));
  child.on('error', (error) => (stderr += error));
  const ended = new Promise<void>((resolve) =>
    child.on('close', (code, signal) => {
      if (stderr || signal !== 'SIGKILL' || !child.killed) {
        failure = new Error(stderr.replace(/^Error: /, '') || `Process ${child.pid} ended with ${signal ?? code}`);
      }
      resolve();
    }),
  );
  const check = (): void => {
    if (failure) throw failure;
  };
  return {
    check,
    kill() {
      child.kill('SIGKILL');
      return ended.then(check);
    },
  };
}
