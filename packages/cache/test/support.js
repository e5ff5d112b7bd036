import { until } from '@heddle/check-support';

/** Waits until the key's time is over. */
export const expiry = (cache, key) => until(() => !cache.has(key));

export const range = (length, from = 0) => Array.from({ length }, (_, i) => from + i);

/** A function for `fetch` that counts its calls, and waits to be told how each ends. */
export function loader() {
  const calls = [];
  const load = () => new Promise((resolve, reject) => calls.push({ resolve, reject }));
  return { load, calls, started: (count) => until(() => calls.length >= count) };
}
