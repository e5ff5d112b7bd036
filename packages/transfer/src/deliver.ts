import { node, show } from '@heddle/native/internal';
import { cannotClone, type Envelope, type Packed, packThrown } from './pack.ts';

/**
 * Hands the envelope to something that clones it. If the runtime refuses, the error becomes a `TypeError` with the path
 * of the part at fault. `moved` is the transfer list.
 */
export function deliver<T>(
  { envelope, survey }: Packed,
  send: (envelope: Envelope) => T,
  moved: readonly unknown[] = [],
): T {
  try {
    return send(envelope);
  } catch (error) {
    const { name, code, message } = error as NodeJS.ErrnoException;
    if (name !== 'DataCloneError' && !/TRANSFER/.test(`${code}`) && !/be cloned|host object/.test(message)) throw error;
    const isProxy = node?.getBuiltinModule('node:util').types.isProxy;
    const items = [...survey.found.keys()] as object[];
    const culprit = items.find((item) => isProxy?.(item) || (!moved.includes(item) && cannotClone(item)));
    if (!culprit) throw survey.refuse(undefined, `cannot cross threads: ${message}`, error);
    const what = isProxy?.(culprit) ? 'a Proxy' : show(culprit);
    throw survey.refuse(culprit, `is ${what}, which cannot cross threads: ${message}`, error);
  }
}

/** Sends what was thrown, which must arrive whatever it is: at the worst, as an error that describes it. */
export function sendThrown(thrown: unknown, send: (envelope: Envelope) => void): void {
  try {
    send(packThrown(thrown));
  } catch (error) {
    const text = node?.getBuiltinModule('node:util').inspect(thrown);
    send(packThrown(new Error(`What was thrown cannot cross threads (${(error as Error)?.message}): ${text}`)));
  }
}
