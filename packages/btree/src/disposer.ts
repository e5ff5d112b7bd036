import { isIdentical } from './arguments.ts';

type Dispose<T> = ((item: T) => void) | undefined;

/** Runs a tree's dispose functions in GLib's order. The change is complete by then, so they may use the tree. */
export interface Disposer<K, V> {
  /** Entries have left the tree. */
  removed(pairs: [K, V][]): void;
  /** Two entries had the same key, and the tree has kept one key and one value. */
  merged(lostKey: K, keptKey: K, lostValue: V, keptValue: V): void;
}

export function disposerOf<K, V>(disposeKey: Dispose<K>, disposeValue: Dispose<V>): Disposer<K, V> {
  return {
    removed: (pairs) =>
      settle((attempt) => {
        for (const [key, value] of pairs) {
          attempt(disposeKey, key);
          attempt(disposeValue, value);
        }
      }),
    merged: (lostKey, keptKey, lostValue, keptValue) =>
      settle((attempt) => {
        if (!isIdentical(lostValue, keptValue)) attempt(disposeValue, lostValue);
        if (!isIdentical(lostKey, keptKey)) attempt(disposeKey, lostKey);
      }),
  };
}

/** Lets every attempt run, whichever of them throw, and throws afterwards. */
function settle(run: (attempt: <T>(dispose: Dispose<T>, item: T) => void) => void): void {
  const errors: unknown[] = [];
  run((dispose, item) => {
    try {
      dispose?.(item);
    } catch (error) {
      errors.push(error);
    }
  });
  if (errors.length > 0) throw errors.length > 1 ? new AggregateError(errors, 'Dispose functions threw') : errors[0];
}
