// The builds of Node that the checks run, and where they lie in the stage.
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.js';
import { isScheduled } from './schedule.js';

/** From conda-forge. The first is its oldest that `engines` allows. */
const VERSIONS = ['20.19.3', '22.22.3', '24.16.0', '26.10.0'];

export const MAJORS = VERSIONS.map((version) => Number.parseInt(version, 10));

export const nodeFolder = (stage, name) => join(stage, 'nodes', String(name));

const CREATE = ['micromamba', 'create', '--yes', '--quiet', '--override-channels', '--channel=conda-forge'];
const EXTRACT = ['mmdebstrap', '--quiet', '--mode=chrootless', '--variant=extract', '--architectures=arm64'];

/** Unpacks Debian 13's Node 20 for arm64, with the libraries that it needs. */
async function installArmNode(stage) {
  const folder = nodeFolder(stage, 'arm64');
  await run([...EXTRACT, '--include=nodejs', 'trixie', folder], stage);
  symlinkSync('usr/lib', join(folder, 'lib'));
}

export async function installNodes(stage) {
  rmSync(join(stage, 'nodes'), { recursive: true, force: true });
  for (const [i, version] of VERSIONS.entries()) {
    await run([...CREATE, `--prefix=${nodeFolder(stage, MAJORS[i])}`, `nodejs=${version}`], stage);
  }
  if (isScheduled) await installArmNode(stage);
}
