// These go on from the stage's first release, one after another.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { manifestIn, names } from '../src/checkout.js';
import { Project, released, stage } from '../src/project.js';
import { bringMacAddons, release, version } from '../src/rehearsal.js';
import { run } from '../src/run.js';

const { checkout, registry } = stage;

async function published() {
  const versionsOf = async (name) => {
    const { versions } = await (await fetch(`${registry.url}@heddle/${name}`)).json();
    return Object.keys(versions).map((number) => `@heddle/${name}@${number}`);
  };
  return (await Promise.all(names.map(versionsOf))).flat();
}

/** Writes a changeset for these packages and applies it. */
async function change(changed, bump) {
  const head = changed.map((name) => `'@heddle/${name}': ${bump}\n`).join('');
  writeFileSync(join(checkout, '.changeset/rehearsal.md'), `---\n${head}---\n\nRehearse.\n`);
  await version(checkout);
}

/** A new version makes Turbo build anew, but the sources are those that the first release built. */
const releaseAgain = (scripts) => release(checkout, registry, { 'build:packages': 'true', ...scripts });

const current = (name) => `@heddle/${name}@${manifestIn(join(checkout, 'packages', name)).version}`;

test('the first release has every package, and none at 0.0.0', async () => {
  expect(await published()).toEqual(names.map(released));
  expect(Object.values(stage.versions)).not.toContain('0.0.0');
});

test('publishing leaves the packages in the checkout as they were', async () => {
  expect(await run(['git', 'status', '--porcelain', 'packages'], checkout)).toBe('');
});

test('a changeset for cond publishes cond alone, and only if the tests pass and every addon is there', async () => {
  const before = await published();
  await change(['cond'], 'minor');

  expect((await releaseAgain({ test: 'false' })).status).not.toBe(0);
  const prebuilds = join(checkout, 'packages/native/prebuilds');
  rmSync(join(prebuilds, 'darwin-x64'), { recursive: true });
  writeFileSync(join(prebuilds, 'darwin-arm64/inputs.sha256'), 'of an earlier commit');
  const refused = await releaseAgain();
  expect(refused.status).not.toBe(0);
  expect(refused.stderr).toMatch(/darwin-x64 is missing.*darwin-arm64 is from other sources/s);
  await bringMacAddons(checkout);
  expect(await published()).toEqual(before);

  expect(await releaseAgain()).toMatchObject({ status: 0 });
  expect((await published()).filter((found) => !before.includes(found))).toEqual([current('cond')]);

  const project = await new Project('plain').install(['@heddle/cond'], 'pnpm');
  expect(`@heddle/cond@${manifestIn(project.path('node_modules/@heddle/cond')).version}`).toBe(current('cond'));
  expect(await project.run([process.execPath, 'alone.js', '@heddle/cond'])).toBe('done');
});

test('two installed versions of a package share a lock', async () => {
  // A dependent's patch would be in the first release's ranges, and so reach the projects of the checks that run meanwhile.
  await change(names, 'major');
  expect(await releaseAgain()).toMatchObject({ status: 0 });

  const packages = [`old-mutex@npm:${released('mutex')}`, `new-mutex@npm:${current('mutex')}`, released('thread')];
  const project = await new Project('plain').install(packages, 'pnpm');
  const natives = readdirSync(project.path('node_modules/.pnpm')).filter((name) => name.startsWith('@heddle+native'));
  expect(natives).toHaveLength(2);
  for (const backend of ['futex', 'atomics']) {
    expect(await project.run([process.execPath, 'two-versions.js'], { HEDDLE_BACKEND: backend })).toBe('done');
  }
});
