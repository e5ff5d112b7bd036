import assert from 'node:assert/strict';
import type { Sample, Task } from '../row.ts';
import { sizeOf } from './measure.ts';

interface Cache {
  set(key: number, value: string): unknown;
  get(key: number): unknown;
  readonly size: number;
}

const kits: Record<string, (bytes: number) => Promise<Cache>> = {
  heddle: async (maxBytes) => new (await import('@heddle/cache')).SharedCache({ maxBytes }),
  'lru-cache': async (maxSize) =>
    new (await import('lru-cache')).LRUCache<number, string>({ maxSize, sizeCalculation: (text) => text.length }),
};

/**
 * The cache has `size` kilobytes. It is filled with texts of one each, and every key is read, so that no entry is an easy
 * one to evict. The sample is the longest of a quarter as many sets of new keys.
 */
export async function slowestSet(task: Task): Promise<Sample> {
  const keys = sizeOf(task);
  const cache = await kits[task.kit]!(1024 * keys);
  const bytes = Buffer.alloc(1024, 'x');
  for (let key = 0; key < keys; key++) cache.set(key, bytes.toString());
  for (let key = 0; key < keys; key++) cache.get(key);

  const { size } = cache;
  let slowest = 0;
  for (let key = keys; key < 1.25 * keys; key++) {
    const text = bytes.toString();
    const start = performance.now();
    cache.set(key, text);
    slowest = Math.max(slowest, performance.now() - start);
  }
  assert.ok(cache.size <= size && size > 0.7 * keys, 'The cache was not full');
  return { value: 1e6 * slowest };
}
