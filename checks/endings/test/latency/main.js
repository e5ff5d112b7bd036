// Measures the promised bounds on both back ends, and exits with 1 if one is passed. Run it on a quiet machine.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const { tries } = parseArgs({ options: { tries: { type: 'string', default: '5' } } }).values;
if (!/^[1-9]\d*$/.test(tries)) throw new RangeError(`--tries must be a positive whole number, not "${tries}"`);

const report = fileURLToPath(new URL('report.js', import.meta.url));
for (const backend of ['futex', 'atomics']) {
  const env = { ...process.env, HEDDLE_BACKEND: backend };
  if (spawnSync(process.execPath, [report, tries], { env, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
