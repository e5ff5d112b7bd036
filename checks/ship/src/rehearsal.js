// The steps of a release, in a copy of the checkout.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { commit, manifestIn } from './checkout.js';
import { attempt, run } from './run.js';

/** What merging the version pull request does. */
export async function version(checkout) {
  await run(['pnpm', 'run', 'release:version'], checkout);
  await commit(checkout);
}

/** What the workflow's job on macOS hands over. Only macOS can build them, so here they are files that no one loads. */
export async function bringMacAddons(checkout) {
  const { addonOf, noteBuilt } = await import(join(checkout, 'packages/native/addon/prebuilds.js'));
  for (const target of ['darwin-x64', 'darwin-arm64']) {
    mkdirSync(dirname(addonOf(target)), { recursive: true });
    writeFileSync(addonOf(target), 'A stand-in');
    noteBuilt(target, 'a rehearsal');
  }
}

/** Where the rehearsal says that its repository is. Nothing connects to it. */
export const GITHUB = { GITHUB_SERVER_URL: 'https://git.example', GITHUB_REPOSITORY: 'rehearsal/heddle' };

/** Runs `pnpm release`, with `scripts` in place of the root's own. The suite has had its run, so it is left out. */
export function release(checkout, registry, scripts = {}) {
  const manifest = manifestIn(checkout);
  Object.assign(manifest.scripts, { test: 'true' }, scripts);
  writeFileSync(join(checkout, 'package.json'), JSON.stringify(manifest));
  return attempt(['pnpm', 'release'], checkout, { ...registry.env, ...GITHUB });
}
