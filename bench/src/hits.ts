// `pnpm bench:hits TRACE`: how often the cache hits on a log of accesses, beside LRU. A trace is big-endian 32-bit keys.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { SharedCache } from '@heddle/cache';
import { LRUCache } from 'lru-cache';
import { count } from './figures.ts';
import { table } from './report.ts';

/** The sizes to try, as shares of the trace's distinct keys. */
const SHARES = [0.02, 0.05, 0.1, 0.15, 0.2, 0.25];

const [path] = process.argv.slice(2).filter((argument) => argument !== '--');
const bytes = path === undefined ? undefined : readFileSync(resolve(process.env.INIT_CWD ?? '', path));
if (!bytes?.length || bytes.length % 4 !== 0) {
  console.error('Usage: pnpm bench:hits TRACE, where the file is uncompressed, and holds big-endian 32-bit keys.');
  process.exit(2);
}
const trace = Array.from({ length: bytes.length / 4 }, (_, i) => bytes.readInt32BE(4 * i));
const keys = new Set(trace).size;

function hitsIn(cache: { get(key: number): unknown; set(key: number, value: number): unknown }): string {
  let hits = 0;
  for (const key of trace) {
    if (cache.get(key) === undefined) cache.set(key, 0);
    else hits++;
  }
  return `${((100 * hits) / trace.length).toFixed(1)}%`;
}

const lines = SHARES.map((share) => {
  const max = Math.max(1, Math.round(share * keys));
  const ours = new SharedCache({ maxEntries: max, maxBytes: Math.min(2 ** 31, 2048 * max) });
  return [count(max), hitsIn(ours), hitsIn(new LRUCache<number, number>({ max }))];
});
console.log(table(['Entries', 'Heddle', 'LRU'], lines));
