/** How far to search, and what must hold besides exclusion and progress. */
export interface Rules {
  /** The most disturbances in one run. */
  readonly bound: number;
  /** Exactly the ways in which threads finish: what they return, `done` for nothing, or the code of what they throw. */
  readonly outcomes: readonly string[];
  /** The threads, from 0, of which any one may be killed at any step. */
  readonly mortal?: readonly number[];
  /** Further outcomes, which only a kill can bring about. */
  readonly afterKill?: readonly string[];
}

/** A small program. */
export interface Scenario<Shared = unknown> extends Rules {
  /** Makes the shared objects. Every thread calls it, and they all get the same memory. */
  readonly share: () => Shared;
  readonly threads: readonly ((shared: Shared) => unknown)[];
  /** How many times a wait spins before it parks; 0 by default. */
  readonly spins?: number;
  /** Whether threads park as they do on opened memory. */
  readonly opened?: boolean;
}

/** Gives a way to write scenarios that share the same objects. */
export const sharing =
  <Shared>(share: () => Shared) =>
  (bound: number, threads: Scenario<Shared>['threads'], rest?: Partial<Rules & { spins: number }>): Scenario =>
    ({ share, bound, threads, outcomes: ['done'], ...rest }) as Scenario;
