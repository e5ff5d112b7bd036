// The rows for Heddle's own classes.
import type { Collection, Crossing } from '@heddle/common/origin';
import { show } from '@heddle/native/internal';
import { type ClassName, classNamed, nameOf, originOf } from './classes.ts';
import { isShared } from './memory.ts';
import { inSharedMemory, type Route, type Row, Unsendable } from './row.ts';

interface Shareable {
  toHandle(): unknown;
}

interface Bytes extends Shareable {
  unsafeView(): Uint8Array;
}

function classOf(value: object, route: Route): ClassName {
  const origin = originOf(value)!;
  route.origins?.add(origin);
  return nameOf(origin);
}

export const BYTES: Row<Bytes> = {
  is: (value) => originOf(value)?.kind === 'Bytes',
  parts(bytes, route) {
    const view = bytes.unsafeView();
    return [...classOf(bytes, route), route.hasPort && isShared(view.buffer) ? bytes.toHandle() : view];
  },
  make(parts, untrusted) {
    const Class = classNamed<Record<'wrap' | 'fromHandle', (source: unknown) => Bytes>>(parts as ClassName, untrusted);
    return parts[3] instanceof ArrayBuffer ? Class.wrap(parts[3]) : Class.fromHandle(parts[3]);
  },
};

export const SHARED_OBJECT: Row<Shareable> = {
  is: (value) => originOf(value) !== undefined,
  parts: (value, route) => (route.hasPort ? [...classOf(value, route), value.toHandle()] : inSharedMemory(value)),
  make: (parts, untrusted) =>
    classNamed<{ fromHandle(handle: unknown): Shareable }>(parts as ClassName, untrusted).fromHandle(parts[3]),
};

const collectionOf = (value: object): Collection<object> => originOf(value)!.collection!;

export const COLLECTION: Row = {
  is: (value) => originOf(value)?.collection !== undefined,
  parts: (value, route) => classOf(value, route),
  make: (parts, untrusted) => collectionOf(classNamed<Crossing>(parts as ClassName, untrusted).prototype).create(),
  contents(value) {
    const contents = collectionOf(value).contents(value);
    if (typeof contents !== 'string') return contents;
    return new Unsendable(
      value,
      show(value),
      `which ${contents}, and no function can cross threads. Send its entries.`,
    );
  },
  fill: (value, contents) => collectionOf(value).fill(value, contents),
  step: (contents, index, value) => collectionOf(value).step(contents, index),
};
