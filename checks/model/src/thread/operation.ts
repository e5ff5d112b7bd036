/** The address of a sleep that only its timer ends. */
export const NOWHERE = -1;

/** What an `atomic` operation may see and change. */
export interface Machine {
  get(at: number): number;
  set(at: number, value: number): void;
  /** The threads that have not been killed. */
  readonly living: readonly number[];
}

/** One step of a thread: all that it can do to the others, or learn from them. Each is answered with a number. */
export type Operation =
  | { kind: 'load'; at: number }
  | { kind: 'store'; at: number; value: number }
  | { kind: 'add'; at: number; value: number }
  | { kind: 'cas'; at: number; expected: number; value: number }
  /** Any number of accesses as one step, as in a system call. `run` must change nothing but the machine. */
  | { kind: 'atomic'; name: string; run(machine: Machine): number }
  | { kind: 'now' }
  | { kind: 'hasEnded'; thread: number }
  /** Begins sleep number `id`, if the word is `expected`. Answers whether it was. */
  | { kind: 'enqueue'; id: number; at: number; expected: number; milliseconds: number; blocking: boolean }
  | { kind: 'cancel'; id: number }
  /** Waits for one sleep to end. Answers with its `ending`. */
  | { kind: 'block'; id: number }
  /** The event loop waits for any sleep to end. Answers with its `ending`. */
  | { kind: 'idle'; mayNeverReturn: boolean }
  | { kind: 'wake'; at: number; count: number; asyncOnly: boolean }
  /** A moment with the data that the lock guards. */
  | { kind: 'work' }
  /** Makes whole what a dead writer left. */
  | { kind: 'repair' }
  | { kind: 'finish'; outcome: string };

/** Which sleep has ended, and how, as one number. */
export const ending = (id: number, woken: boolean): number => 2 * id + Number(woken);
export const sleepOf = (ended: number): number => ended >> 1;
export const wasWoken = (ended: number): boolean => (ended & 1) === 1;
