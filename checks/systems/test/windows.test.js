import { copyFileSync, cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { names, root } from '../../ship/src/checkout.js';
import { run } from '../../ship/src/run.js';
import { isScheduled } from '../../ship/src/schedule.js';
import { BETWEEN_PROCESSES, SUITES, vitestFor } from '../src/suites.js';
import { Wine } from '../src/wine.js';

const stage = inject('stage');
const wine = new Wine(stage);
beforeAll(() => wine.start());
afterAll(() => wine.stop());

const FUTEX = { HEDDLE_BACKEND: 'futex' };
const backendOf = (specifier) => [
  '-p',
  `with (require('${specifier}')) [process.platform, backend, fallbackReason] + ''`,
];

describe('the addon', () => {
  test('is chosen with no setting, whatever the host program is called', async () => {
    const renamed = join(stage, 'My App.exe');
    copyFileSync(wine.node(22), renamed);
    for (const host of [wine.node(20), renamed]) {
      expect(await wine.run([host, ...backendOf('@heddle/native')])).toBe('win32,futex,');
    }
  });

  test.each([
    ['a wake did not reach one waiter', 'WakeByAddressSingle(word) (void)word'],
    ['a wait did not time out', 'WaitOnAddress(word, value, size, time) ((void)word, (void)value, (void)time, TRUE)'],
  ])('gives way to the fallback if %s', async (fault, replacement) => {
    const name = `broken-${fault.replaceAll(' ', '-')}`;
    const [original, copy] = [join(root, 'packages/native'), join(stage, name)];
    for (const part of ['package.json', 'addon', 'dist'])
      cpSync(join(original, part), join(copy, part), { recursive: true });
    symlinkSync(join(original, 'node_modules'), join(copy, 'node_modules'));
    writeFileSync(join(copy, 'addon/fault.h'), `#include <windows.h>\n#define ${replacement}\n`);
    await run([process.execPath, 'addon/build.js', 'win32-x64'], copy, { CXXFLAGS: '-include fault.h' });
    expect(await wine.run([wine.node(20), ...backendOf(`./${name}`)])).toBe(
      `win32,atomics,the addon did not load: it failed its test of this system, in which ${fault}`,
    );
  });
});

test('a thread prints text that is not ASCII to a console, while the main thread blocks', async () => {
  const program = `const { Thread } = require('@heddle/thread');
    Thread.spawn(() => [console.log('é ж'), console.error('ü')]).join();
    console.log('done');`;
  writeFileSync(join(stage, 'console.cjs'), program);
  expect(await wine.inConsole('console.cjs')).toEqual(['é ж', 'ü', 'done']);
});

test.each(names)('%s works on Node 22', async (name) => {
  expect(await wine.run([wine.node(22), 'alone.js', `@heddle/${name}`], FUTEX)).toBe('done');
});

/** Outside the full run, only the suites whose code is written for each system. */
const suites = SUITES.filter((suite) => isScheduled || /native|filelock|processes/.test(suite));

test.each(suites)('the suite of %s passes on Node 20', async (suite) => {
  expect(await wine.run([wine.node(20), ...vitestFor('threads', `${suite}/`)], FUTEX)).toMatch(/Tests +\d+ passed/);
});

test.each(BETWEEN_PROCESSES)('between processes, the %s project passes in %s', async (project, files) => {
  expect(await wine.run([wine.node(20), ...vitestFor(project, files)], FUTEX)).toMatch(/Tests +\d+ passed/);
});

test("an opened object lies in the user's own folder by default", async () => {
  const source = `require('@heddle/mutex').Mutex.open('lock'), fs.readdirSync(process.env.LOCALAPPDATA + '/heddle') + ''`;
  expect(await wine.run([wine.node(22), '-p', source], FUTEX)).toMatch(/^Mutex-\w+\.heddle$/);
});

test('a short soak balances its books', async () => {
  const output = await wine.run([wine.node(20), 'checks/soak/dist/main.js', '--kills', '25'], FUTEX);
  expect(output).toMatch(/^mutex on futex, .* 25 kills, .* the books balance$/m);
});
