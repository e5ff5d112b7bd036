// Values as words, to be stored in shared memory and read by any thread with no event loop.
import { deliver } from '../deliver.ts';
import { type Envelope, packWith } from '../pack.ts';
import { open } from '../unpack.ts';
import { decodeSimple } from './decode-simple.ts';
import { type Encoded, encodeSimple } from './encode-simple.ts';
import { SERIALIZED } from './format.ts';
import { fromBytes, toBytes } from './serializer.ts';

export type { Encoded };

/**
 * Encodes what structured clone takes, and `Bytes`, by copy. `name` is what messages call the value.
 * @throws `TypeError` for shared memory, and for whatever cannot cross
 */
export function encode(value: unknown, name: string): Encoded {
  return encodeSimple(value) ?? deliver(packWith(value, name, true), serialize);
}

/** Encodes an envelope whole. Throws if it holds shared memory, or an object of the host's such as a port. */
export function encodeEnvelope(envelope: Envelope): Encoded {
  return (envelope.standIns ? undefined : encodeSimple(envelope.value)) ?? serialize(envelope);
}

export function decode(words: Int32Array, at: number): unknown {
  return words[at] === SERIALIZED ? open(deserialize(words, at)) : decodeSimple(words, at);
}

function serialize({ value, standIns }: Envelope): Encoded {
  const bytes = toBytes([value, standIns]);
  const words = new Int32Array(2 + Math.ceil(bytes.length / 4));
  words[0] = SERIALIZED;
  words[1] = bytes.length;
  new Uint8Array(words.buffer, 8).set(bytes);
  return { words, length: words.length };
}

function deserialize(words: Int32Array, at: number): Envelope {
  const bytes = new Uint8Array(words.buffer, words.byteOffset + 4 * (at + 2), words[at + 1]);
  const [value, standIns] = fromBytes(bytes) as [unknown, Envelope['standIns']];
  return { heddle: 'Packet', layout: 1, value, standIns };
}
