// All keys but `ELSEWHERE` share one bucket. A value is one number several times over, so that a torn one shows.
import { SharedCache } from '@heddle/cache';
import { hasEnded } from '../boundary/process.ts';
import { Cell, fail, pause } from './actions.ts';
import { collidingKeys, prepared } from './prepared.ts';
import { type Scenario, sharing } from './scenario.ts';

type Cache = SharedCache<number, number[]>;
type Main = (shared: { cache: Cache; changed: Cell; source: Cell }) => unknown;

const [KEY, SECOND, THIRD] = collidingKeys(3) as [number, number, number];
const [ELSEWHERE] = collidingKeys(1, 1) as [number];

const [OLD, NEW, FOREIGN] = [1, 2, 3];
const short = (number: number): number[] => [number, number];
/** Its entry takes two blocks. */
const long = (number: number): number[] => new Array(7).fill(number);

function nameOf(value: number[] | undefined): string {
  if (!value) return 'missing';
  if (value.length === 0 || value.some((number) => number !== value[0])) return 'torn';
  return ['torn', 'old', 'new'][value[0]!] ?? 'foreign';
}

const startingWith = (fill: (cache: Cache) => unknown, maxEntries?: number) =>
  sharing(
    prepared(() => {
      const cache: Cache = new SharedCache({ maxBytes: 1024, maxEntries });
      fill(cache);
      return { cache, changed: new Cell(), source: new Cell() };
    }),
  );

const empty = startingWith(() => {});
const single = startingWith((cache) => cache.set(KEY, short(OLD)));
const full = startingWith((cache) => cache.set(KEY, short(OLD)), 1);
/** `KEY` is the second of its bucket. */
const chained = startingWith((cache) => cache.set(KEY, short(OLD)).set(SECOND, short(FOREIGN)));
/** The entry of `KEY` is in two extents, with another entry between them. */
const scattered = startingWith((cache) => {
  for (const key of [KEY, SECOND, THIRD]) cache.set(key, short(FOREIGN));
  cache.delete(KEY);
  cache.delete(THIRD);
  cache.set(KEY, long(OLD));
});

const reads: Main = ({ cache, changed }) => {
  const isChanged = changed.value > 0;
  const name = nameOf(cache.get(KEY));
  return isChanged && name === 'old' ? 'outdated' : name;
};

/** Once `change` has returned, nobody may be given the old value. Then another entry takes the memory that it freed. */
const changing =
  (change: (cache: Cache) => unknown, reuses = true): Main =>
  ({ cache, changed }) => {
    change(cache);
    changed.add(1);
    if (reuses) cache.set(THIRD, short(FOREIGN));
  };

const replace = (cache: Cache): unknown => cache.set(KEY, short(NEW));
const remove = (cache: Cache): unknown => cache.delete(KEY);
const evict = (cache: Cache): unknown => cache.set(SECOND, short(FOREIGN));
const clear = (cache: Cache): unknown => cache.clear();
const dropsNeighbour: Main = ({ cache }) => void (cache.delete(SECOND) && cache.set(ELSEWHERE, short(FOREIGN)));

/** The next writer, which repairs the cache if the last one was killed. */
const follows: Main = ({ cache }) => {
  const wasGone = !cache.has(KEY);
  cache.set(THIRD, short(FOREIGN));
  if (wasGone && cache.has(KEY)) fail('revived');
};

/** Once the first thread has ended, every entry must be counted, and take one block. */
const audits: Main = ({ cache, changed }) => {
  while (changed.value === 0 && !hasEnded(1)) pause(1);
  const { bytes } = cache.stats;
  const count = [KEY, SECOND].filter((key) => cache.has(key)).length;
  if (cache.size !== count || bytes !== 64 * count) fail('miscounted');
};

/** Loads from a source that a writer changes, before that writer tells the cache. */
const fetches: Main = async ({ cache, changed, source }) => {
  await cache.fetch(KEY, () => short(OLD + source.value));
  return reads({ cache, changed, source });
};

const updating =
  (change: (cache: Cache) => unknown): Main =>
  (shared) => {
    shared.source.add(1);
    changing(change, false)(shared);
  };

/** Counts its loads in `source`. */
const fetchesOnce: Main = async ({ cache, source }) =>
  nameOf(await cache.fetch(KEY, () => (source.add(1) === 0 ? short(OLD) : short(FOREIGN))));

const gives = (...names: string[]) => ({ outcomes: ['done', ...names] });
const killed = (...names: string[]) => ({ ...gives(...names), mortal: [0] });

export const cache: Record<string, Scenario> = {
  'a reader and a replacement': single(2, [changing(replace), reads], gives('old', 'new')),
  'a reader and a delete': single(2, [changing(remove), reads], gives('old', 'missing')),
  'a reader and an eviction': full(2, [changing(evict, false), reads], gives('old', 'missing')),
  'a reader and a clear': single(2, [changing(clear), reads], gives('old', 'missing')),
  'a reader that passes a deleted entry': chained(2, [dropsNeighbour, reads], gives('old')),
  'a reader of two extents': scattered(2, [changing(remove, false), reads], gives('old', 'missing')),
  'a kill in a replacement': single(1, [changing(replace, false), reads, follows], killed('old', 'new')),
  'a kill in a delete': single(1, [changing(remove, false), reads, follows], killed('old', 'missing')),
  'a kill in an eviction': full(1, [changing(evict, false), reads, follows], killed('old', 'missing')),
  'a kill in a clear': single(1, [changing(clear, false), reads, follows], killed('old', 'missing')),
  'the counts after a kill': chained(1, [changing(remove, false), audits], killed()),
  'a load and a set': empty(1, [fetches, updating(replace)], gives('old', 'new')),
  'a load and a delete': empty(1, [fetches, updating(remove)], gives('old', 'new', 'missing')),
  'a load and a clear': empty(1, [fetches, updating(clear)], gives('old', 'new', 'missing')),
  'two loads': empty(1, [fetchesOnce, fetchesOnce], { outcomes: ['old'] }),
};
