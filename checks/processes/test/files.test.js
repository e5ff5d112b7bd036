import {
  chmodSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isWindows, rejection } from '@heddle/check-support';
import { describe, expect } from 'vitest';
import { filesIn, KINDS, test, testOnAnyBackend, unshare } from './support/test.js';

const add = ({ SharedMap, here }, options = here) => SharedMap.open('it', { maxBytes: 65_536, ...options }).add('n', 1);

async function refusal(call) {
  const { code, message } = (await rejection(call)) ?? {};
  return `${code} ${message}`;
}

/** Gives the path of the file that `add` uses, which no process then has. */
async function leftFile(start, directory) {
  const actor = start();
  await actor.run(add);
  await actor.kill();
  return filesIn(directory)[0];
}

testOnAnyBackend('without the addon, every class refuses to open, and makes nothing', async ({ start, directory }) => {
  const actor = start({ env: { HEDDLE_BACKEND: 'atomics' } });
  for (const kind of KINDS) {
    expect(await refusal(actor.run(({ open }, kind) => void open(kind, 'it'), kind))).toMatch(
      RegExp(`^ERR_NOT_SHARED ${kind}.open\\(\\) needs Heddle's addon.* is "atomics".* Install`),
    );
  }
  expect(filesIn(directory)).toEqual([]);
});

test('an object of another layout is refused while it lives, and replaced afterwards', async ({ start }) => {
  const [older, newer] = [start(), start()];
  await older.run(({ internal, here }) => void new internal.Kind('SharedMap', 99, 64).open(Object, 'it', here));
  expect(await refusal(newer.run(add))).toMatch(/^ERR_NOT_SHARED .*another release.* layout \d+99.* another name/);
  await older.kill();
  expect(await newer.run(add)).toBe(1);
});

describe('a file', () => {
  test('that Heddle did not write is refused, and left as it is', async ({ start, directory }) => {
    const path = await leftFile(start, directory);
    writeFileSync(path, 'notes');
    expect(await refusal(start().run(add))).toMatch(/^ERR_NOT_SHARED .*did not write. Remove that file/);
    expect(readFileSync(path, 'utf8')).toBe('notes');
  });

  test('that is cut short while nobody has it is made anew', async ({ start, directory }) => {
    truncateSync(await leftFile(start, directory), 10);
    expect(await start().run(add)).toBe(1);
  });

  test('that is a folder is refused', async ({ start, directory }) => {
    const path = await leftFile(start, directory);
    rmSync(path);
    mkdirSync(path);
    expect(await refusal(start().run(add))).toMatch(/^(EISDIR|EPERM) .*must be a plain one/);
  });
});

describe.skipIf(isWindows)('a file (not on Windows)', () => {
  test('has mode 0600 and its folders 0700, whatever the umask allows', async ({ start, directory }) => {
    const [actor, inner] = [start(), join(directory, 'outer/inner')];
    await actor.run(() => process.umask(0));
    await actor.run(add, { directory: inner });
    const modes = [join(inner, '..'), inner, ...filesIn(inner)].map((path) => statSync(path).mode & 0o777);
    expect(modes).toEqual([0o700, 0o700, 0o600]);
  });

  test('that is a link is refused, and not followed', async ({ start, directory }) => {
    const [path, target] = [await leftFile(start, directory), join(directory, 'target')];
    writeFileSync(target, '');
    rmSync(path);
    symlinkSync(target, path);
    expect(await refusal(start().run(add))).toMatch(/^ELOOP .*must be a plain one/);
    expect(statSync(target).size).toBe(0);
  });

  test.for([0, 30, 4096])('that is cut to %i bytes while in use is refused', async (size, { start, directory }) => {
    await start().run(add);
    truncateSync(filesIn(directory)[0], size);
    expect(await refusal(start().run(add))).toMatch(/^ERR_NOT_SHARED .*cut short.* another name/);
  });

  test('that is deleted while in use still serves those who have it, and nobody else', async ({ start, directory }) => {
    const [first, second] = [start(), start()];
    expect([await first.run(add), await second.run(add)]).toEqual([1, 2]);
    rmSync(filesIn(directory)[0]);
    const inThread = () => refusal(first.run(({ inThread }, add) => inThread(add).join(), String(add)));
    expect(await inThread()).toMatch(/^ERR_NOT_SHARED .*has since been deleted/);
    expect(filesIn(directory)).toEqual([]);
    const later = start();
    expect([await first.run(add), await second.run(add), await later.run(add)]).toEqual([3, 4, 1]);
    expect(await inThread()).toMatch(/^ERR_NOT_SHARED .*has since been deleted/);
    expect(await start().run(add)).toBe(2);
  });
});

describe('a folder', () => {
  test('that has a file in its way is refused', async ({ start, directory }) => {
    const actor = start();
    writeFileSync(join(directory, 'file'), '');
    for (const folder of ['file', 'file/inner']) {
      expect(await refusal(actor.run(add, { directory: join(directory, folder) }))).toMatch(
        /Give `directory` a folder/,
      );
    }
  });

  test.skipIf(isWindows)('that cannot be written is refused (not on Windows)', async ({ start, directory, skip }) => {
    const actor = start();
    chmodSync(directory, 0o555);
    // The package is loaded first, since the other user may be unable to read it.
    const leaveRoot = ({ SharedMap }) => void (SharedMap && process.geteuid() === 0 && process.seteuid(65_534));
    skip(
      (await rejection(actor.run(leaveRoot))) !== undefined,
      'root may write anywhere, and can be no other user here',
    );
    for (const folder of [directory, join(directory, 'inner')]) {
      expect(await refusal(actor.run(add, { directory: folder }))).toMatch(/^EACCES .*that the user can write to/);
    }
  });
});

const ownMounts = unshare(['--mount'], ['mount', '-t', 'tmpfs', 'tmpfs', tmpdir()]);

/** Options for a process that alone sees a new tmpfs at `path`. */
const withTmpfs = (path, options = 'size=4m') => ({
  through: [...ownMounts, 'sh', '-c', `mount -t tmpfs -o ${options} tmpfs "$0" && exec "$@"`, path],
});

describe.runIf(ownMounts)('a small file system (needs unshare)', () => {
  const list = ({ fs, directory }) => fs.readdirSync(directory);
  const openQueue = ({ open, directory }, name, maxBytes) => void open('SharedQueue', name, { directory, maxBytes });

  test('that lacks the room gives ENOSPC, and keeps nothing', async ({ start, directory }) => {
    const actor = start(withTmpfs(directory));
    expect(await refusal(actor.run(openQueue, 'it', 2 ** 23))).toMatch(/^ENOSPC .*Lower maxBytes.*--shm-size/);
    expect(await actor.run(list)).toEqual([]);
    await actor.run(openQueue, 'it', 2 ** 21);
  });

  test('has room made in it, by removing what a process has left since', async ({ start, directory }) => {
    const actor = start(withTmpfs(directory));
    await actor.run(add);
    expect(await actor.run(({ inProcess }, fn) => inProcess(fn, 'left', 3 * 2 ** 20), String(openQueue))).toBe(0);
    expect(await actor.run(list)).toHaveLength(2);
    await actor.run(openQueue, 'new', 3 * 2 ** 20);
    expect(await actor.run(list)).toHaveLength(2);
  });

  test('that fills up later takes no page from an object', async ({ start, directory }) => {
    const actor = start(withTmpfs(directory));
    await actor.run(openQueue, 'it', 2 ** 21);
    const fill = ({ fs, directory }) => fs.writeFileSync(`${directory}/filler`, Buffer.alloc(2 ** 22));
    expect(await refusal(actor.run(fill))).toMatch(/^ENOSPC/);
    const pushed = await actor.run(({ open }) => {
      const queue = open('SharedQueue', 'it');
      while (queue.tryPush('x'.repeat(1000)));
      return queue.length;
    });
    expect(pushed).toBeGreaterThan(1500);
    expect(await refusal(actor.run(add))).toMatch(/^ENOSPC/);
  });

  test('that is read-only is refused', async ({ start, directory }) => {
    expect(await refusal(start(withTmpfs(directory, 'ro')).run(add))).toMatch(/^EROFS .*Give `directory`/);
  });
});

describe.runIf(ownMounts)('the default folder, in a /dev/shm of its own (needs unshare)', () => {
  const folderOf = (actor) => actor.run(() => `/dev/shm/heddle-${process.geteuid()}`);

  test('is private, and the same whatever the working folder and TMPDIR', async ({ start }) => {
    const actor = start(withTmpfs('/dev/shm'));
    await actor.run(add, {});
    const elsewhere = ({ directory, inProcess }, add) => {
      process.chdir(directory);
      Object.assign(process.env, { TMPDIR: directory, HOME: directory, XDG_RUNTIME_DIR: directory });
      return inProcess(add, {});
    };
    expect([await actor.run(elsewhere, String(add)), await actor.run(add, {})]).toEqual([0, 3]);
    expect(await actor.run(({ fs }, folder) => fs.statSync(folder).mode & 0o777, await folderOf(actor))).toBe(0o700);
  });

  test.for([
    ['is a link', ({ fs, directory }, folder) => fs.symlinkSync(directory, folder)],
    ['is a link to nothing', ({ fs, directory }, folder) => fs.symlinkSync(`${directory}/missing`, folder)],
    ['is not a folder', ({ fs }, folder) => fs.writeFileSync(folder, '')],
    ['can be written by other users', ({ fs }, folder) => fs.mkdirSync(folder) ?? fs.chmodSync(folder, 0o777)],
    ['belongs to another user', ({ fs }, folder) => fs.mkdirSync(folder) ?? fs.chownSync(folder, 65_534, 65_534)],
  ])('is refused if it %s', async ([fault, spoil], { start, directory, skip }) => {
    const actor = start(withTmpfs('/dev/shm'));
    const error = await rejection(actor.run(spoil, await folderOf(actor)));
    skip(fault.startsWith('belongs') && error !== undefined, 'only root can give a folder away');
    expect(error).toBeUndefined();
    expect(await refusal(actor.run(add, {}))).toMatch(
      RegExp(`^ERR_NOT_SHARED .*${fault.replace(' to nothing', '')}. Remove it`),
    );
    expect(filesIn(directory)).toEqual([]);
  });
});
