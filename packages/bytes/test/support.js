import { spawnSync } from 'node:child_process';
import fc from 'fast-check';

export const check = (...args) => fc.assert(fc.property(...args), { seed: 5381, numRuns: 400 });

/** Arrays on both sides of the length where native calls take over. Few values, so that runs repeat. */
export const arrays = fc.oneof(
  fc.array(fc.integer({ min: 0, max: 255 }), { maxLength: 100, size: 'max' }),
  fc.array(fc.constantFrom(0, 255), { maxLength: 100, size: 'max' }),
  fc.array(fc.constantFrom(0, 255), { maxLength: 4 }),
);

export const detach = (buffer) => structuredClone(buffer, { transfer: [buffer] });

/** Runs an ES module that can import the built package and call `gc()`, and returns what it printed. */
export function runModule(source) {
  const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8' };
  const child = spawnSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', source], options);
  if (child.status !== 0) throw new Error(child.stderr);
  return child.stdout.trim();
}
