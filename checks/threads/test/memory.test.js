// Memory follows live data, also in a thread that never returns to its event loop.
import { isThorough, isWindows, runProgram } from '@heddle/check-support';
import { expect, test } from 'vitest';

const IMPORTS = Object.entries({
  bytes: 'Bytes',
  cache: 'SharedCache',
  map: 'SharedMap',
  mutex: 'Mutex',
  once: 'Once',
  queue: 'SharedQueue',
  recmutex: 'RecMutex',
  rwlock: 'RWLock',
  thread: 'Thread',
})
  .map(([name, Class]) => `import { ${Class} } from '@heddle/${name}';`)
  .join('');

const IN_BUFFER = 'const buffer = new SharedArrayBuffer(2 ** 20); new Uint8Array(buffer).fill(1, 2 ** 15);';

test.each([
  ['queues', 'new SharedQueue({ maxBytes: 2 ** 21 }).push(megabyte)'],
  ['maps', 'new SharedMap([[0, megabyte]], { maxBytes: 2 ** 21 })'],
  ['caches', 'new SharedCache({ maxBytes: 2 ** 23 }).set(0, megabyte)'],
  ['results of threads', 'if (job % 40 === 0) Thread.spawn(() => new Uint8Array(40 * 2 ** 20).fill(1)).join()'],
  ['shared Bytes', 'Bytes.from(megabyte).share()'],
  ['Once objects', 'for (let i = 0; i < 16; i++) new Once().call(() => megabyte.slice(0, 65_000))'],
  ["mutexes in a user's buffer", `${IN_BUFFER} Mutex.at(buffer).lock().unlock()`],
  ["recursive mutexes in a user's buffer", `${IN_BUFFER} RecMutex.at(buffer).lock().unlock()`],
  ["read locks in a user's buffer", `${IN_BUFFER} RWLock.at(buffer).readLock().unlock()`],
])('a blocking loop frees the %s that it drops', (_, job) => {
  const { stdout, stderr } = runProgram(`${IMPORTS}
    const megabyte = 'x'.repeat(2 ** 20);
    for (let job = 0; job < 1200; job++) { ${job} }
    console.log(process.resourceUsage().maxRSS >> 10);`);
  expect(stderr).toBe('');
  expect(Number(stdout)).toBeLessThan(600);
});

test('receiving a large object again and again starts no more collections than receiving a small one', () => {
  const { stdout } = runProgram(
    `${IMPORTS}
    const objects = [new SharedMap([[0, new Uint8Array(2 ** 26)]]), Bytes.from(new Uint8Array(2 ** 26)).share()];
    console.log('begin');
    for (let i = 0; i < 300; i++) for (const object of objects) object.constructor.fromHandle(structuredClone(object.toHandle()));`,
    ['--trace-gc'],
  );
  expect(stdout).toContain('begin');
  expect(stdout.match(/Mark-Compact/g)?.length ?? 0).toBeLessThan(20);
});

// Windows counts memory that is reserved, whether or not it is touched.
test.runIf(isThorough && !isWindows).each(['SharedQueue', 'SharedMap'])('50,000 of %s can be alive at once', (name) => {
  const { stdout } = runProgram(`${IMPORTS}
    const all = Array.from({ length: 50_000 }, (_, i) => {
      const object = new ${name}();
      object.push ? object.push(i) : object.set(0, i);
      return object;
    });
    console.log(all.every((object, i) => (object.pop?.() ?? object.get(0)) === i));`);
  expect(stdout).toBe('true\n');
});
