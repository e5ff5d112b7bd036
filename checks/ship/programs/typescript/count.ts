import type { Mutex } from '@heddle/mutex';
import { STEP } from './step.ts';

export interface Shared {
  mutex: Mutex;
  count: Int32Array;
}

/** A module entry. */
export default function count({ mutex, count }: Shared): boolean {
  using _ = mutex.lock();
  count[0] += STEP;
  return mutex.isHeldByCurrentThread;
}
