import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { names } from '../src/checkout.js';
import { blocksOf, pages, recipes } from '../src/examples.js';
import { withEverything } from '../src/project.js';
import { run } from '../src/run.js';
import { node, tool } from '../src/tools.js';

const project = await withEverything();

const examplesOf = (page) => blocksOf(page).filter(({ runs }) => runs);

test.each(['README.md', ...names.map((name) => `packages/${name}/README.md`)])(
  '%s starts with an example that plain Node runs',
  (page) => {
    expect(examplesOf(page)[0].file).toMatch(/\.m?js$/);
  },
);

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

/** A command line as a user types it, on one of the stage's Nodes. */
function commandFor(line, major) {
  const [program, ...args] = line.split(' ');
  if (program === 'node') return [node(major), ...args];
  expect(program).toBe('npx');
  const [command, ...rest] = args;
  return [...tool(command === 'tsc' ? 'typescript' : command, { command, major }), ...rest];
}

describe.each(recipes())('the recipe $title', ({ title, files, commands }) => {
  test.each([20, 26])('prints what the page shows, on Node %s', async (major) => {
    const folder = `recipes/${title.replace(/\W+/g, '-')}-${major}`;
    project.write(`${folder}/package.json`, '{}');
    for (const { file, code } of files) project.write(`${folder}/${file}`, code);

    expect(commands).not.toEqual([]);
    for (const { command, output } of commands) {
      const printed = await run(commandFor(command, major), project.path(folder));
      // A test runner's report is not shown, and its exit code is the verdict.
      if (output) expect(printed).toBe(output);
    }
  });
});

test("the recipe's store for express-rate-limit keeps the rest of a store's contract", async () => {
  const { files } = recipes().find(({ title }) => title === 'Limit requests across cluster workers');
  project.write('store/store.mjs', files.find(({ file }) => file === 'store.mjs').code);
  project.write('store/contract.js', readFileSync(new URL('../programs/rate-limit/contract.js', import.meta.url)));
  expect(await run([node(20), 'contract.js'], project.path('store'))).toBe('ok');
});
