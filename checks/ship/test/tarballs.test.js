import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { manifestIn, names, root } from '../src/checkout.js';
import { Project, stage } from '../src/project.js';
import { GITHUB } from '../src/rehearsal.js';
import { tool } from '../src/tools.js';

const NEEDED =
  /^(package\.json|README\.md|CHANGELOG\.md|LICENSE|dist\/[\w/-]+\.(c?js(\.map)?|d\.c?ts)|prebuilds\/.*\/heddle\.node)$/;

const REPOSITORY = `${GITHUB.GITHUB_SERVER_URL}/${GITHUB.GITHUB_REPOSITORY}`;

const tarballOf = (name) => join(stage.folder, 'storage/@heddle', name, `${name}-${stage.versions[name]}.tgz`);

describe.each(names)('%s', (name) => {
  const project = new Project();
  const tarball = tarballOf(name);
  let files;
  beforeAll(async () => {
    files = (await project.run(['tar', '-xvzf', tarball, '--strip-components=1']))
      .replace(/^package\//gm, '')
      .split('\n');
  });

  test('has a README, the licence and engines, and nothing that users do not need', () => {
    expect(files).toContain('README.md');
    expect(readFileSync(project.path('LICENSE'), 'utf8')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'));
    expect(files.filter((file) => !NEEDED.test(file))).toEqual([]);

    const { license, engines, dependencies = {}, scripts } = manifestIn(project.folder);
    expect({ license, engines }).toEqual({ license: 'MIT', engines: manifestIn(root).engines });
    expect(Object.keys(dependencies).filter((other) => !other.startsWith('@heddle/'))).toEqual([]);
    expect(Object.keys(scripts).filter((script) => script.endsWith('install'))).toEqual([]);
  });

  test('has keywords, a homepage and its repository', () => {
    expect(manifestIn(project.folder)).toMatchObject({
      keywords: expect.arrayContaining(['heddle']),
      homepage: `${REPOSITORY}/tree/HEAD/packages/${name}#readme`,
      repository: { type: 'git', url: `git+${REPOSITORY}.git`, directory: `packages/${name}` },
    });
  });

  test("has the checkout's README, with each link to a file leading into the repository", () => {
    const [source, published] = [join(stage.checkout, 'packages', name), project.folder].map((folder) =>
      readFileSync(join(folder, 'README.md'), 'utf8'),
    );
    const base = `${REPOSITORY}/blob/${stage.commit}/`;
    let expected = source;
    for (const [link, target] of source.matchAll(/\]\((\.[^)#]*)/g)) {
      const path = join('packages', name, target);
      expect(existsSync(join(stage.checkout, path)), path).toBe(true);
      expected = expected.replace(link, `](${base}${path}`);
    }
    expect(published).toBe(expected);
    expect(published.replace(/```.*?```|`.*?`/gs, '')).not.toMatch(/\]\((?!#|https:)|^\[.*\]: (?!https:)/m);
  });

  test('is clean to publint and are-the-types-wrong', async () => {
    expect(await project.run([...tool('publint'), 'run', '--strict', tarball])).toContain('All good');
    await project.run([...tool('@arethetypeswrong/cli', { command: 'attw' }), tarball]);
  });
});

describe('the addons', async () => {
  const project = new Project();
  await project.run(['tar', '-xzf', tarballOf('native')]);
  const addonOf = (target) => `package/prebuilds/${target}/heddle.node`;

  test('are there for every system', () => {
    const targets = ['darwin', 'linux', 'win32'].flatMap((system) => [`${system}-arm64`, `${system}-x64`]);
    expect(readdirSync(project.path('package/prebuilds')).sort()).toEqual(targets);
  });

  test.each([
    ['x64', 'X86-64'],
    ['arm64', 'AArch64'],
  ])('for Linux on %s names no library and no version of one, so any libc serves', async (arch, machine) => {
    const facts = await project.run(['readelf', '-h', '-d', '-V', addonOf(`linux-${arch}`)]);
    expect(facts).toContain(machine);
    expect(facts).toContain('NODELETE');
    expect(facts).not.toMatch(/NEEDED|GLIBC/);
  });

  test.each([
    ['x64', 0x8664],
    ['arm64', 0xaa64],
  ])('for Windows on %s needs only libraries that Windows has', (arch, machine) => {
    const file = readFileSync(project.path(addonOf(`win32-${arch}`)));
    expect(file.readUInt16LE(file.readUInt32LE(0x3c) + 4)).toBe(machine);
    const named = file
      .toString('latin1')
      .toLowerCase()
      .match(/[\w+-]+\.(dll|exe)\b/g);
    expect(named.sort()).toEqual(['api-ms-win-core-synch-l1-2-0.dll', 'kernel32.dll', 'msvcrt.dll']);
  });
});
