import { runProgram, thrown } from '@heddle/check-support';
import { SharedMap } from '@heddle/map';
import { expect, test } from 'vitest';
import { audit, bufferOf, spaceIn } from './support/memory.js';

const maxBytes = 256 * 1024;

/** Sets keys from `first` on until the map is full, and gives how many went in. */
function fill(map, value, first = 0) {
  for (let count = 0; ; count++) {
    const error = thrown(() => map.set(first + count, value));
    if (error?.code === 'ERR_MAP_FULL') return count;
    if (error) throw error;
  }
}

test.each([1000, 2048, 4096, 8000])(
  'values of %i bytes fill half of maxBytes, in a new map and in a scattered one',
  (size) => {
    const map = new SharedMap(null, { maxBytes });
    const value = 'v'.repeat(size);
    expect(fill(map, value) * size).toBeGreaterThanOrEqual(maxBytes / 2);

    map.clear();
    const count = fill(map, 1);
    for (const parity of [1, 0]) for (let key = 2 - parity; key < count; key += 2) map.delete(key);
    expect(fill(map, value, count) * size).toBeGreaterThanOrEqual(maxBytes / 2);
  },
);

test('what large values free serves small ones', () => {
  const fresh = fill(new SharedMap(null, { maxBytes }), 1);
  const map = new SharedMap(null, { maxBytes });
  const count = fill(map, 'v'.repeat(3000));
  for (let key = 1; key < count; key++) map.delete(key);
  expect(fill(map, 1, count)).toBeGreaterThan(0.95 * fresh);
});

test.each([2, 3, 7, 29])('what deleting one key in %i frees takes as many keys again, wherever they lie', (step) => {
  const map = new SharedMap(null, { maxBytes });
  const count = fill(map, 1);
  expect(count).toBeGreaterThanOrEqual(maxBytes / 100);
  for (let key = 0; key < count; key += step) map.delete(key);
  for (let i = 0; map.size < count; i++) map.set(((i * 7919) % count) + 0.5, 1);
  audit(bufferOf(map));
  // The tree is now as loose as it gets, and one transaction can still copy all of it.
  map.transaction(() => {
    for (const key of map.keys()) map.delete(key);
  });
  expect(map.size).toBe(0);
});

test('a change that does not fit names the map, and changes nothing', () => {
  const map = new SharedMap([['a', 1]], { maxBytes, name: 'cache' });
  const error = thrown(() => map.set('a', 'v'.repeat(maxBytes)));
  expect(error).toMatchObject({ name: 'HeddleError', code: 'ERR_MAP_FULL' });
  expect(error.message).toMatch(/SharedMap "cache" for "a" .* raise its maxBytes from 262144/);
  map.transaction(() => {
    map.set('b', 2);
    expect(thrown(() => map.set('c', 'v'.repeat(maxBytes))).code).toBe('ERR_MAP_FULL');
  });
  expect(Object.fromEntries(map)).toEqual({ a: 1, b: 2 });
  audit(bufferOf(map));
});

test.each([1024, 2 ** 14, maxBytes, 2 ** 21])('a full map of %i bytes counts, deletes and clears', (maxBytes) => {
  const map = new SharedMap(null, { maxBytes });
  // Descending keys leave the nodes half empty, so it is they that run out.
  let key = 0;
  while (!thrown(() => map.set(key, 1))) key--;
  const { size } = map;
  expect(size).toBeGreaterThan(maxBytes / 250);

  for (const key of map.keys()) expect(map.add(key, 1000)).toBe(1001);
  const undone = thrown(() =>
    map.transaction(() => {
      for (const key of map.keys()) if (key % 7 === 0) map.delete(key);
      for (const key of map.keys()) map.update(key, () => undefined);
      throw map.size;
    }),
  );
  expect([undone, map.size, map.delete(0)]).toEqual([0, size, true]);
  map.clear();
  expect(spaceIn(bufferOf(map)).touchedBytes).toBe(0);
});

test('replacing one value again and again touches little memory, in a transaction or not', () => {
  const map = new SharedMap([[0, 0]]);
  const value = new Uint8Array(2 ** 20);
  const churn = () => {
    for (let i = 0; i < 20; i++) map.set(1, value).update(1, () => value);
  };
  churn();
  map.transaction(churn);
  expect(spaceIn(bufferOf(map)).touchedBytes).toBeLessThan(6 * value.length);
});

test('maps that are dropped give their memory back', () => {
  const { stdout, stderr } = runProgram(`
    import { SharedMap } from '@heddle/map';
    const value = new Uint8Array(2 ** 20).fill(1);
    let most = 0;
    for (let i = 0; i < 600; i++) {
      new SharedMap([[1, value]]);
      most = Math.max(most, process.memoryUsage.rss());
      if (i % 10 === 0) await new Promise(setImmediate);
    }
    console.log(most / 2 ** 20);`);
  expect(stderr).toBe('');
  expect(Number(stdout)).toBeLessThan(300);
});
