import { describe, expect, test } from 'vitest';
import { names } from '../src/checkout.js';
import { blocksOf, pages } from '../src/examples.js';
import { withEverything } from '../src/project.js';
import { run } from '../src/run.js';
import { node } from '../src/tools.js';

const project = await withEverything();

const examplesOf = (page) => blocksOf(page).filter(({ runs }) => runs);

test.each(['README.md', ...names.map((name) => `packages/${name}/README.md`)])('%s has an example', (page) => {
  expect(examplesOf(page)).not.toEqual([]);
});

describe.each(pages.filter((page) => examplesOf(page).length > 0))('%s', (page) => {
  const blocks = blocksOf(page);
  for (const { file, code } of blocks) project.write(`${page}/${file}`, code);

  test('names no two blocks alike', () => {
    expect(new Set(blocks.map(({ file }) => file)).size).toBe(blocks.length);
  });

  test.each(examplesOf(page))('the example at line $line exits with 0', async ({ file }) => {
    const loader = file.endsWith('.ts') ? ['--import', 'tsx'] : [];
    await expect(run([node(20), ...loader, file], project.path(page))).resolves.toBeTypeOf('string');
  });
});
