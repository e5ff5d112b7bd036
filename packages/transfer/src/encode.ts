// The ways to turn a value into bytes, and back.
import type { Origin } from '@heddle/common/origin';
import { node, type Words } from '@heddle/native/internal';
import { MOST_KEPT_BYTES } from './codec/format.ts';
import { Reader } from './codec/reader.ts';
import { Writer } from './codec/writer.ts';
import { Encoded, type Message } from './encoded.ts';
import { isMoved } from './move.ts';
import { pathIntoGetters, pathTo, refusal } from './refusal.ts';
import { useCodec } from './signals/cell.ts';
import { ENDLESS, endless, warnOfHollow } from './suspects.ts';
import { type ClassName, nameOf } from './table/classes.ts';
import { type Route, Unsendable } from './table/row.ts';
import { isProxy } from './table/table.ts';

const NOTHING: readonly object[] = [];

/** The writer for the next value. A getter in one value may encode another, so it is taken out while it works. */
let spare: Writer | undefined;

export function encode(value: unknown, name: string, route: Route, transfer = NOTHING): Encoded {
  const writer = spare ?? new Writer();
  spare = undefined;
  try {
    writer.write(value, route);
    if (writer.hollow) for (const object of writer.hollow) warnOfHollow(object, name + pathTo(value, object, 0));
    return new Encoded(writer, transfer, value, name);
  } catch (error) {
    if (error === ENDLESS) throw endless(name + pathIntoGetters(value));
    throw error instanceof Unsendable ? refusal(value, name, error) : error;
  } finally {
    writer.attachments = writer.copies = writer.hollow = writer.out.spans = undefined;
    if (writer.out.bytes.length <= MOST_KEPT_BYTES) spare = writer;
  }
}

const STORED: Route = { hasPort: false };
const POSTED: Route = { hasPort: true };
const MOVING: Route = { hasPort: true, movesCopies: true };
const THROWN: Route = { hasPort: true, isThrown: true };

/**
 * For shared memory, where any thread may come to read it. `name` is what messages call the value.
 * @throws `TypeError`, with the path, for what cannot cross and for what only a port can carry
 */
export const encodeToStore = (value: unknown, name: string): Encoded => encode(value, name, STORED);

/**
 * For one receiver, to whom there is a port. The value may be what `move` gave. With `sparesPort`, it uses the port only
 * for what bytes cannot hold, where otherwise large buffers go that way too.
 */
export function encodeToSend(value: unknown, name: string, transfer = NOTHING, sparesPort = false): Encoded {
  return encodeMoving(value, name, sparesPort ? POSTED : MOVING, transfer);
}

/** For a thread that is about to start. It also names Heddle's classes in the value, for `importClasses`. */
export function encodeToStart(value: unknown, name: string, transfer = NOTHING): [Encoded, ClassName[]] {
  const origins = new Set<Origin>();
  return [encodeMoving(value, name, { ...MOVING, origins }, transfer), [...origins].map(nameOf)];
}

function encodeMoving(value: unknown, name: string, route: Route, transfer: readonly object[]): Encoded {
  if (isMoved(value)) return encodeMoving(value.value, name, route, [...new Set([...transfer, ...value.transfer])]);
  return encode(value, name, transfer.length === 0 ? route : { ...route, transfer: new Set(transfer) }, transfer);
}

/** What was thrown must arrive whatever it is: at the worst, as an error that describes it. */
export function encodeThrown(thrown: unknown, route = THROWN): Encoded {
  try {
    return encode(thrown, 'it', isProxy(thrown as object) ? POSTED : route);
  } catch (error) {
    const text = node?.getBuiltinModule('node:util').inspect(thrown, { customInspect: false });
    return encode(
      new Error(`What was thrown cannot cross threads (${(error as Error)?.message}): ${text}`),
      'it',
      route,
    );
  }
}

export const decodeMessage = ({ bytes, attachments }: Message): unknown => new Reader(bytes).read(0, attachments);

export const decodeWords = (words: Int32Array, at: number): unknown =>
  new Reader(words.buffer).read(words.byteOffset + 4 * at);

/** The same for a value that lies among the words of a shared object, which other programs may have opened. */
export const decodeStored = ({ view, base, domain }: Words, at: number): unknown =>
  new Reader(view.buffer).read(view.byteOffset + 4 * (base + at), undefined, domain !== undefined);

useCodec({ encode: (reason) => encodeThrown(reason, { hasPort: false, isThrown: true }), decode: decodeWords });

/** Runs `fn` without overwriting the last `Encoded`, which a call that is blocked may still have to copy. */
export function sparingEncoded<T>(fn: () => T): T {
  const before = spare;
  spare = undefined;
  try {
    return fn();
  } finally {
    spare = before;
  }
}
