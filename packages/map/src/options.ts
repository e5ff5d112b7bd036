import type { OpenOptions } from '@heddle/native';
import { check, wrongType } from '@heddle/native/internal';
import { kindOf, type MapKey } from './key.ts';
import { type Bound, OPEN_END, type Step } from './queries.ts';

const DEFAULT_MAX_BYTES = 256 * 2 ** 20;

/** Options of a `SharedMap`. */
export interface MapOptions {
  /** The most memory that its entries take, from 1 KiB to 2 GiB; 256 MiB by default. It is touched only as needed. */
  maxBytes?: number | undefined;
  /** Appears in errors and in `util.inspect`. */
  name?: string | undefined;
}

/** Options of `SharedMap.open`. */
export interface MapOpenOptions extends OpenOptions {
  /** As for a new map, but 16 MiB by default. `open` reserves about 1.5 times as much. If it is left out, an existing map's serves. */
  maxBytes?: number | undefined;
}

/** A span of keys, with at most one bound at each end. An end that has none, or `undefined`, is open. */
export interface RangeOptions<K> {
  /** Only keys greater than this. */
  gt?: K | undefined;
  /** Only keys greater than or equal to this. */
  gte?: K | undefined;
  /** Only keys less than this. */
  lt?: K | undefined;
  /** Only keys less than or equal to this. */
  lte?: K | undefined;
  /** From the largest key down. */
  reverse?: boolean | undefined;
}

export function maxBytesIn(options: MapOptions | undefined): number {
  check.options(options, ['maxBytes', 'name'], { mapSize: 'maxBytes', maxSize: 'maxBytes', capacity: 'maxBytes' });
  const { maxBytes = DEFAULT_MAX_BYTES } = options ?? {};
  return maxBytes;
}

/** The first step through a range. */
export function stepIn(range: RangeOptions<MapKey> = {}, withValue: boolean): Step {
  check.options(range, ['gt', 'gte', 'lt', 'lte', 'reverse'], { start: 'gte', end: 'lt' });
  const { reverse = false } = range;
  if (typeof reverse !== 'boolean') throw wrongType('reverse', 'a boolean', reverse);
  const lower = boundIn(range, 'gt', 'gte');
  const upper = boundIn(range, 'lt', 'lte');
  return { from: reverse ? upper : lower, to: reverse ? lower : upper, isUp: !reverse, withValue };
}

function boundIn(range: RangeOptions<MapKey>, strict: 'gt' | 'lt', loose: 'gte' | 'lte'): Bound {
  const orEqual = range[strict] === undefined;
  if (!orEqual && range[loose] !== undefined) throw new TypeError(`A range takes ${strict} or ${loose}, not both.`);
  const name = orEqual ? loose : strict;
  const key = range[name];
  if (key === undefined) return OPEN_END;
  kindOf(key, name);
  return { key, orEqual };
}
