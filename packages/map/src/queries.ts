// The queries that a map's readers run on a snapshot. Each ends with a check, its own or that of `keyOf` or `valueOf`.
import type { MapKey } from './key.ts';
import type { Snapshot } from './snapshot.ts';

/** One end of a span of keys. */
export interface Bound {
  readonly key: MapKey | undefined;
  readonly orEqual: boolean;
}

export const OPEN_END: Bound = { key: undefined, orEqual: false };

/** A step from one key towards another. */
export interface Step {
  from: Bound;
  readonly to: Bound;
  readonly isUp: boolean;
  readonly withValue: boolean;
}

export type Pair = [key: MapKey, value: unknown];

function checked<T>(snapshot: Snapshot, result: T): T {
  snapshot.check();
  return result;
}

export const sizeIn = (snapshot: Snapshot): number => checked(snapshot, snapshot.size);

export const hasKey = (snapshot: Snapshot, key: unknown): boolean => checked(snapshot, snapshot.find(key) !== 0);

export function valueAt(snapshot: Snapshot, key: unknown): unknown {
  const record = snapshot.find(key);
  return record === 0 ? checked(snapshot, undefined) : snapshot.valueOf(record);
}

export function pairAfter(snapshot: Snapshot, { from, to, isUp, withValue }: Step): Pair | undefined {
  const record = snapshot.neighbour(from.key, isUp, from.orEqual);
  if (record === 0) return checked(snapshot, undefined);
  if (to.key !== undefined) {
    const sign = snapshot.compare(to.key, record);
    if (sign === 0 ? !to.orEqual : sign < 0 === isUp) return checked(snapshot, undefined);
  }
  return [snapshot.keyOf(record), withValue ? snapshot.valueOf(record) : undefined];
}

export function allPairs(snapshot: Snapshot): Pair[] {
  return [
    ...pairsBy((step) => pairAfter(snapshot, step), { from: OPEN_END, to: OPEN_END, isUp: true, withValue: true }),
  ];
}

/** Takes steps, each from the key that the last one gave. */
export function* pairsBy(take: (step: Step) => Pair | undefined, step: Step): Generator<Pair, undefined, undefined> {
  for (let pair = take(step); pair; pair = take(step)) {
    step.from = { key: pair[0], orEqual: false };
    yield pair;
  }
}
