import { describe, expect, test } from 'vitest';
import { names } from '../src/checkout.js';
import { withEverything } from '../src/project.js';
import { isScheduled } from '../src/schedule.js';
import { armNode, bun, deno, NODES, node } from '../src/tools.js';

const project = await withEverything('plain');

const CASES =
  'crossing signalling pooling modules named nested succession errors exit terminate chains replacement strangers opening'.split(
    ' ',
  );

const runtimes = [...NODES.map((major) => [`Node ${major}`, [node(major)]]), ['Bun', bun], ['Deno', deno]];

describe.each(runtimes)('%s', (_, runtime) => {
  describe.each(['futex', 'atomics'])('on %s', (backend) => {
    const env = { HEDDLE_BACKEND: backend };

    test.each(names)('%s', async (name) => {
      expect(await project.run([...runtime, 'alone.js', `@heddle/${name}`], env)).toBe('done');
    });

    test.each(CASES)('%s', async (name) => {
      expect(await project.run([...runtime, 'together.js', name], env)).toBe('done');
    });

    test('a thread prints while the main thread blocks', async () => {
      expect(await project.run([...runtime, 'together.js', 'printing'], env)).toBe('first\ndone');
    });

    test('a failure that nobody joined fails the process', async () => {
      const ending = await project.attempt([...runtime, 'together.js', 'unjoined'], env);
      expect(ending).toMatchObject({ status: 1, stderr: expect.stringContaining('nobody asked') });
    });
  });
});

test.runIf(isScheduled).each([
  ['alone.js', '@heddle/native'],
  ['alone.js', '@heddle/mutex'],
  ['alone.js', '@heddle/filelock'],
  ['together.js', 'signalling'],
  ['together.js', 'terminate'],
])('the arm64 addon, emulated: %s %s', async (...program) => {
  expect(await project.run([...armNode, ...program], { HEDDLE_BACKEND: 'futex' })).toBe('done');
});

describe.each(NODES)('flags that a worker would refuse, on Node %s', (major) => {
  test.each(['--max-old-space-size=512', '--stack-size=900', '--expose-gc', '--title=loom'])('%s', async (flag) => {
    expect(await project.run([node(major), flag, 'together.js', 'nested'])).toBe('done');
    expect(await project.run([node(major), flag, 'alone.js', '@heddle/pool'])).toBe('done');
  });

  test.each(['module', 'commonjs'])('--input-type=%s', async (type) => {
    const program = `import('@heddle/thread').then(({ Thread }) => {
      const inline = Thread.spawn(async () => (await import('./double.js')).default(1));
      console.log(inline.join(), Thread.spawn(${JSON.stringify(project.path('double.js'))}, 2).join());
    })`;
    expect(await project.run([node(major), `--input-type=${type}`, '-e', program])).toBe('2 4');
  });
});
