import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const isWindows = process.platform === 'win32';
const withSlashes = (text) => text.replaceAll(sep, '/');
const start = (...args) => spawnSync(process.execPath, [main, ...args], { encoding: 'utf8' });

function folderWith(files) {
  const root = fs.mkdtempSync(join(tmpdir(), 'duplicates-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    fs.writeFileSync(join(root, name), content);
  }
  return root;
}

function groupsIn(root, ...args) {
  const json = join(folderWith({}), 'groups.json');
  const run = start(root, '--json', json, ...args);
  expect(run.status).toBe(0);
  const groups = JSON.parse(fs.readFileSync(json, 'utf8'));
  return { ...run, groups: groups.map((paths) => paths.map((path) => withSlashes(path.slice(root.length + 1)))) };
}

test('groups by content, and says what is wasted where', () => {
  const long = 'x'.repeat(600_000);
  const root = folderWith({ 'a/1': `${long}a`, 'b/c/2': `${long}a`, 'b/3': `${long}b`, 4: 'hi', 'b/5': 'hi', 6: 'ho' });
  const { groups, stdout, stderr } = groupsIn(root);
  expect(groups).toEqual([
    ['a/1', 'b/c/2'],
    ['4', 'b/5'],
  ]);
  expect(withSlashes(stdout)).toContain('600.0 kB wasted by 2 copies of 600.0 kB\n  a/1\n  b/c/2');
  expect(stdout).toContain('└── b  600.0 kB\n    └── c  600.0 kB');
  expect(stdout).toContain('2 groups of duplicates among 6 files: 600.0 kB wasted');
  expect(stdout).toContain(`back end: ${process.env.HEDDLE_BACKEND}`);
  expect(stderr).toBe('');
});

test('skips empty files, and takes hard links as one file', () => {
  const root = folderWith({ empty1: '', empty2: '', alone: 'one', twin1: 'two!', twin2: 'two!' });
  fs.linkSync(join(root, 'alone'), join(root, 'hard'));
  fs.linkSync(join(root, 'twin2'), join(root, 'twin3'));
  expect(groupsIn(root).groups).toEqual([['twin1', 'twin2']]);
});

test.skipIf(isWindows)('skips symbolic links and pipes, and reads names with line breaks', () => {
  const root = folderWith({ alone: 'one', 'a\nb': 'same', c: 'same' });
  fs.symlinkSync('alone', join(root, 'link'));
  fs.symlinkSync('.', join(root, 'loop'));
  expect(spawnSync('mkfifo', [join(root, 'pipe')]).status).toBe(0);
  expect(groupsIn(root).groups).toEqual([['a\nb', 'c']]);
});

// The file systems of macOS and Windows have no such names.
test.runIf(process.platform === 'linux')('reads names that are not UTF-8', () => {
  const root = folderWith({ a: 'same' });
  fs.writeFileSync(Buffer.concat([Buffer.from(`${root}/c`), Buffer.of(0xff)]), 'same');
  expect(groupsIn(root).groups).toEqual([['a', 'c\ufffd']]);
});

test.each([1, 5])('agrees with one plain pass over more files than a batch holds, on %i threads', (threads) => {
  const files = Object.fromEntries(Array.from({ length: 1200 }, (_, i) => [`${i % 7}/${i}`, `${(i * i) % 701}`]));
  const expected = new Map();
  for (const [name, content] of Object.entries(files)) {
    const digest = createHash('sha256').update(content).digest('hex');
    expected.set(digest, [...(expected.get(digest) ?? []), name]);
  }
  const sorted = (groups) => groups.map((paths) => paths.toSorted()).toSorted();
  const { groups } = groupsIn(folderWith(files), '--threads', `${threads}`);
  expect(sorted(groups)).toEqual(sorted([...expected.values()].filter((paths) => paths.length > 1)));
});

test('orders groups and paths by their names, and calls a file with hard links by its first', () => {
  const root = folderWith({ 'a.b': '1', 'a/z': '1', 'a-': '2', z: '2', é: '1', 'm/n': 'long', y: 'long' });
  fs.linkSync(join(root, 'y'), join(root, 'b'));
  expect(groupsIn(root, '--threads', '3').groups).toEqual([
    ['b', 'm/n'],
    ['a/z', 'a.b', 'é'],
    ['a-', 'z'],
  ]);
});

test('walks more folders than the stack holds', () => {
  const names = Array.from({ length: 600 }, (_, i) => `${1000 + i}/inner/file`);
  const root = folderWith(Object.fromEntries(names.map((name) => [name, 'same'])));
  expect(groupsIn(root, '--threads', '1').groups).toEqual([names]);
});

test('finds nothing in an empty folder', () => {
  expect(groupsIn(folderWith({})).stdout).toContain('0 groups of duplicates among 0 files');
});

/** Runs the program with `spy(name, path, result)` called after these functions of `node:fs`, in every thread. */
function startSpying(root, names, spy) {
  const code = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    for (const name of ${JSON.stringify(names)}) {
      const real = fs[name];
      fs[name] = (first, ...rest) => {
        const result = real(first, ...rest);
        const path = typeof first === 'number' ? fs.readlinkSync('/proc/self/fd/' + first) : String(first);
        if (path.startsWith(${JSON.stringify(root)})) (${spy})(name, path.slice(${root.length + 1}), result);
        return result;
      };
    }
    syncBuiltinESMExports();`;
  const preload = `data:text/javascript,${encodeURIComponent(code)}`;
  return spawnSync(process.execPath, ['--import', preload, main, root, '--threads', '3'], { encoding: 'utf8' });
}

test.runIf(process.platform === 'linux')(
  'reads none of a file whose size is unique, and one block if its start is',
  () => {
    const long = 'x'.repeat(9999);
    const root = folderWith({ size: long, start: `a${long}`, twin1: `b${long}`, twin2: `b${long}` });
    const { stderr } = startSpying(
      root,
      ['readSync'],
      (_, path, length) => length && console.error(`${path} ${length}`),
    );
    expect(stderr.trim().split('\n').sort()).toEqual([
      'start 4096',
      'twin1 10000',
      'twin1 4096',
      'twin2 10000',
      'twin2 4096',
    ]);
  },
);

test('reports a file that fails to open, and goes on', () => {
  const root = folderWith({ a: 'same', b: 'same', broken: 'same' });
  const run = startSpying(root, ['openSync'], (_, path) => {
    if (path === 'broken') throw new Error('EIO: i/o error, open');
  });
  expect(run.stderr).toBe(`Cannot read ${root}${sep}broken: EIO: i/o error\n`);
  expect(run.stdout).toContain('1 group of duplicates among 3 files (1 unreadable)');
  expect(run.status).toBe(0);
});

test('reports what the user may not read, whatever its size, and does not count it', () => {
  const root = folderWith({ a: 'same', b: 'same', 'secret 1': 'same', 'secret 2': 'unique', 'secret 3/c': 'same' });
  // Permissions do not stop root, so the file system is made to refuse.
  const run = startSpying(root, ['openSync', 'accessSync', 'readdirSync'], (_, path) => {
    if (path.startsWith('secret'))
      throw Object.assign(new Error('EACCES: permission denied, open'), { code: 'EACCES' });
  });
  expect(run.stderr).toBe(
    [1, 2, 3].map((n) => `Cannot read ${root}${sep}secret ${n}: EACCES: permission denied\n`).join(''),
  );
  expect(run.stdout).toContain('1 group of duplicates among 2 files (3 unreadable)');
});

test('a thread that dies in a folder ends the job with an error', () => {
  const run = startSpying(folderWith({ 'a/1': 'same', 'fatal/2': 'same' }), ['readdirSync'], (_, path) => {
    if (path === 'fatal') process.exit(3);
  });
  expect(run).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/^.*thread.*\n$/i) });
});

test.each([
  [['/no/such/folder'], `No such folder: ${resolve('/no/such/folder')}`],
  [[main], `Not a folder: ${main}`],
  [['--threads', '0'], '--threads must be a whole number from 1 to 256, not "0"'],
  [['--threads', 'two'], 'not "two"'],
  [['--json', '/no/such/folder/out.json'], `Cannot write the file ${resolve('/no/such/folder/out.json')}`],
  [['--fast'], "Unknown option '--fast'"],
  [['a', 'b'], 'Give one folder'],
])('refuses %j in one line', (args, message) => {
  const { status, stdout, stderr } = start(...args);
  expect(stderr).toContain(message);
  expect(stderr.trimEnd().split('\n')).toHaveLength(1);
  expect([status, stdout]).toEqual([1, '']);
});
