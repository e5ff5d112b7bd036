// Async sleeps on opened memory: the real `Watcher`, over a model of the addon's thread.
import type { MemoryFile } from '../../../../packages/native/src/opened/file.ts';
import { Watcher } from '../../../../packages/native/src/opened/watcher.ts';
import { threadLocal } from './process.ts';

/** Calls back once the word has changed, and never before it has returned. A wake alone does not end the wait. */
function watchWord(_file: number, at: number, expected: number, onChange: () => void): boolean {
  const watch = (): void => {
    if (!host.run.trySleepAsync(at, expected, Infinity, watch)) host.run.setTimer(0, onChange);
  };
  watch();
  return true;
}

const file = { addon: { watchWord } } as unknown as MemoryFile;

export const watchers: Map<number, Watcher> = threadLocal('watchers', () => new Map());

/** As `sleepAsync` of `FileDomain`. */
export async function sleepWatching(at: number, expected: number, milliseconds: number): Promise<boolean> {
  if (host.run.perform({ kind: 'load', at }) !== expected) return true;
  if (!watchers.has(at)) watchers.set(at, new Watcher(file, at));
  return await watchers.get(at)!.sleep(expected, milliseconds);
}
