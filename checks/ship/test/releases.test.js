import { cpSync, existsSync, mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { root } from '../src/checkout.js';
import { stage, withEverything } from '../src/project.js';
import { run } from '../src/run.js';
import { isScheduled } from '../src/schedule.js';

/** The commits of the earlier releases. */
const EARLIER = ['eaa0c56', 'cace71e'];

async function besideRelease(commit) {
  const project = await withEverything('releases');
  const checkout = mkdtempSync(join(stage.folder, 'earlier-'));
  await run(['git', 'archive', `--output=${checkout}/sources.tar`, commit], root);
  await run(['tar', '-xf', 'sources.tar'], checkout);
  await run(['pnpm', 'install', '--frozen-lockfile', '--prefer-offline'], checkout);
  await run(['pnpm', 'exec', 'turbo', 'run', 'build', '--filter=./packages/*'], checkout);
  for (const name of readdirSync(join(checkout, 'packages'))) {
    for (const part of ['package.json', 'dist', 'prebuilds']) {
      const source = join(checkout, 'packages', name, part);
      if (existsSync(source))
        cpSync(source, project.path(`earlier/node_modules/@heddle/${name}/${part}`), { recursive: true });
    }
  }
  return project;
}

describe.runIf(isScheduled).each(EARLIER)('beside the release %s', (commit) => {
  let project;
  beforeAll(async () => {
    project = await besideRelease(commit);
  });

  test.each([
    ['earlier', 'futex'],
    ['newest', 'futex'],
    ['earlier', 'atomics'],
    ['newest', 'atomics'],
  ])(
    "each works, and refuses the other's objects and names, with the %s loaded first, on %s",
    async (order, backend) => {
      expect(await project.run([process.execPath, 'together.js', order], { HEDDLE_BACKEND: backend })).toBe('done');
    },
  );
});
