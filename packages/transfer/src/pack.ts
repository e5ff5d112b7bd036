import { isSharedBuffer, show } from '@heddle/native/internal';
import { type ErrorShape, shapeOf } from './errors.ts';
import { isError, isObject, rebuild, type Substitute, tagOf } from './graph.ts';
import { type Crossing, ORIGIN, type Origin } from './origin.ts';
import { Survey } from './survey.ts';

/** What a stand-in stands for. */
export type Original = { origin: Origin } | { url: string } | { error: ErrorShape };

/**
 * A value in a form that structured clone carries whole. Stand-ins are known by identity, which cloning keeps, so no
 * data of the user's can be mistaken for one.
 */
export interface Envelope {
  readonly heddle: 'Packet';
  readonly layout: 1;
  readonly value: unknown;
  readonly standIns: Map<object, Original> | undefined;
}

/** A value made ready for `postMessage`. Its other fields are private. */
export interface Packet<T = unknown> {
  /** Marks it as a packet. */
  readonly heddle: 'Packet';
  /** Never set: it carries the type. */
  readonly type?: T;
}

export interface Packed {
  readonly envelope: Envelope;
  readonly survey: Survey;
}

/** Marks an object that makes sense only in its own thread, such as a tree. */
const LOCAL = Symbol.for('heddle.local');

const originOf = (value: object): Origin | undefined => (value as Partial<Crossing>)[ORIGIN];
const isLocal = (value: unknown): boolean => !isObject(value) || LOCAL in value;
const isUrl = (value: object): value is URL => tagOf(value) === 'URL';
const isLeaf = (value: object): boolean => originOf(value) !== undefined || isLocal(value) || isUrl(value);

/**
 * Readies a value for `postMessage`, `workerData` or a pool of another library, so that `unpack` gives locks, `Bytes`,
 * URLs and whole errors at any depth. The value is left untouched.
 * @throws `TypeError`, with the path, for a function, a symbol or a tree
 */
export function pack<T>(value: T): Packet<T> {
  return packWith(value, 'value').envelope;
}

/** `name` is what messages call the value. With `byCopy` it is plain data: no shared memory, and errors as cloned. */
export function packWith(value: unknown, name: string, byCopy = false): Packed {
  const survey = new Survey(value, name, (item) => isLeaf(item) || (byCopy && isError(item)));
  let plain = true;
  for (const item of survey.found.keys() as Iterable<object>) {
    if (isLocal(item)) {
      throw survey.refuse(item, `is ${describe(item)}, which cannot cross threads. Send plain data in its place.`);
    }
    if (byCopy && isShared(item)) {
      throw survey.refuse(
        item,
        'is in shared memory, which cannot be stored by copy. Give it to the thread at its start.',
      );
    }
    plain &&= !isLeaf(item) && (byCopy || !isError(item));
  }
  return { envelope: plain ? envelope(value, undefined) : withStandIns(value, byCopy), survey };
}

/** For what a thread threw, which must arrive whatever it holds: a part that cannot cross becomes its description. */
export function packThrown(thrown: unknown): Envelope {
  return withStandIns(thrown, false, (item) =>
    isLocal(item) || cannotClone(item) ? `[${describe(item)}]` : undefined,
  );
}

/** Whether structured clone refuses this very object, whatever it holds. */
export function cannotClone(item: object): boolean {
  const isPlain = Array.isArray(item) || /^(Object|Map|Set|Error)$/.test(tagOf(item));
  if (isPlain || isLeaf(item) || ArrayBuffer.isView(item)) return false;
  try {
    structuredClone(item);
    return false;
  } catch {
    return true;
  }
}

const describe = (item: unknown): string => (typeof item === 'symbol' ? 'a symbol' : show(item));

function isShared(item: object): boolean {
  const origin = originOf(item);
  return origin ? origin.kind !== 'Bytes' : isSharedBuffer(ArrayBuffer.isView(item) ? item.buffer : item);
}

function envelope(value: unknown, standIns: Envelope['standIns']): Envelope {
  return { heddle: 'Packet', layout: 1, value, standIns };
}

function withStandIns(root: unknown, byCopy: boolean, excuse?: (item: object) => string | undefined): Envelope {
  const standIns = new Map<object, Original>();
  const standIn = (value: object, original: Original, childrenOf?: object): Substitute => {
    standIns.set(value, original);
    return childrenOf ? { value, childrenOf } : { value };
  };

  const value = rebuild(root, (item) => {
    const excused = excuse?.(item);
    if (excused) return { value: excused };
    const origin = originOf(item);
    if (origin && byCopy) return standIn(handleOfCopy(item), { origin: { kind: origin.kind, url: origin.url } });
    if (origin) return standIn((item as Crossing).toHandle() as object, { origin });
    if (isUrl(item)) return standIn({}, { url: item.href });
    if (isError(item)) return byCopy ? { value: item } : standIn({}, { error: shapeOf(item) }, item);
    return undefined;
  });
  return envelope(value, standIns);
}

function handleOfCopy(item: object): object {
  const bytes = item as { unsafeView(): Uint8Array; constructor: unknown };
  const view = bytes.unsafeView();
  const Bytes = bytes.constructor as { from(view: Uint8Array): Crossing };
  return (isSharedBuffer(view.buffer) ? Bytes.from(view) : (item as Crossing)).toHandle() as object;
}
