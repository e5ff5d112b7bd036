import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { names } from '../src/checkout.js';
import { Project, released, stage, withEverything } from '../src/project.js';
import { ifScheduled } from '../src/schedule.js';
import { node, tool, tsc } from '../src/tools.js';

async function commonJs(...programs) {
  const project = await withEverything(...programs);
  project.write('package.json', '{ "private": true }');
  return project;
}

describe.each([20, ...ifScheduled(26)])('on Node %s', (major) => {
  const jest = async (project, config, ...flags) => {
    project.write('jest.config.json', JSON.stringify(config));
    const { status, stderr } = await project.attempt([...tool('jest', { major }), '--no-cache', ...flags]);
    expect({ status, stderr }).toMatchObject({
      status: 0,
      stderr: expect.not.stringMatching(/warning|did not exit|open handle/i),
    });
    return stderr;
  };

  test.each([
    ['as it comes', {}, []],
    ['in one thread, with coverage', {}, ['--runInBand', '--coverage', '--detectOpenHandles']],
    ['with globalsCleanup', { testEnvironmentOptions: { globalsCleanup: 'on' } }, ['--runInBand']],
  ])('Jest, %s', async (_, config, flags) => {
    const project = await commonJs('jest');
    rmSync(project.path('typed.test.ts'));
    expect(await jest(project, config, ...flags)).toMatch(/12 passed, 12 total/);
  });

  test.each([
    ['no tsconfig', undefined],
    [
      'an old target',
      { target: 'es2016', module: 'commonjs', esModuleInterop: true, strict: true, skipLibCheck: true },
    ],
  ])('ts-jest, with coverage and %s', async (_, compilerOptions) => {
    const project = await commonJs('jest');
    if (compilerOptions) project.write('tsconfig.json', JSON.stringify({ compilerOptions }));
    expect(await jest(project, { preset: 'ts-jest' }, '--coverage')).toMatch(/14 passed, 14 total/);
  });

  test.each([
    ['as a command', tool('ts-node', { major })],
    ['as --require', [node(major), '--require', 'ts-node/register']],
  ])('ts-node, %s', async (_, command) => {
    const project = await commonJs('ts-node');
    project.write(
      'tsconfig.json',
      '{ "compilerOptions": { "target": "es2022", "module": "commonjs", "strict": true } }',
    );
    expect(await project.run([...command, 'main.ts'])).toBe('30');
  });

  test("Yarn, with Plug'n'Play", async () => {
    const project = new Project('app', 'plain');
    const yarn = tool('@yarnpkg/cli-dist', { command: 'yarn', major });
    const env = {
      YARN_NPM_REGISTRY_SERVER: stage.registry.url.replace(/\/$/, ''),
      YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
      YARN_GLOBAL_FOLDER: project.path('.yarn/global'),
      YARN_ENABLE_TELEMETRY: '0',
      YARN_NPM_MINIMAL_AGE_GATE: '0',
      PATH: `${node(major)}/..`,
    };
    project.write('yarn.lock', '');
    await project.run([...yarn, 'add', ...names.map(released)], env);
    const programs = {
      'inline.js': 'inline',
      'main.js': 'entry',
      'together.js named': 'done',
      'together.js nested': 'done',
    };
    for (const [line, word] of Object.entries(programs)) {
      expect(await project.run([...yarn, 'node', ...line.split(' ')], { ...env, HEDDLE_BACKEND: 'futex' })).toBe(word);
    }
  });

  test("pino's last lines are not lost, from a thread or a pool", async () => {
    const project = await withEverything();
    project.write(
      'log.js',
      `import { ThreadPool } from '@heddle/pool'; import { Thread } from '@heddle/thread';
      const entry = async () => { const log = (await import('pino')).default(); for (let i = 0; i < 2000; i++) log.info(i); };
      Thread.spawn(entry).join();
      const pool = new ThreadPool(entry);
      await pool.run();
      await pool.close();`,
    );
    expect((await project.run([node(major), 'log.js'])).split('\n')).toHaveLength(4000);
  });
});

test.each([
  ['node', 'commonjs'],
  ['node16', 'node16'],
])('TypeScript finds the types with moduleResolution %s', async (resolution, module) => {
  const project = await commonJs();
  const all = [...names, 'bytes/fs'].map((name, i) => `export * as p${i} from '@heddle/${name}';\n`).join('');
  project.write(
    'all.ts',
    `${all}import { Thread } from '@heddle/thread';\n// @ts-expect-error\nconst text: string = Thread.spawn(() => 1).join();\n`,
  );
  const flags = ['--strict', '--noEmit', '--target', 'es2022', '--types', 'node'];
  expect(await project.run([...tsc, ...flags, '--module', module, '--moduleResolution', resolution, 'all.ts'])).toBe(
    '',
  );
});
