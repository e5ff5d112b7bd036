import type { Words } from './words.ts';

export const ALL = 0x7fffffff;
export const canBlock = true;

/** The code never asks for a slice. After a kill, the scheduler ends sleeps of its own accord. */
export const slice = (): number => Infinity;
export const hasSlices = (): boolean => false;

export const sleep = (words: Words, index: number, expected: number, milliseconds: number): boolean =>
  host.run.sleep(words.base + index, expected, milliseconds);

export const sleepAsync = (words: Words, index: number, expected: number, milliseconds: number): Promise<boolean> =>
  new Promise((resolve) => host.run.sleepAsync(words.base + index, expected, milliseconds, resolve));

/** It only frees memory, and the wake-ups that it causes could hide one that is lost. */
export function abandonAsyncSleep(): void {}

// Each wake does the least that either back end does.

/** One queue for both kinds of sleeper, as without the addon. */
export function wakeSleepers(words: Words, index: number, count: number): void {
  host.run.perform({ kind: 'wake', at: words.base + index, count, asyncOnly: false });
}

/** Leaves blocked threads asleep, as with the addon. */
export function wakeAsyncSleepers(words: Words, index: number): void {
  host.run.perform({ kind: 'wake', at: words.base + index, count: ALL, asyncOnly: true });
}
