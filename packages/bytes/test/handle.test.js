import { once } from 'node:events';
import { deserialize, serialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { Bytes } from '@heddle/bytes';
import { expect, onTestFinished, test, vi } from 'vitest';

test('share copies once at most', () => {
  const bytes = Bytes.from('hello');
  const shared = bytes.share();
  const slice = shared.slice(1);
  expect([bytes.isShared, shared.isShared, slice.isShared]).toEqual([false, true, true]);
  expect(bytes.share()).toBe(shared);
  expect(shared.share()).toBe(shared);
  expect(slice.share()).toBe(slice);
});

test('sharing a slice copies only its range', () => {
  expect(Bytes.from('hello').slice(1, 3).share().unsafeView().buffer.byteLength).toBe(2);
});

test('without shared memory, share names the headers and unshared handles still work', () => {
  vi.stubGlobal('SharedArrayBuffer', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  expect(() => Bytes.from('a').share()).toThrow(/Cross-Origin-Opener-Policy.*Cross-Origin-Embedder-Policy/);
  expect(Bytes.fromHandle(Bytes.from('a').toHandle()).toString()).toBe('a');
});

test('a worker gets the very memory of shared bytes, and a copy of others', async () => {
  const [shared, unshared] = [Bytes.from('hello').share(), Bytes.from('hello')];
  // Writing through unsafeView is forbidden to users; here it shows whose memory the worker has.
  const source = `
    const { parentPort, workerData } = require('node:worker_threads');
    import(workerData.url).then(({ Bytes }) => {
      const all = workerData.handles.map(Bytes.fromHandle);
      parentPort.postMessage(all.map(String));
      for (const bytes of all) bytes.unsafeView().fill(46);
    });`;
  const url = new URL('../dist/index.js', import.meta.url).href;
  const handles = [shared, unshared].map((bytes) => bytes.slice(1, 3).toHandle());
  const worker = new Worker(source, { eval: true, workerData: { url, handles } });
  const [[seen]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
  expect(seen).toEqual(['el', 'el']);
  expect([shared.toString(), unshared.toString()]).toEqual(['h..lo', 'hello']);
});

test('a handle cannot change unshared bytes, on either side', () => {
  const bytes = Bytes.from('hello');
  const handle = bytes.toHandle();
  const opened = [Bytes.fromHandle(handle), Bytes.fromHandle(handle)];
  new Uint8Array(handle.buffer).fill(0);
  expect([bytes, ...opened].map(String)).toEqual(['hello', 'hello', 'hello']);
});

test("an unshared handle survives V8's serializer, and holds only its own range", () => {
  const wire = serialize(
    Bytes.from(`${'x'.repeat(1000)}end`)
      .slice(-3)
      .toHandle(),
  );
  expect(wire.length).toBeLessThan(100);
  expect(Bytes.fromHandle(deserialize(wire)).toString()).toBe('end');
});

test('posting a Bytes without its handle fails instead of sending an empty object', () => {
  expect(() => structuredClone({ body: Bytes.from('a') })).toThrow(/could not be cloned/);
});

const handle = Bytes.from('hello').toHandle();

test.each([
  ['nothing', undefined, /toHandle/],
  ['null', null, /toHandle/],
  ['a Bytes', Bytes.from('a'), /toHandle/],
  ['another kind', { ...handle, heddle: 'Mutex' }, /not a Mutex handle/],
  ['another layout', { ...handle, layout: 2 }, /layout 2, not 1/],
  ['a handle sent as JSON', JSON.parse(JSON.stringify(handle)), /damaged/],
  ['a range past the end', { ...handle, byteOffset: 1 }, /damaged/],
  ['a negative offset', { ...handle, byteOffset: -1 }, /damaged/],
  ['a missing length', { ...handle, length: undefined }, /damaged/],
])('fromHandle refuses %s', (_, value, message) => {
  expect(() => Bytes.fromHandle(value)).toThrow(TypeError);
  expect(() => Bytes.fromHandle(value)).toThrow(message);
});
