// Each call of Node or of the web that takes bytes gets the content of a Bytes, or throws. The exception is `fill`, which
// makes a number of it.

import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { gzipSync } from 'node:zlib';
import { Bytes } from '@heddle/bytes';
import { afterAll, describe, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'heddle-takers-'));
const file = join(folder, 'file');
afterAll(() => rmSync(folder, { recursive: true }));

const contentOf = async (body) => Buffer.from(await body.arrayBuffer());

const AS_ARRAY = {
  'Buffer.from': (bytes) => Buffer.from(bytes),
  'new Uint8Array': (bytes) => new Uint8Array(bytes),
  'Uint8Array.from': (bytes) => Uint8Array.from(bytes),
  set(bytes) {
    const array = new Uint8Array(bytes.length + 1);
    array.set(bytes, 1);
    return array;
  },
  apply: (bytes) => String.fromCharCode.apply(null, bytes),
  slice: (bytes) => Array.prototype.slice.call(bytes, 1),
  index: (bytes) => [bytes[1], bytes[99], bytes[-1], bytes['01']],
};

const AS_TEXT = {
  Blob: (bytes) => contentOf(new Blob([bytes])),
  File: (bytes) => contentOf(new File([bytes], 'name')),
  Response: (bytes) => contentOf(new Response(bytes)),
  Request: (body) => contentOf(new Request('http://127.0.0.1/', { method: 'POST', body })),
};

const REFUSING = {
  'Buffer.concat': (bytes) => Buffer.concat([bytes]),
  'Buffer.byteLength': (bytes) => Buffer.byteLength(bytes),
  'Buffer.compare': (bytes) => Buffer.compare(bytes, Buffer.of()),
  'Buffer.copyBytesFrom': (bytes) => Buffer.copyBytesFrom(bytes),
  indexOf: (bytes) => Buffer.of().indexOf(bytes),
  DataView: (bytes) => new DataView(bytes),
  TextDecoder: (bytes) => new TextDecoder().decode(bytes),
  StringDecoder: (bytes) => new StringDecoder().end(bytes),
  hash: (bytes) => createHash('sha1').update(bytes),
  hmac: (bytes) => createHmac('sha1', bytes),
  timingSafeEqual: (bytes) => timingSafeEqual(bytes, bytes),
  digest: (bytes) => crypto.subtle.digest('SHA-1', bytes),
  gzip: (bytes) => gzipSync(bytes),
  write: (bytes) => new PassThrough().end(bytes).read(),
  writeFileSync: (bytes) => writeFileSync(file, bytes) ?? readFileSync(file),
  writeFile: async (bytes) => (await writeFile(file, bytes)) ?? readFileSync(file),
};

describe.each([
  ['text', Buffer.from('\ufeff12é\ufffd'), true],
  ['digits', Buffer.from('12'), true],
  ['what is not text', Buffer.of(1, 255, 0xef, 0xbf, 0xbd), false],
  ['a cut character as long as its replacement', Buffer.of(0xf0, 0x9f, 0x98), false],
])('given %s', (_, buffer, isText) => {
  const bytes = Bytes.concat(['.', buffer, '.']).slice(1, -1);

  test.each(Object.entries(AS_ARRAY))('%s gets the content', (_, take) => {
    expect(take(bytes)).toEqual(take(buffer));
  });

  test.each(Object.entries(AS_TEXT))(`%s ${isText ? 'gets the content' : 'throws'}`, async (_, take) => {
    if (isText) expect(await take(bytes)).toEqual(buffer);
    else await expect(async () => take(bytes)).rejects.toThrow(/not UTF-8: use unsafeView/);
  });

  test.each([
    ['Buffer.alloc', (value) => Buffer.alloc(9, value)],
    ['fill', (value) => Buffer.alloc(9).fill(value)],
  ])(`%s ${isText ? 'makes a number of the text' : 'throws'}, and takes unsafeView()`, (_, take) => {
    if (isText) expect(take(bytes)).toEqual(take(Number(buffer.toString())));
    else expect(() => take(bytes)).toThrow(/not UTF-8: use unsafeView/);
    expect(take(bytes.unsafeView())).toEqual(take(buffer));
  });

  test.each(Object.entries(REFUSING))('%s throws, and takes unsafeView()', async (name, take) => {
    await expect(async () => take(bytes)).rejects.toThrow(TypeError);
    if (name !== 'DataView') await take(bytes.unsafeView());
  });
});

test('an index cannot be written, though other properties can', () => {
  const bytes = Bytes.from('a');
  expect(() => Object.assign(bytes, [0])).toThrow('Bytes cannot be changed');
  expect(Object.assign(bytes, { note: 1 }).note).toBe(1);
  expect([bytes[0], Bytes.from('b').note, bytes instanceof Object]).toEqual([97, undefined, true]);
});

test('joining bytes to a string decodes them as toString does, whatever they are', () => {
  const bytes = Bytes.from([97, 255]);
  // biome-ignore lint/style/useTemplate: a template literal converts in another way
  expect(['got ' + bytes, bytes.toString()]).toEqual(['got a\ufffd', 'a\ufffd']);
});
