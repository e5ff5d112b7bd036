// What Heddle's classes and `@heddle/transfer` agree on. A change to it must raise the version in the two keys below.
import type { Embedded } from './scripts.ts';

/** What the prototype of a class that crosses threads has under `ORIGIN`. */
export interface Origin {
  /** The name under which the package exports the class. */
  readonly kind: string;
  readonly embedded: Embedded;
  /** Absent if the class's objects cross as handles. */
  readonly collection?: Collection<object>;
}

/** How to copy an object that holds other values. It exists before it is filled, so that they may refer to it. */
export interface Collection<T> {
  /** The values that it holds, or else why it cannot cross. */
  contents(collection: T): unknown[] | string;
  /** How a program would reach one of those values: `.get("a")`. */
  step(contents: unknown[], index: number): string;
  create(): T;
  fill(collection: T, contents: unknown[]): void;
}

export interface Crossing {
  readonly prototype: object;
}

export const ORIGIN: unique symbol = Symbol.for('heddle.origin.v2');
const CLASSES = Symbol.for('heddle.classes.v2');

/** Marks an object that must not cross threads as plain data, such as a pool. */
export const LOCAL: unique symbol = Symbol.for('heddle.local');

/** The classes that this realm has loaded, the newest first. */
export function registered(): Crossing[] {
  const scope = globalThis as { [CLASSES]?: Crossing[] };
  scope[CLASSES] ??= [];
  return scope[CLASSES];
}
