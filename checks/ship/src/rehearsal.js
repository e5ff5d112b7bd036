// The steps of a release, in a copy of the checkout.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commit, manifestIn } from './checkout.js';
import { attempt, run } from './run.js';

/** What merging the version pull request does. */
export async function version(checkout) {
  await run(['pnpm', 'run', 'release:version'], checkout);
  await commit(checkout);
}

/** Runs `pnpm release`. The suite takes minutes and has had its run, so `suite` is the command that takes its place. */
export function release(checkout, registry, suite = 'true') {
  const manifest = manifestIn(checkout);
  manifest.scripts.test = suite;
  writeFileSync(join(checkout, 'package.json'), JSON.stringify(manifest));
  return attempt(['pnpm', 'release'], checkout, registry.env);
}
