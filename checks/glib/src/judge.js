// Compiles the judge against the installed GLib and runs it.
//
//   verify   fails unless the recordings are what GLib answers
//   record   writes them anew

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { recordingPath, SUBJECTS } from './recording.js';

function run(command, ...args) {
  return execFileSync(command, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function findGLib() {
  try {
    const ask = (...flags) => run('pkg-config', ...flags, 'glib-2.0 >= 2.70').trim();
    return { version: ask('--modversion'), flags: ask('--cflags', '--libs').split(/\s+/) };
  } catch (cause) {
    throw new Error('The judge needs GLib 2.70 or later. On Debian: apt-get install gcc libglib2.0-dev', { cause });
  }
}

function compile(flags, program) {
  const sources = ['main', ...SUBJECTS].map((name) => fileURLToPath(new URL(`../judge/${name}.c`, import.meta.url)));
  run(process.env.CC ?? 'cc', '-std=gnu11', '-Wall', '-Wextra', '-Werror', '-o', program, ...sources, ...flags);
}

function verify(subject, output) {
  const answered = output.split('\n');
  const recorded = readFileSync(recordingPath(subject), 'utf8').split(/\r?\n/);
  for (let i = 0; i < Math.max(answered.length, recorded.length); i++) {
    if (answered[i] === recorded[i]) continue;
    throw new Error(`${subject}.txt:${i + 1}: the recording has "${recorded[i]}", but GLib gives "${answered[i]}"`);
  }
}

function record(subject, output) {
  writeFileSync(recordingPath(subject), output);
}

const action = { verify, record }[process.argv[2]];
if (!action) throw new Error('Usage: node src/judge.js verify|record');

const { version, flags } = findGLib();
const folder = mkdtempSync(join(tmpdir(), 'heddle-glib-'));
try {
  const program = join(folder, 'judge');
  compile(flags, program);
  for (const subject of SUBJECTS) {
    const output = run(program, subject);
    action(subject, output);
    console.log(`${subject}.txt: ${output.split('\n').length - 1} calls, as GLib ${version} answers them`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
