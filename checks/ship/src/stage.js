// Runs once, before the checks: releases a copy of the checkout to a registry on loopback. All of it lies in a
// temporary folder, the stage, with the tools in its `node_modules` and the checks' projects below.
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyCheckout, manifestIn, names } from './checkout.js';
import { startRegistry } from './registry.js';
import { release, version } from './rehearsal.js';
import { run } from './run.js';

const INSTALL = ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline'];

export default async function setUp({ provide }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'heddle-ship-')));
  const checkout = join(folder, 'checkout');
  let server;
  const tearDown = () => {
    server?.close().closeAllConnections();
    if (process.env.KEEP_STAGE) console.log(`The stage is in ${folder}`);
    else rmSync(folder, { recursive: true });
  };

  try {
    cpSync(join(import.meta.dirname, '../tools'), folder, { recursive: true });
    await Promise.all([run([...INSTALL, '--ignore-scripts'], folder), copyCheckout(checkout)]);
    await Promise.all([run([...INSTALL, '--ignore-scripts'], join(folder, 'newest')), run(INSTALL, checkout)]);
    const { url, env, ...started } = await startRegistry(folder);
    server = started.server;

    await version(checkout);
    const { status, stdout, stderr } = await release(checkout, { env });
    if (status !== 0) throw new Error(`The release failed:\n${stdout}${stderr}`);
    const versions = names.map((name) => [name, manifestIn(join(checkout, 'packages', name)).version]);
    const commit = await run(['git', 'rev-parse', 'HEAD'], checkout);
    provide('stage', { folder, checkout, commit, registry: { url, env }, versions: Object.fromEntries(versions) });
  } catch (error) {
    tearDown();
    throw error;
  }
  return tearDown;
}
