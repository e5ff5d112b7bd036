import { Thread } from '@heddle/thread';
import { PATIENCE } from './patience.js';

/** Spawns a thread and joins it by the method named `form`. Gives 'ran', or the code of the error from either step. */
export async function attemptThread(form) {
  try {
    return await Thread.spawn(() => 'ran')[form]({ timeout: PATIENCE });
  } catch (error) {
    return error.code;
  }
}
