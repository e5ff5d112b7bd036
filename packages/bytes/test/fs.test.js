import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Bytes } from '@heddle/bytes';
import { readBytes, readBytesSync } from '@heddle/bytes/fs';
import { afterAll, describe, expect, test } from 'vitest';
import { Intake } from '../src/intake.ts';

const linux = process.platform === 'linux';
const folder = fs.mkdtempSync(join(tmpdir(), 'heddle-bytes-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

let files = 0;
function fileOf(content) {
  const path = join(folder, `file-${files++}`);
  fs.writeFileSync(path, content);
  return path;
}

describe.each([
  ['readBytes', readBytes],
  ['readBytesSync', async (...args) => readBytesSync(...args)],
])('%s', (_, read) => {
  test.each([0, 1, 100_000])('reads %d bytes into shared memory of that size', async (size) => {
    const content = randomBytes(size);
    const bytes = await read(pathToFileURL(fileOf(content)));
    expect(Object.getPrototypeOf(bytes)).toBe(Bytes.prototype);
    expect(content.equals(bytes.unsafeView())).toBe(true);
    expect([bytes.isShared, bytes.unsafeView().buffer.byteLength]).toEqual([true, size]);
  });

  test.runIf(linux)('reads a file that claims to be empty', async () => {
    expect(fs.statSync('/proc/self/cmdline').size).toBe(0);
    expect((await read('/proc/self/cmdline')).toString()).toBe(fs.readFileSync('/proc/self/cmdline', 'utf8'));
  });

  test.runIf(linux)('reads a pipe to its end', async () => {
    const content = randomBytes(300_000);
    const source = fileOf(content);
    execFileSync('mkfifo', [`${source}.pipe`]);
    spawn('cp', [source, `${source}.pipe`]);
    const bytes = await read(`${source}.pipe`);
    expect([bytes.isShared, content.equals(bytes.unsafeView())]).toEqual([true, true]);
  });

  test('refuses a file past maxBytes, 4 GiB by default', async () => {
    const path = fileOf('12345');
    expect((await read(path, { maxBytes: 5 })).length).toBe(5);
    await expect(read(path, { maxBytes: 4 })).rejects.toThrow(`${path} holds more than 4 bytes (maxBytes)`);
    fs.truncateSync(path, 2 ** 32 + 1);
    await expect(read(path)).rejects.toThrow(`holds more than ${2 ** 32} bytes`);
  });

  test.runIf(linux)('gives up on a file without end', async () => {
    await expect(read('/dev/zero', { maxBytes: 100_000 })).rejects.toThrow(RangeError);
  });

  test('refuses bad options', async () => {
    await expect(read(fileOf(''), 'utf8')).rejects.toThrow(TypeError);
    await expect(read(fileOf(''), { maxBytes: '1' })).rejects.toThrow(TypeError);
    await expect(read(fileOf(''), { maxBytes: Number.NaN })).rejects.toThrow(RangeError);
  });

  test.runIf(linux)("passes on Node's errors, and leaves no file open", async () => {
    const before = fs.readdirSync('/proc/self/fd').length;
    await expect(read(join(folder, 'missing'))).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(read(folder)).rejects.toMatchObject({ code: 'EISDIR' });
    await expect(read(fileOf('12'), { maxBytes: 1 })).rejects.toThrow(RangeError);
    await read(fileOf('12'));
    expect(fs.readdirSync('/proc/self/fd').length).toBe(before);
  });
});

describe('Intake', () => {
  const intakeFor = (size) => new Intake('file', { isFile: () => true, size }, Infinity);

  test.each([
    ['shrinks', 50_000, 10],
    ['is emptied', 10, 0],
    ['grows', 10, 50_000],
  ])('follows a file that %s after stat', (_, guess, size) => {
    const content = randomBytes(size);
    const intake = intakeFor(guess);
    for (let at = 0, count = 0; at === 0 || count > 0; at += count || 1) {
      count = content.copy(intake.space(), 0, at, Math.min(at + 3000, size));
      expect(intake.add(count)).toBe(count > 0);
    }
    expect(content.equals(new Uint8Array(intake.finish().buffer))).toBe(true);
  });

  test('takes a file past 2 GiB in reads that Node accepts, with no copy', () => {
    const size = 2 ** 31 + 5;
    const intake = intakeFor(size);
    const spaces = [0, 1, 2].map(() => {
      const space = intake.space();
      intake.add(space.length);
      return space;
    });
    expect(spaces.map((space) => space.length)).toEqual([2 ** 30, 2 ** 30, 5]);
    expect(intake.finish().buffer === spaces[0].buffer).toBe(true);
  });
});
