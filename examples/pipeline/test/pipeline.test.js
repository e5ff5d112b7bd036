import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';

const run = (folder) => spawnSync(process.execPath, ['dist/main.js', folder], { encoding: 'utf8' });

test('adds up more files than the queue holds', () => {
  const root = mkdtempSync(join(tmpdir(), 'pipeline-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'inner'));
  const text = 'heddle '.repeat(100);
  for (let i = 0; i < 300; i++) writeFileSync(join(root, 'inner', `${i}.txt`), text);
  writeFileSync(join(root, 'one.md'), 'x');

  const { stdout, status } = run(root);
  expect(stdout).toBe(`.txt\t${300 * text.length}\t${300 * gzipSync(text).length}\n.md\t1\t${gzipSync('x').length}\n`);
  expect(status).toBe(0);
});

test("a missing folder ends it with the lister's error", () => {
  const { stderr, status } = run('/no/such/folder');
  expect(stderr).toContain('ENOENT');
  expect(status).toBe(1);
});
