// What the runtime clones, and how, differs between its versions. So the checkout's own suites run on the newest too.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../src/checkout.js';
import { run } from '../src/run.js';
import { isScheduled } from '../src/schedule.js';
import { NODES, node } from '../src/tools.js';

const VITEST = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--config', join(root, 'config/vitest.config.js')];

test
  .runIf(isScheduled)
  .each(['packages/transfer', 'packages/queue', 'packages/once', 'packages/thread', 'packages/pool', 'checks/threads'])(
  'the suite of %s passes on the newest Node',
  async (folder) => {
    const output = await run([node(NODES.at(-1)), ...VITEST, '--project=futex'], join(root, folder), {
      HEDDLE_THOROUGH: '1',
    });
    expect(output).toMatch(/Tests +\d+ passed/);
  },
);
