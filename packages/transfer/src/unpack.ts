import { wrongType } from '@heddle/native/internal';
import { errorFrom } from './errors.ts';
import { rebuild } from './graph.ts';
import { classFrom } from './origin.ts';
import type { Envelope, Packet } from './pack.ts';

/** Opens what `pack` gave, in any thread. Locks and `Bytes` come as this thread's classes, which it need not import. */
export function unpack<T>(packet: Packet<T>): T {
  const envelope = packet as Envelope | undefined;
  if (envelope?.heddle !== 'Packet' || envelope.layout !== 1) throw wrongType('packet', 'what pack() gave', packet);
  return open(envelope) as T;
}

export function open({ value, standIns }: Envelope): unknown {
  if (!standIns) return value;
  return rebuild(value, (item) => {
    const original = standIns.get(item);
    if (!original) return undefined;
    if ('origin' in original) return { value: classFrom(original.origin).fromHandle(item) };
    if ('url' in original) return { value: new URL(original.url) };
    return { value: errorFrom(original.error, item), childrenOf: item };
  });
}
