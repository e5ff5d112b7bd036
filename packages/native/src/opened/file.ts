import type { Addon } from '../platform/addon.ts';
import { node } from '../platform/node.ts';
import { notShared, START_ANEW, systemError, tooManyNames } from './errors.ts';
import type { LockableFile } from './protocol.ts';

// The statuses of the addon's calls. One below these is the system's error.
const DONE = 0;
const BUSY = 1;

// The refusals of `keepFile`.
const REPLACED = 2;
const TOO_MANY = 3;

/** Thrown when Windows has not yet let go of what an ended process had. A later try will succeed. */
export const NOT_YET: unique symbol = Symbol('not yet');

/** The file of one opened object, as one thread has it open. The addon closes it at the thread's end. */
export class MemoryFile implements LockableFile {
  readonly addon: Addon;
  readonly path: string;
  /** The object's, for messages. */
  readonly label: string;
  /** What the addon knows it by. */
  readonly number: number;
  readonly #systemPath: string;

  constructor(addon: Addon, path: string, label: string, create: boolean) {
    this.addon = addon;
    this.path = path;
    this.label = label;
    this.#systemPath = node!.getBuiltinModule('node:path').toNamespacedPath(path);
    this.number = addon.openFile(this.#systemPath, create);
    if (this.number <= BUSY) this.#mustBeDone(this.number);
  }

  get size(): number {
    return this.#unlessError(this.addon.sizeOfFile(this.number));
  }

  /** What it starts with, up to the first zero. */
  get text(): string {
    return this.#unlessError(this.addon.readFileText(this.number)) as string;
  }

  tryLock(byte: number, shared: boolean): boolean {
    return this.#unlessError(this.addon.tryLockByte(this.number, byte, shared)) === DONE;
  }

  isLocked(byte: number): boolean {
    return this.#unlessError(this.addon.testByte(this.number, byte, false)) === BUSY;
  }

  /** Whether it is certain that no other open file has an exclusive lock on the byte. Many may ask at once. */
  isVacant(byte: number): boolean {
    return this.addon.testByte(this.number, byte, true) === DONE;
  }

  unlock(byte: number): void {
    this.addon.unlockByte(this.number, byte);
  }

  isAtPath(): boolean {
    return this.addon.isFileAt(this.number, this.#systemPath);
  }

  remove(): void {
    try {
      node!.getBuiltinModule('node:fs').unlinkSync(this.path);
    } catch {
      // A file that stays does no harm: the next to open its name empties it.
    }
  }

  close(): void {
    this.addon.closeFile(this.number);
  }

  /** Makes it `text` followed by zeros, and reserves all its pages. */
  rewrite(text: string, size: number): void {
    this.#mustBeDone(this.addon.rewriteFile(this.number, text, size));
  }

  map(size: number): void {
    this.#mustBeDone(this.addon.mapFile(this.number, size));
  }

  /** These bytes of the mapping, in a buffer of their own. */
  view(start: number, end: number): Int32Array {
    const buffer = this.addon.viewFile(this.number, start, end);
    if (buffer) return new Int32Array(buffer);
    throw notShared(
      this.label,
      'this runtime, as Electron does, lets no addon map memory. Use a FileLock, or plain Node.',
    );
  }

  /** Has the process keep the file, with its shared lock, after this thread has ended. */
  keep(): void {
    const answer = this.addon.keepFile(this.number, this.#systemPath);
    if (answer === TOO_MANY) throw tooManyNames(this.label);
    if (answer !== REPLACED) return;
    const why = `this process has it already, but "${this.path}" has since been deleted, so no other thread can join.`;
    throw notShared(this.label, `${why} Keep whatever cleans that folder away from it. ${START_ANEW}`);
  }

  #unlessError<T>(answer: T): T {
    if (typeof answer === 'number' && answer < 0) throw systemError(answer, this.label, this.path);
    return answer;
  }

  #mustBeDone(status: number): void {
    if (this.#unlessError(status) === BUSY) throw NOT_YET;
  }
}
