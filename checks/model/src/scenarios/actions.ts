// What a scenario's threads do besides locking.
import { allocate } from '../boundary/process.ts';
import { NOWHERE } from '../thread/operation.ts';

/** Blocks. Other threads run meanwhile, at no cost to the bound. */
export function pause(milliseconds: number): void {
  host.run.sleep(NOWHERE, 0, milliseconds);
}

export const delay = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => host.run.setTimer(milliseconds, () => resolve()));

/** Uses the guarded data, for one step or for some time. The search fails if a write overlaps any other use. */
function use(how: 'reads' | 'writes', milliseconds: number): void {
  host.run[how]++;
  if (milliseconds > 0) pause(milliseconds);
  else host.run.perform({ kind: 'work' });
  host.run[how]--;
}

async function useAsync(how: 'reads' | 'writes', milliseconds: number): Promise<void> {
  host.run[how]++;
  await delay(milliseconds);
  host.run[how]--;
}

export const read = (milliseconds = 0): void => use('reads', milliseconds);
export const write = (milliseconds = 0): void => use('writes', milliseconds);
export const readAsync = (milliseconds: number): Promise<void> => useAsync('reads', milliseconds);
export const writeAsync = (milliseconds: number): Promise<void> => useAsync('writes', milliseconds);

/** The one write that may follow a writer's death. */
export function recover(): void {
  host.run.writes++;
  host.run.perform({ kind: 'repair' });
  host.run.writes--;
}

/** Awaits a lock in a thread that may, at any time before it has the lock, get busy with something else for ever. */
export async function orNeverReturn<T>(pending: Promise<T>): Promise<T> {
  host.run.mayNeverReturn = true;
  const result = await pending;
  host.run.mayNeverReturn = false;
  return result;
}

/** `AbortSignal.timeout` on the model's clock. The outcome of an aborted thread is `aborted`. */
export function abortAfter(milliseconds: number): AbortSignal {
  const listeners = new Set<() => void>();
  const signal = {
    aborted: false,
    reason: 'aborted',
    addEventListener: (_: string, listener: () => void) => listeners.add(listener),
    removeEventListener: (_: string, listener: () => void) => listeners.delete(listener),
  };
  host.run.setTimer(milliseconds, () => {
    signal.aborted = true;
    for (const listener of listeners) listener();
  });
  return signal as unknown as AbortSignal;
}

/** Ends the thread with this outcome at once. Unlike a throw, it runs no `finally` that could do more harm. */
export const fail = (outcome: string): void => void host.run.perform({ kind: 'finish', outcome });

/** A shared integer, at first 0. */
export class Cell {
  readonly #at = allocate(1).base;

  get value(): number {
    return host.run.perform({ kind: 'load', at: this.#at });
  }

  /** Gives the old value. */
  add(value: number): number {
    return host.run.perform({ kind: 'add', at: this.#at, value });
  }
}

type Main<Shared> = (shared: Shared) => unknown;

export const after =
  <Shared>(milliseconds: number, main: Main<Shared>): Main<Shared> =>
  (shared) => {
    pause(milliseconds);
    return main(shared);
  };

/** For blocking code. */
export const inTurn =
  <Shared>(...parts: Main<Shared>[]): Main<Shared> =>
  (shared) => {
    for (const part of parts) part(shared);
  };

/** Tasks of one thread, each started before any is awaited. The outcome is the first one's. */
export const together =
  <Shared>(...tasks: Main<Shared>[]): Main<Shared> =>
  async (shared) => {
    const started = tasks.map((start) => start(shared));
    for (const task of started) await task;
    return started[0];
  };

/** Starts a task, and then blocks. Where the task got its lock at once, the blocking call is rightly refused. */
export const blockingBeside =
  <Shared>(task: Main<Shared>, blocking: Main<Shared>): Main<Shared> =>
  (shared) => {
    const pending = task(shared);
    const taskWaits = host.run.waitsAsync;
    try {
      blocking(shared);
    } catch (error) {
      if (taskWaits || (error as { code?: string }).code !== 'ERR_DEADLOCK') throw error;
    }
    return pending;
  };

/** Repeats blocking code until another thread is `served`. If that one starves, this is a livelock. */
export const greedy =
  <Shared extends { served: Cell }>(main: Main<Shared>): Main<Shared> =>
  (shared) => {
    while (shared.served.value === 0) main(shared);
  };

export const served =
  <Shared extends { served: Cell }>(main: Main<Shared>): Main<Shared> =>
  async (shared) => {
    await main(shared);
    shared.served.add(1);
  };
