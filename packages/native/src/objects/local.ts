import { threadLocal } from '../process/heap.ts';
import type { Words } from '../words.ts';
import { identityOf } from './header.ts';

/** What one thread keeps about one shared object. */
export interface LocalState {
  /** Whether it says nothing that a new one would not. */
  readonly idle: boolean;
  /** Set when it has been swept away. Whoever kept it must ask again. */
  dropped: boolean;
}

const FEWEST_TO_SWEEP = 1024;

const store = /* @__PURE__ */ threadLocal('locals', () => ({
  states: new Map<number, LocalState>(),
  sweepAt: FEWEST_TO_SWEEP,
}));

/** This thread's state for the object in `words`, through whichever JavaScript object it is reached. */
export function localState<T extends LocalState>(words: Words, create: () => T): T {
  const { states } = store;
  const key = identityOf(words);
  let state = states.get(key);
  if (!state) {
    if (states.size >= store.sweepAt) sweep();
    state = create();
    states.set(key, state);
  }
  return state as T;
}

function sweep(): void {
  for (const [key, state] of store.states) {
    state.dropped = state.idle;
    if (state.dropped) store.states.delete(key);
  }
  store.sweepAt = Math.max(FEWEST_TO_SWEEP, 2 * store.states.size);
}

/** Takes `hold` out of a list of holds, which mostly end newest first. False if it is not there. */
export function dropHold(holds: number[], hold: number): boolean {
  if (holds.length > 0 && holds[holds.length - 1] === hold) {
    holds.pop();
    return true;
  }
  const index = holds.lastIndexOf(hold);
  if (index >= 0) holds.splice(index, 1);
  return index >= 0;
}

/** The most holds that one thread can have on one lock. */
export const MAX_HOLDS: number = 4_194_304;

export const tooManyHolds = (label: string): RangeError =>
  new RangeError(`A thread can hold ${label} ${MAX_HOLDS} times at once. Is an unlock missing?`);
