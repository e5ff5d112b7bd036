import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { fallbackReason } from '@heddle/native';
import { expect, test } from 'vitest';

test('the example prints what its README shows', ({ skip }) => {
  if (fallbackReason) skip(`open() needs the addon: ${fallbackReason}`);
  const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
  const printed = execFileSync(process.execPath, [main], { encoding: 'utf8', timeout: 100_000 });
  expect(printed).toBe(readme.match(/```text\n(.*?)```/s)[1]);
});
