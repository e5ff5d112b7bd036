import { expect, test } from 'vitest';
import { Model } from '../src/model.ts';
import { faults } from './faults.js';
import { hashTableFaults } from './hash-table-faults.js';

const all = [...faults, ...hashTableFaults];

test.for(all.map((fault) => [fault.name, fault]))('catches it when %s', async ([, fault]) => {
  const model = await Model.build(fault.edits);
  const report = model.check(fault.scenario);
  expect(report.violation, report.trace).toBe(fault.violation);
});

const file = 'native/src/sync/event-count.ts';

test('a fault must match its source exactly once', async () => {
  await expect(Model.build([{ file, find: 'no such code', put: '' }])).rejects.toThrow('occurs 0 times');
  await expect(Model.build([{ file, find: 'words', put: '' }])).rejects.toThrow('times, not once');
});

test('a fault must be in code that the model runs', async () => {
  const edit = { file: 'native/src/memory/words.ts', find: 'class Words', put: 'class Words' };
  await expect(Model.build([edit])).rejects.toThrow('does not run that file');
});

test('code that reaches past the model is reported', async () => {
  const find = 'notify(words: Words): void {';
  const model = await Model.build([
    { file, find: 'const BLOCKING', put: "import { heap } from '../memory/words.ts'; const BLOCKING" },
    { file, find, put: `${find} heap.load(0);` },
  ]);
  expect(model.check('Once: three callers').violation).toMatch(
    'heap of native/src/memory/words.ts is not in the model',
  );
});

test('code that does not replay is reported', async () => {
  const find = 'notify(words: Words): void {';
  const model = await Model.build([
    { file, find: 'const BLOCKING', put: 'let calls = 0; const BLOCKING' },
    { file, find, put: `${find} if (calls++ % 2) words.add(this.#at, 0);` },
  ]);
  expect(() => model.check('Once: three callers')).toThrow('A replay took another path');
});
