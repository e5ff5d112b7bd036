import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { names } from '../src/checkout.js';
import { Project, stage } from '../src/project.js';
import { ifScheduled } from '../src/schedule.js';
import { tsc } from '../src/tools.js';

describe.each([
  ...ifScheduled(['npm', ['npm', 'install']]),
  ['pnpm', ['pnpm', 'add', '--config.dangerously-allow-all-builds=true']],
])('the repository, installed from git by %s', (_, install) => {
  test('has a subpath for each package, with types, on the futex path', async () => {
    const project = new Project('plain');
    await project.run([...install, `git+file://${stage.checkout}#${stage.commit}`]);
    for (const name of names) {
      const command = [process.execPath, 'alone.js', `heddle/${name}`];
      expect(await project.run(command, { HEDDLE_BACKEND: 'futex' })).toBe('done');
    }
    expect(readdirSync(project.path('node_modules/heddle'))).not.toContain('packages');

    project.write(
      'typed.ts',
      "import { Thread } from 'heddle/thread';\n// @ts-expect-error\nconst text: string = Thread.spawn(() => 1).join();\n",
    );
    await project.run([...tsc, '--strict', '--noEmit', '--module', 'nodenext', 'typed.ts']);
  });
});
