// A model of one path, the files that it has led to, and their byte locks. Each thread of a scenario stands for a process.
import { IN_USE, type LockableFile } from '../../../../packages/native/src/opened/protocol.ts';
import type { Machine } from '../thread/operation.ts';
import { fail } from './actions.ts';

/** The number of the file at the path, or 0. */
const PATH = 1;
/** How many files have been created. They count from 1. */
const FILES = 2;

// A file's words are its contents, and then for each byte the processes that have locked it, a bit each.
const CONTENTS = 0;
const contentsOf = (file: number): number => 100 * file + CONTENTS;
const locksOn = (file: number, byte: number, shared: boolean): number => 100 * file + 2 * byte + Number(shared);

const ME = 1 << host.thread;

export const systemCall = (name: string, run: (machine: Machine) => number | boolean | undefined): number =>
  host.run.perform({ kind: 'atomic', name, run: (machine) => Number(run(machine) ?? 0) });

/** An open file. Each method is one step. */
export class ModelFile implements LockableFile {
  readonly number: number;
  /** Tells the scenario which file is about to lose its path. False if that is wrong. */
  readonly #mayRemove: (machine: Machine, file: number) => boolean;

  private constructor(number: number, mayRemove: (machine: Machine, file: number) => boolean) {
    this.number = number;
    this.#mayRemove = mayRemove;
  }

  static open(create: boolean, mayRemove: (machine: Machine, file: number) => boolean): ModelFile | undefined {
    const number = systemCall('open', ({ get, set }) => {
      if (create && get(PATH) === 0) {
        set(FILES, get(FILES) + 1);
        set(PATH, get(FILES));
      }
      return get(PATH);
    });
    return number === 0 ? undefined : new ModelFile(number, mayRemove);
  }

  /** The address of the one word that stands for all that the file holds. */
  get contents(): number {
    return contentsOf(this.number);
  }

  tryLock(byte: number, shared: boolean): boolean {
    return !!systemCall(`lock ${byte}`, (machine) => {
      if (this.#othersHold(machine, byte, false) || (!shared && this.#othersHold(machine, byte, true))) return false;
      const at = locksOn(this.number, byte, shared);
      machine.set(at, machine.get(at) | ME);
      return true;
    });
  }

  isLocked(byte: number): boolean {
    return !!systemCall(`test ${byte}`, (machine) =>
      [false, true].some((shared) => this.#othersHold(machine, byte, shared)),
    );
  }

  unlock(byte: number): void {
    systemCall(`unlock ${byte}`, (machine) => this.#release(machine, byte));
  }

  isAtPath(): boolean {
    return !!systemCall('is at path', ({ get }) => get(PATH) === this.number);
  }

  remove(): void {
    const isAllowed = systemCall('remove', (machine) => {
      const file = machine.get(PATH);
      machine.set(PATH, 0);
      return file === 0 || this.#mayRemove(machine, file);
    });
    if (!isAllowed) fail('removed in use');
  }

  close(): void {
    systemCall('close', (machine) => this.releaseAll(machine));
  }

  releaseAll(machine: Machine): undefined {
    for (let byte = 1; byte <= IN_USE; byte++) this.#release(machine, byte);
  }

  #release({ get, set }: Machine, byte: number): undefined {
    for (const at of [false, true].map((shared) => locksOn(this.number, byte, shared))) set(at, get(at) & ~ME);
  }

  /** The locks of a killed process go with it. */
  #othersHold({ get, living }: Machine, byte: number, shared: boolean): boolean {
    const holders = get(locksOn(this.number, byte, shared)) & ~ME;
    return living.some((thread) => holders & (1 << thread));
  }
}
