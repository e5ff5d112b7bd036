// Runs once, before the checks: releases a copy of the checkout to a registry on loopback. All of it lies in a
// temporary folder, the stage, with the tools in its `node_modules` and the checks' projects below.
//
// STAGE names a folder to use instead, and to keep. If that holds a release already, the checks run on it.
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyCheckout, manifestIn, names } from './checkout.js';
import { installNodes } from './nodes.js';
import { startRegistry } from './registry.js';
import { bringMacAddons, release, version } from './rehearsal.js';
import { run } from './run.js';

const INSTALL = ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline'];

async function installTools(folder) {
  cpSync(join(import.meta.dirname, '../tools'), folder, { recursive: true });
  for (const tools of [folder, join(folder, 'newest')]) await run([...INSTALL, '--ignore-scripts'], tools);
  await installNodes(folder);
}

async function firstRelease(checkout, registry) {
  await copyCheckout(checkout);
  await run(INSTALL, checkout);
  await version(checkout);
  await bringMacAddons(checkout);
  const { status, stdout, stderr } = await release(checkout, registry);
  if (status !== 0) throw new Error(`The release ended with ${status}:\n${stdout}${stderr}`);
  const versions = names.map((name) => [name, manifestIn(join(checkout, 'packages', name)).version]);
  return { commit: await run(['git', 'rev-parse', 'HEAD'], checkout), versions: Object.fromEntries(versions) };
}

export default async function setUp({ provide }) {
  const folder = process.env.STAGE || realpathSync(mkdtempSync(join(tmpdir(), 'heddle-ship-')));
  const [checkout, record] = [join(folder, 'checkout'), join(folder, 'release.json')];
  let server;
  const tearDown = () => {
    server?.close().closeAllConnections();
    if (!process.env.STAGE) rmSync(folder, { recursive: true });
  };

  try {
    if (!existsSync(record)) await installTools(folder);
    const { server: started, ...registry } = await startRegistry(folder);
    server = started;
    if (!existsSync(record)) writeFileSync(record, JSON.stringify(await firstRelease(checkout, registry)));
    provide('stage', { folder, checkout, registry, ...JSON.parse(readFileSync(record, 'utf8')) });
  } catch (error) {
    tearDown();
    throw error;
  }
  return tearDown;
}
