import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

/** Only a hang comes near this. */
const LIMIT = 900_000;

/** What the tools that run these checks put in the environment, and a user's shell would not have. */
const OURS = /^(npm_|pnpm_|PNPM_SCRIPT|VITEST|TURBO_|HEDDLE_|NODE_(ENV|PATH|OPTIONS)$|INIT_CWD$|FORCE_COLOR$)/;

const environment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  CI: 'true',
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  // The same sources are built in several copies of the checkout.
  TURBO_CACHE_DIR: join(import.meta.dirname, '../.turbo/cache'),
};

/** Runs a command to its end, however that goes. */
export async function attempt([command, ...args], cwd, env) {
  const child = spawn(command, args, {
    cwd,
    env: { ...environment, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: LIMIT,
    killSignal: 'SIGKILL',
  });
  const [[code, signal], stdout, stderr] = await Promise.all([
    once(child, 'close'),
    text(child.stdout),
    text(child.stderr),
  ]);
  return { status: code ?? signal, stdout, stderr };
}

/** Runs a command that must succeed, and gives what it printed. */
export async function run(command, cwd, env) {
  const { status, stdout, stderr } = await attempt(command, cwd, env);
  if (status !== 0) throw new Error(`${command.join(' ')} ended with ${status} in ${cwd}:\n${stdout}${stderr}`);
  return stdout.trim();
}
