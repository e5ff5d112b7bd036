import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Sample, Task } from '../row.ts';
import { now, sizeOf } from './measure.ts';

const PROGRAM = fileURLToPath(new URL('../../../examples/duplicates/dist/main.js', import.meta.url));
const SMALL_FILE = 64 * 1024;
const LARGE_FILE = 1024 * 1024;
const FOLDERS = 40;
/** Linux gives processor time to programs in hundredths of a second. */
const TICK = 1e7;

/** Files of one size that differ only at the end, so all must be read. Of every four, two are alike. Returns the pairs. */
function plantFiles(root: string, count: number, bytes: number): string[][] {
  const folder = (i: number): string => join(root, `folder-${i % FOLDERS}`);
  for (let i = 0; i < FOLDERS; i++) mkdirSync(folder(i), { recursive: true });
  const content = Buffer.alloc(bytes, 'heddle');
  const pairs: string[][] = [];
  for (let i = 0; i < count; i++) {
    const isCopy = i % 4 === 1;
    content.writeUInt32LE(isCopy ? i - 1 : i, bytes - 4);
    writeFileSync(join(folder(i), `file-${i}`), content);
    if (isCopy) pairs.push([`file-${i - 1}`, `file-${i}`]);
  }
  return pairs;
}

/** Nanoseconds of processor time that this process's finished children used, where the system tells. */
function childrenCpu(): number | undefined {
  if (!existsSync('/proc/self/stat')) return undefined;
  const afterName = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1)!.split(' ');
  return (Number(afterName[13]) + Number(afterName[14])) * TICK;
}

const canonical = (groups: string[][]): string[] =>
  groups
    .map((group) =>
      group
        .map((path) => basename(path))
        .sort()
        .join(),
    )
    .sort();

/** The whole program, from its start to its exit. The runner removes the temporary folder. */
async function duplicates(task: Task, bytes: number): Promise<Sample> {
  const scratch = mkdtempSync(join(tmpdir(), 'job-'));
  const [root, json] = [join(scratch, 'files'), join(scratch, 'groups.json')];
  const pairs = plantFiles(root, sizeOf(task), task.smoke ? SMALL_FILE : bytes);

  const start = now();
  execFileSync(process.execPath, [PROGRAM, root, '--threads', `${task.threads}`, '--json', json]);
  const value = now() - start;

  assert.deepEqual(canonical(JSON.parse(readFileSync(json, 'utf8'))), canonical(pairs));
  return { value, cpu: childrenCpu() };
}

export const small = (task: Task): Promise<Sample> => duplicates(task, SMALL_FILE);
export const large = (task: Task): Promise<Sample> => duplicates(task, LARGE_FILE);
