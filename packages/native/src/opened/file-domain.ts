import type { Domain } from '../memory/domain.ts';
import type { Words } from '../memory/words.ts';
import { describeThread } from '../support/thread-info.ts';
import type { MemoryFile } from './file.ts';
import { Members } from './members.ts';
import { Watcher } from './watcher.ts';

/** The members of an opened object, and parking on its words. */
export class FileDomain extends Members implements Domain {
  readonly #file: MemoryFile;
  readonly #view: Int32Array;
  /** The position in the file of the view's first word. */
  readonly #start: number;
  readonly #watchers = new Map<number, Watcher>();

  constructor(file: MemoryFile, table: Words, view: Int32Array, byteOffset: number) {
    super(file, table);
    this.#file = file;
    this.#view = view;
    this.#start = byteOffset / 4;
  }

  now(): number {
    return this.#file.addon.now();
  }

  nameOf(id: number): string {
    return describeThread(this.infoOf(id));
  }

  sleep(at: number, expected: number, milliseconds: number): boolean {
    return this.#file.addon.waitShared(this.#view, at, expected, milliseconds);
  }

  async sleepAsync(at: number, expected: number, milliseconds: number): Promise<boolean> {
    if (Atomics.load(this.#view, at) !== expected) return true;
    if (!this.#watchers.has(at)) this.#watchers.set(at, new Watcher(this.#file, this.#start + at));
    return await this.#watchers.get(at)!.sleep(expected, milliseconds);
  }

  abandonAsyncSleep(at: number): void {
    this.#watchers.get(at)?.wakeAll();
  }

  wake(at: number, count: number): void {
    this.#file.addon.wakeShared(this.#view, at, count);
  }
}
