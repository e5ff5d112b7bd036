// Runs after `pnpm test`, and says what that could not run on this machine.
import { existsSync } from 'node:fs';
import { addonOf } from '../packages/native/addon/prebuilds.js';
import { HOST, recipeFor } from '../packages/native/addon/targets.js';

if (!existsSync(addonOf(HOST))) {
  const compilers = process.env.CXX?.split(',') ?? recipeFor(HOST)?.compilers ?? [];
  const reason = compilers.length
    ? `no C++ compiler was found (tried ${compilers.join(', ')}). Install one to run them`
    : `Heddle cannot build its addon on ${HOST}`;
  console.warn(`The tests ran on the Atomics fallback alone. These were left out:
  - every suite's run on the addon
  - the tests of the addon itself, and of threads with and without it in one process
  - the tests of FileLock, and of anything else that works only with the addon
They need the addon, and ${reason}.`);
}
