import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isWindows, rejection } from '@heddle/check-support';
import { describe, expect } from 'vitest';
import { filesIn, KINDS, test } from './support/test.js';

describe('names', () => {
  test('may be any text, differ by any character, and lead nowhere', async ({ start, directory }) => {
    const names = ['a', 'A', 'a ', '.', '..', '../out', '..\\out', '/', 'NUL', 'a\0b', 'a\0c', '\ud800', '\ud801'];
    names.push('\ufffd', '\u00e9', 'e\u0301', ...['x', '語', '😀', '\0', '\udc00'].map((each) => each.repeat(200)));
    const inner = { directory: join(directory, 'inner') };
    const claim = ({ Once }, names, options, by) => names.map((name, i) => Once.open(name, options).call(() => by + i));
    const firsts = names.map((_, i) => `first ${i}`);
    expect(await start().run(claim, names, inner, 'first ')).toEqual(firsts);
    expect(await start().run(claim, names, inner, 'second ')).toEqual(firsts);
    expect([readdirSync(directory), filesIn(inner.directory).length]).toEqual([['inner'], names.length]);
  });

  test('are refused if they are not strings of 1 to 200 characters', async ({ start, directory }) => {
    const actor = start();
    const refusal = (name) => rejection(actor.run(({ open }, name) => void open('Mutex', name), name));
    for (const name of ['', 'x'.repeat(201), '😀'.repeat(201)]) {
      expect(await refusal(name)).toMatchObject({ name: 'RangeError', message: expect.stringContaining('200') });
    }
    for (const name of [7, null, ['a']]) expect(await refusal(name)).toMatchObject({ name: 'TypeError' });
    expect(readdirSync(directory)).toEqual([]);
  });

  test("are each class's own, and are not those of named()", async ({ start, directory }) => {
    const look = ({ open, Mutex }, kinds) => {
      open('Mutex', 'one').lock();
      const classes = kinds.map((kind) => open(kind, 'one').constructor.name);
      return [classes, open('RecMutex', 'one').isLocked, Mutex.named('one').isLocked, open('Mutex', 'one').isLocked];
    };
    expect(await start().run(look, KINDS)).toEqual([KINDS, false, false, true]);
    expect(filesIn(directory)).toHaveLength(KINDS.length);
  });

  test('number up to 1,024 in a process, over all its threads', async ({ start, directory }) => {
    const actor = start();
    await actor.run(({ open, inThread }) => {
      inThread(({ open }) => void Array.from({ length: 24 }, (_, i) => open('Cond', `${i}`))).join();
      for (let i = 0; i < 1000; i++) open('Mutex', `${i}`).lock();
    });
    await expect(actor.run(({ open }) => void open('Mutex', 'one more'))).rejects.toMatchObject({
      name: 'RangeError',
      message: expect.stringMatching(/Mutex "one more".* 1024 names/),
    });
    // Windows removes no file that is mapped, as that of the refused name is just then.
    if (!isWindows) expect(filesIn(directory)).toHaveLength(1024);
    expect(await actor.run(({ open }) => [open('Cond', '0').name, open('Mutex', '999').isLocked])).toEqual(['0', true]);
  });
});

describe('options', () => {
  test("that are left out take the existing object's values", async ({ start }) => {
    await start().run(({ open, directory }) => {
      open('SharedQueue', 'q', { directory, capacity: 2, maxBytes: 4096 });
      open('SharedMap', 'm', { directory, maxBytes: 4096 });
    });
    const other = start();
    const pushes = ({ open }) => [1, 2, 3].map((n) => open('SharedQueue', 'q').tryPush(n));
    expect(await other.run(pushes)).toEqual([true, true, false]);
    const overfill = ({ open }) => void open('SharedMap', 'm').set(1, 'x'.repeat(20_000));
    await expect(other.run(overfill)).rejects.toThrow(/maxBytes/);
  });

  test.for([
    ['SharedQueue', 'capacity', 2, 3],
    ['SharedQueue', 'maxBytes', 4096, 8192],
    ['SharedMap', 'maxBytes', 4096, 8192],
    ['Semaphore', 'permits', 2, 3],
    ['Barrier', 'parties', 2, 3],
  ])('of a %s are refused if %s differs', async ([kind, key, made, asked], { start }) => {
    const open = (context, kind, key, value) => {
      if (kind.startsWith('Shared')) context[kind].open('it', { ...context.here, [key]: value });
      else context[kind].open('it', value, context.here);
    };
    const [maker, other] = [start(), start()];
    await maker.run(open, kind, key, made);
    for (const actor of [maker, other]) {
      const { name, message } = await rejection(actor.run(open, kind, key, asked));
      expect(`${name}: ${message}`).toMatch(
        RegExp(`^RangeError: ${key} must be ${made}, .* not ${asked}.* another name`),
      );
      await actor.run(open, kind, key, made);
    }
  });

  test('that no object can have are refused before any file is made', async ({ start, directory }) => {
    const actor = start();
    const refusal = (options) =>
      rejection(actor.run(({ open }, options) => void open('SharedMap', 'm', options), options));
    for (const bad of ['', 7, 'a\0b']) expect((await refusal({ directory: bad })).name).toBe('TypeError');
    expect((await refusal({ directory, maxBytes: 1 })).name).toBe('RangeError');
    expect((await refusal({ directory, maxBytes: '4096' })).name).toBe('TypeError');
    expect(readdirSync(directory)).toEqual([]);
  });
});

test('a folder is the same however it is spelled, and another is another', async ({ start, directory }) => {
  const real = join(directory, 'real');
  mkdirSync(real);
  const spellings = [real, 'real', `${real}/../real/`, pathToFileURL(real).href];
  if (!isWindows) {
    symlinkSync(real, join(directory, 'link'));
    spellings.push('link');
  }
  const isMine = ({ Mutex }, folders) => {
    Mutex.open('lock', { directory: folders[0] }).lock();
    return folders.map((directory) => Mutex.open('lock', { directory }).isHeldByCurrentThread);
  };
  const answers = await start({ cwd: directory }).run(isMine, [...spellings, 'other']);
  expect(answers).toEqual([...spellings.map(() => true), false]);
});
