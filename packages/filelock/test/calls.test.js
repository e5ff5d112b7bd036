// What one thread sees.
import fs from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { isLinux, isWindows, rejection, runProgram, thrown, turn } from '@heddle/check-support';
import { FileLock } from '@heddle/filelock';
import { fallbackReason, monotonicTime } from '@heddle/native';
import { Thread } from '@heddle/thread';
import { test as anyTest, expect } from 'vitest';
import { folder, isFree, newLock, test, testIf } from './support.js';

anyTest.runIf(fallbackReason)('without the addon it is refused, with the reason and the remedy', () => {
  const error = thrown(newLock);
  expect(error.code).toBe('ERR_NOT_SHARED');
  expect(error.message).toContain(`${fallbackReason}. Install @heddle/native`);
});

test('a guard ends its own hold, once', () => {
  const lock = newLock();
  const guard = lock.lock();
  expect([isFree(lock), inspect(guard)]).toEqual([false, `Guard <FileLock "${lock.path}">`]);
  guard.unlock();
  const next = lock.lock();
  expect(thrown(() => guard.unlock()).code).toBe('ERR_NOT_OWNER');
  guard[Symbol.dispose]();
  expect(isFree(lock)).toBe(false);
  next[Symbol.dispose]();
  expect(isFree(lock)).toBe(true);
});

test('withLock and withLockAsync give the result, and unlock however the function ends', async () => {
  const lock = newLock();
  const fail = () => {
    throw new Error('mine');
  };
  expect([lock.withLock(() => isFree(lock)), await lock.withLockAsync(() => turn().then(() => isFree(lock)))]).toEqual([
    false,
    false,
  ]);
  expect(() => lock.withLock(fail)).toThrow('mine');
  await expect(lock.withLockAsync(fail)).rejects.toThrow('mine');
  expect(() => lock.withLock(async () => {})).toThrow(/Use withLockAsync/);
  expect(isFree(lock)).toBe(true);
});

test('shared holds admit each other and nothing else', () => {
  const lock = newLock();
  const readers = [lock.lock({ shared: true }), lock.lock({ shared: true })];
  for (const reader of readers) {
    expect([isFree(lock), isFree(lock, { shared: true })]).toEqual([false, true]);
    expect(thrown(() => lock.lock()).code).toBe('ERR_DEADLOCK');
    reader.unlock();
  }
  lock.withLock(() => expect(thrown(() => lock.lock({ shared: true })).code).toBe('ERR_DEADLOCK'));
});

test('every name of a file is one lock', async () => {
  const lock = new FileLock(join(folder, 'näme 名.lock'));
  const guard = lock.lock();
  const url = pathToFileURL(lock.path);
  const names = [url, url.href, relative('.', lock.path), join(folder, 'hard')];
  fs.linkSync(lock.path, names.at(-1));
  if (!isWindows) {
    fs.mkdirSync(join(folder, 'real'));
    fs.mkdirSync(join(folder, 'far'));
    fs.symlinkSync(join(folder, 'real'), join(folder, 'far/link'));
    fs.symlinkSync(lock.path, join(folder, 'soft'));
    names.push(join(folder, 'soft'), `${folder}/far/link/../näme 名.lock`);
  }
  const others = names.map((name) => new FileLock(name));
  expect(others.map((other) => thrown(() => other.lock())?.code)).toEqual(names.map(() => 'ERR_DEADLOCK'));

  let inside = 1;
  const enter = async () => {
    expect(inside++).toBe(0);
    await turn();
    inside--;
  };
  const all = Promise.all(others.map((other) => other.withLockAsync(enter)));
  await turn();
  inside--;
  guard.unlock();
  await all;
});

test('async callers are served in order, and those that give up lose nothing', async () => {
  const [lock, order, abort] = [newLock(), [], new AbortController()];
  const guard = lock.lock();
  const ask = (name, options) => lock.withLockAsync(() => order.push(name), options);
  const aborted = rejection(ask('aborted', { signal: abort.signal }));
  const served = [ask(1), ask(2, { shared: true }), ask(3)];
  expect((await rejection(ask('late', { timeout: 5 }))).message).toMatch(
    /waited 5 ms for FileLock .* held up by the main/,
  );
  abort.abort('enough');
  expect(await aborted).toBe('enough');
  guard.unlock();
  await Promise.all(served);
  expect(await rejection(ask('aborted before', { signal: abort.signal }))).toBe('enough');
  expect([order, isFree(lock)]).toEqual([[1, 2, 3], true]);
});

test('the file is made if it is missing, and is otherwise left as it is', () => {
  const lock = newLock();
  expect(fs.existsSync(lock.path)).toBe(false);
  lock.withLock(() => fs.writeFileSync(lock.path, 'written under the lock'));
  fs.utimesSync(lock.path, 1000, 1000);
  fs.chmodSync(lock.path, 0o444);
  expect(lock.withLock(() => fs.readFileSync(lock.path, 'utf8'))).toBe('written under the lock');
  expect(fs.statSync(lock.path).mtimeMs).toBe(1_000_000);
  fs.chmodSync(lock.path, 0o644);
});

test('a waiter follows a file that is replaced', async () => {
  const lock = newLock();
  const old = lock.lock();
  const waiting = lock.lockAsync();
  fs.renameSync(lock.path, `${lock.path}.old`);
  fs.writeFileSync(lock.path, 'new');
  old.unlock();
  const guard = await waiting;
  expect([isFree(lock), isFree(new FileLock(`${lock.path}.old`))]).toEqual([false, true]);
  guard.unlock();
});

testIf(isWindows)('a file cannot be renamed onto one that is held', () => {
  const lock = newLock();
  const save = () => fs.renameSync(`${lock.path}.new`, lock.path);
  fs.writeFileSync(`${lock.path}.new`, 'new');
  expect(lock.withLock(() => thrown(save)?.code)).toBe('EPERM');
  expect(thrown(save)).toBeUndefined();
});

test('a path that ends in a separator is never made as a file', () => {
  const lock = new FileLock(`${join(folder, 'cache')}/`);
  for (const same of [lock, FileLock.fromHandle(lock.toHandle())]) {
    expect(thrown(() => same.lock())).toMatchObject({ code: 'ENOENT', message: expect.stringContaining('the folder') });
  }
  fs.mkdirSync(lock.path);
  if (!isWindows) expect(lock.withLock(() => isFree(new FileLock(lock.path)))).toBe(false);
});

test('a file that is replaced at every try does not keep a caller past its deadline', () => {
  const { stdout } = runProgram(`import { FileLock } from '@heddle/filelock';
    import { threadLocal } from '@heddle/native/internal';
    const REPLACED = 2;
    threadLocal('files', () => ({})).calls = { tryLockFile: () => REPLACED };
    const lock = new FileLock('never-made.lock');
    console.log(lock.tryLock(), await lock.lockAsync({ timeout: 5 }).catch((error) => error.code));`);
  expect(stdout).toBe('null ERR_TIMEOUT\n');
});

testIf(!isWindows)('a folder can be locked', () => {
  const lock = new FileLock(folder);
  expect(lock.withLock(() => isFree(lock))).toBe(false);
});

testIf(isLinux)('only a hold keeps a file open', async () => {
  const lock = newLock();
  const open = () => fs.readdirSync('/proc/self/fd').filter((fd) => linkOf(fd) === lock.path).length;
  const linkOf = (fd) => fs.existsSync(`/proc/self/fd/${fd}`) && fs.readlinkSync(`/proc/self/fd/${fd}`);
  const guard = lock.lock();
  const all = Promise.all(Array.from({ length: 2000 }, () => lock.withLockAsync(() => {})));
  expect([isFree(lock), open()]).toEqual([false, 1]);
  guard.unlock();
  await all;
  expect(open()).toBe(0);
});

test('a thread that has held it for long leaves a break for others, unless it is in a hurry', () => {
  const lock = newLock();
  let endedAt;
  for (let i = 0; i < 2; i++) {
    lock.withLock(() => {
      Thread.sleep(500);
      endedAt = monotonicTime();
    });
    if (i === 0) expect(lock.withLock(() => monotonicTime() - endedAt)).toBeGreaterThanOrEqual(20);
    else expect(lock.withLock(() => 'at once', { timeout: 0 })).toBe('at once');
  }
});

test('a stack overflow that is caught leaves nothing held', () => {
  const { stdout } = runProgram(`import { FileLock } from '@heddle/filelock';
    const lock = new FileLock(${JSON.stringify(newLock().path)});
    const uses = [() => lock.withLock(() => {}), () => lock.lock()[Symbol.dispose](), () => lock.tryLock()[Symbol.dispose]()];
    for (const use of uses) {
      let left = 2000;
      const dive = () => { try { dive(); } catch {} if (left-- > 0) use(); };
      dive();
      console.log(lock.withLock(() => 'free'));
    }`);
  expect(stdout).toBe('free\nfree\nfree\n');
});

test('wrong arguments are refused, and nothing is made', async () => {
  for (const path of [undefined, 3, {}, '', 'a\0b', new URL('https://example.com/')]) {
    expect(() => new FileLock(path)).toThrow(/path must|URL must be of scheme file/);
  }
  expect(() => FileLock.fromHandle({ heddle: 'Mutex' })).toThrow(TypeError);
  const lock = newLock();
  for (const options of [null, 5, { shared: 1 }]) {
    expect(() => lock.lock(options)).toThrow(TypeError);
    expect(() => lock.tryLock(options)).toThrow(TypeError);
    await expect(lock.lockAsync(options)).rejects.toThrow(TypeError);
  }
  expect(() => lock.lock({ timeout: -1 })).toThrow(RangeError);
  expect(() => lock.lock({ signal: new AbortController().signal })).toThrow(/Async form/);
  expect(() => lock.withLock()).toThrow(TypeError);
  await expect(lock.withLockAsync()).rejects.toThrow(TypeError);
  expect(fs.existsSync(lock.path)).toBe(false);
});

test("the system's error has its code and the path", async () => {
  const lock = new FileLock(join(folder, 'missing/a.lock'));
  const expected = { code: 'ENOENT', path: lock.path, message: expect.stringContaining('its folder must exist') };
  for (const error of [thrown(() => lock.lock()), thrown(() => lock.tryLock()), await rejection(lock.lockAsync())]) {
    expect(error).toMatchObject(expected);
  }
});
