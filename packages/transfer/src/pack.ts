import type { Origin } from '@heddle/common/origin';
import type { Script } from '@heddle/common/scripts';
import { wrongType } from '@heddle/native/internal';
import { decodeMessage, encode } from './encode.ts';
import type { Message } from './encoded.ts';
import { publish, scriptsFor } from './table/classes.ts';

/** A value made ready for `postMessage`. Its other fields are private. */
export interface Packet<T = unknown> {
  /** Marks it as a packet. */
  readonly heddle: 'Packet';
  /** Never set: it carries the type. */
  readonly type?: T;
}

const LAYOUT = 3;

interface PacketFields extends Message {
  readonly heddle: 'Packet';
  readonly layout: number;
  /** From a bundle, the code of the value's classes. The receiver may share no heap with the sender. */
  readonly scripts: readonly Script[];
}

/**
 * Readies a value for `postMessage`, `workerData` or a pool of another library, so that `unpack` gives locks, `Bytes`,
 * Buffers, trees, URLs and whole errors at any depth. The value is left untouched.
 * @throws `TypeError`, with the path, for what cannot cross threads, such as a function
 */
export function pack<T>(value: T): Packet<T> {
  const origins = new Set<Origin>();
  // Any buffer may be on the transfer list of the user's `postMessage`.
  const message = encode(value, 'value', { hasPort: true, attachesBuffers: true, origins }).toMessage();
  const scripts = new Map(
    [...origins].flatMap(({ embedded }) => scriptsFor(embedded)).map((script) => [script.name, script]),
  );
  const packet: PacketFields = {
    heddle: 'Packet',
    layout: LAYOUT,
    ...message,
    scripts: [...scripts.values()],
  };
  return packet;
}

/** Opens what `pack` gave, in any thread. Heddle's objects come as this thread's classes, which it need not import. */
export function unpack<T>(packet: Packet<T>): T {
  const fields = packet as PacketFields | undefined;
  if (fields?.heddle !== 'Packet') throw wrongType('packet', 'what pack() gave', packet);
  if (fields.layout !== LAYOUT) {
    throw new TypeError(
      `This packet has layout ${fields.layout}, not ${LAYOUT}. Use the same release of @heddle/transfer in every thread.`,
    );
  }
  if (!fields.bytes?.byteLength)
    throw new TypeError('This packet has lost its bytes. Send it by postMessage, not as JSON.');
  publish(fields.scripts);
  return decodeMessage(fields) as T;
}
