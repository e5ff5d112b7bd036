import { sleepWatching, watchers } from './watchers.ts';
import type { Words } from './words.ts';

export const ALL = 0x7fffffff;
export const canBlock = true;

/** The code never asks for a slice. After a kill, the scheduler ends sleeps of its own accord. */
export const slice = (): number => Infinity;
export const hasSlices = (): boolean => false;

export const sleep = (words: Words, index: number, expected: number, milliseconds: number): boolean =>
  host.run.sleep(words.base + index, expected, milliseconds);

export function sleepAsync(words: Words, index: number, expected: number, milliseconds: number): Promise<boolean> {
  const at = words.base + index;
  if (host.run.isOpened) return sleepWatching(at, expected, milliseconds);
  return new Promise((resolve) => host.run.trySleepAsync(at, expected, milliseconds, resolve) || resolve(true));
}

/** Within a process it only frees memory, and the wake-ups that it causes could hide one that is lost. */
export function abandonAsyncSleep(words: Words, index: number): void {
  watchers.get(words.base + index)?.wakeAll();
}

// Each wake does the least that either back end does.

/** One queue for both kinds of sleeper, as without the addon. */
export function wakeSleepers(words: Words, index: number, count: number): void {
  host.run.perform({ kind: 'wake', at: words.base + index, count, asyncOnly: false });
}

/** Leaves blocked threads asleep, as with the addon, unless the memory is opened. */
export function wakeAsyncSleepers(words: Words, index: number): void {
  host.run.perform({ kind: 'wake', at: words.base + index, count: ALL, asyncOnly: !host.run.isOpened });
}
