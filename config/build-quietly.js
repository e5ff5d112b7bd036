// Builds what the filter names, and speaks only if that fails, so that the output of `pnpm start` is the program's own.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const status = (text) => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`);

status('Building…');
const turbo = createRequire(import.meta.url).resolve('turbo');
const args = ['run', 'build', `--filter=${process.argv[2]}`, '--output-logs=errors-only'];
const build = spawnSync(process.execPath, [turbo, ...args], { encoding: 'utf8' });
status('');
if (build.status !== 0) {
  console.error(build.error ?? build.stdout + build.stderr);
  process.exitCode = 1;
}
