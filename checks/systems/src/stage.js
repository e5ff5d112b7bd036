// Runs once, before the checks: lays the built packages, their suites and the tools out in a temporary folder, the stage.
// To a program under wine a symbolic link is a folder like any other, so Node would not find its way through pnpm's.
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { names, root } from '../../ship/src/checkout.js';
import { run } from '../../ship/src/run.js';
import { installFromConda } from './conda.js';
import { STAGED } from './suites.js';

const INSTALL = [
  'install',
  '--frozen-lockfile',
  '--prefer-offline',
  '--ignore-scripts',
  '--config.node-linker=hoisted',
];

async function fill(stage) {
  const copy = (from, to = from) => cpSync(join(root, from), join(stage, to), { recursive: true });
  await installFromConda(stage);
  await run([process.execPath, 'packages/native/addon/build.js', 'linux-x64', 'win32-x64'], root);
  const filters = ['./packages/*', '@heddle/check-soak'].map((filter) => `--filter=${filter}`);
  await run(['pnpm', 'exec', 'turbo', 'run', 'build', ...filters], root);

  copy('checks/systems/tools', '.');
  await run(['pnpm', ...INSTALL], stage);

  const install = (from, name, parts) => {
    for (const part of ['package.json', ...parts]) copy(`${from}/${part}`, `node_modules/@heddle/${name}/${part}`);
  };
  for (const name of names) install(`packages/${name}`, name, name === 'native' ? ['dist', 'prebuilds'] : ['dist']);
  install('checks/support', 'check-support', ['index.js', 'processes']);
  // The tests of the map and the pool look into their memory through their source.
  install('common', 'common', ['src']);
  for (const name of ['map', 'pool']) copy(`packages/${name}/src`);

  for (const suite of STAGED) copy(`${suite}/test`);
  for (const path of ['packages/native/prebuilds', 'checks/soak/dist', 'docs/guarantees.md']) copy(path);
  copy('checks/ship/programs/plain', '.');
  copy('checks/systems/programs', '.');
}

export default async function setUp({ provide }) {
  const stage = realpathSync(mkdtempSync(join(tmpdir(), 'heddle-systems-')));
  const tearDown = () => rmSync(stage, { recursive: true });
  try {
    await fill(stage);
  } catch (error) {
    tearDown();
    throw error;
  }
  provide('stage', stage);
  return tearDown;
}
