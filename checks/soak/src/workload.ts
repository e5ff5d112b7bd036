// What a file in `workloads/` exports as its default. The file's name is the workload's.
import { readdirSync } from 'node:fs';
import type { Control, Phase } from './control.ts';
import type { Random } from './random.ts';

/** The length of `books`, in words. */
export const BOOKS_LENGTH = 1024;

/** What is done about a dead holder: repair the books, take the lock and leave them as they are, or pass no `recover`. */
export type Recovery = 'repair' | 'ignore' | 'none';

/** What both the driver and the parties have. */
export interface Context {
  /** Shared words for the workload's own records, at first all 0. */
  readonly books: Int32Array;
  readonly control: Pick<Control, 'kills' | 'victim' | 'isRushing' | 'isDoomed'>;
  readonly random: Random;
  readonly recovery: Recovery;
  /** If true, the workload must do one thing wrong, to show that its checks notice. */
  readonly sabotage: boolean;
}

/** One thread or process. */
export interface Party extends Context {
  /** From 0. A party has the slot of the one that it replaces. */
  readonly slot: number;
  /** Says what the party is doing from now on, for the count of where kills land. */
  enter(phase: Phase): void;
  /** Chooses at random between a blocking and an async call, and enters the phase of waiting in it. */
  either<T>(call: () => T, callAsync: () => Promise<T>): T | Promise<T>;
  /** Enters the phase of holding, and spends a few microseconds. */
  hold(): void;
}

/** A use of one primitive, with checks. Each function throws if it finds something wrong. */
export interface Workload<Shared = unknown> {
  /** How many run at once; 3 by default. */
  readonly parties?: number;
  /** True if the others cannot go on until a killed party has been replaced. */
  readonly needsAll?: boolean;
  /** The milliseconds for which the victim's rivals work between naps, around a kill. The default keeps the soak cheap. */
  readonly burst?: number;
  /** Makes the objects, which are sent to each thread. Without it, the workload is for processes only. */
  create?(): Shared;
  /** Opens the objects. The driver and each process call it. */
  open(options: { directory: string }): Shared;
  /** Sets a party up. Gives its step, which it repeats until it is killed. */
  start(shared: Shared, party: Party): () => unknown;
  /** Runs in the driver once the party of this slot has ended. The others are still at work. */
  afterKill?(shared: Shared, context: Context, slot: number): void;
  /** Runs in the driver once all parties have ended. It must not wait for longer than `timeout`. */
  finish?(shared: Shared, context: Context, timeout: number): void;
}

export const workloadNames = (): string[] =>
  readdirSync(new URL('./workloads', import.meta.url)).flatMap((file) => /^(.+)\.js$/.exec(file)?.[1] ?? []);

/** A process loads only the packages that its workload needs. */
export const loadWorkload = async (name: string): Promise<Workload> => (await import(`./workloads/${name}.js`)).default;
