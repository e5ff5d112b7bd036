import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Sample } from './row.ts';

export type Verdict = { kind: 'done'; sample: Sample } | { kind: 'stalled' } | { kind: 'failed'; reason: string };

/**
 * Runs a command whose last line of output is a sample. It gets a process group and a temporary folder of its own, so
 * that nothing of a stalled or interrupted trial is left to disturb the next.
 */
export async function runChild(command: string[], env: Record<string, string>, seconds: number): Promise<Verdict> {
  const scratch = mkdtempSync(join(tmpdir(), 'heddle-bench-'));
  const child = spawn(command[0]!, command.slice(1), {
    env: { ...process.env, ...env, TMPDIR: scratch },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  });
  const cleanUp = (): void => {
    try {
      process.kill(-child.pid!, 'SIGKILL');
    } catch {
      // The whole group has ended already.
    }
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  };
  let stalled = false;
  const timer = setTimeout(() => {
    stalled = true;
    cleanUp();
  }, seconds * 1000);
  process.on('exit', cleanUp);

  try {
    const [stdout, stderr, [code, signal]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'exit'),
    ]);
    if (stalled) return { kind: 'stalled' };
    if (code !== 0) return { kind: 'failed', reason: stderr.trim() || `The process ended with ${signal ?? code}` };
    return readSample(stdout);
  } finally {
    clearTimeout(timer);
    process.off('exit', cleanUp);
    cleanUp();
  }
}

function readSample(stdout: string): Verdict {
  const line = stdout.trim().split('\n').at(-1)!;
  const sample: Partial<Sample> = line.startsWith('{') ? JSON.parse(line) : {};
  if (Number.isFinite(sample.value)) return { kind: 'done', sample: sample as Sample };
  return { kind: 'failed', reason: `The trial printed no figure: ${JSON.stringify(line)}` };
}
