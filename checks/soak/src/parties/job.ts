import { CONTROL_LENGTH, Control } from '../control.ts';
import { seeded } from '../random.ts';
import { BOOKS_LENGTH, type Context, type Recovery } from '../workload.ts';

export interface Settings {
  readonly workload: string;
  readonly seed: number;
  readonly recovery: Recovery;
  readonly sabotage: boolean;
}

/** What a party is told at its start. */
export interface Job extends Settings {
  readonly slot: number;
}

/** A running party, as the driver sees it. */
export interface Running {
  /** Throws its error if it has failed. */
  check(): void;
  /** Resolves once it has ended. Rejects if it had failed before. */
  kill(): Promise<void>;
}

/** Threads or processes, with what they share. */
export interface Launcher {
  readonly shared: unknown;
  /** The control words, and then the books. */
  readonly memory: Int32Array;
  launch(job: Job): Running;
  /** Call it once all parties have ended. */
  close(): void;
}

export const MEMORY_LENGTH: number = CONTROL_LENGTH + BOOKS_LENGTH;

export const contextOf = (memory: Int32Array, settings: Settings): Context & { control: Control } => ({
  books: memory.subarray(CONTROL_LENGTH, MEMORY_LENGTH),
  control: new Control(memory),
  random: seeded(settings.seed),
  recovery: settings.recovery,
  sabotage: settings.sabotage,
});
