// What a row of the table is made of.

import type { Origin } from '@heddle/common/origin';
import { node } from '@heddle/native/internal';

/** How a value is about to travel: through a port, or into shared memory. */
export interface Route {
  /** Whether a port goes with it, to carry what bytes cannot. Without one, the value is stored. */
  readonly hasPort: boolean;
  /** What is to be moved, not copied. */
  readonly transfer?: ReadonlySet<unknown> | undefined;
  /** Whether a large buffer is copied once, and that copy is moved through the port. */
  readonly movesCopies?: boolean;
  /** Whether every buffer is left to the port, as any of them may be on a transfer list that is not known yet. */
  readonly attachesBuffers?: boolean;
  /** Collects those of Heddle's classes that the value needs. */
  readonly origins?: Set<Origin>;
  /** What a thread threw must arrive whatever it holds, so a part that cannot cross becomes its description. */
  readonly isThrown?: boolean;
}

/** How one kind of object crosses. */
export interface Row<T extends object = object> {
  is(value: object): boolean;
  /** What it is made from: values, `Attached` objects, and byte arrays, which arrive as buffers of their own. */
  parts(value: T, route: Route): unknown[] | Unsendable;
  /** Parts that are `untrusted` may come from another program. */
  make(parts: unknown[], untrusted: boolean): T;

  // For an object that holds other values, which may refer to it in turn.
  contents?(value: T): unknown[] | Unsendable;
  fill?(value: T, contents: unknown[]): void;
  /** How a program would reach one of the contents. */
  step?(contents: unknown[], index: number, value: T): string;
}

/** An object that travels beside the bytes, by the runtime's own structured clone. */
export class Attached {
  readonly value: object;

  constructor(value: object) {
    this.value = value;
  }
}

/** Why a part of a value cannot go. It becomes a `TypeError` once its path is known. */
export class Unsendable {
  readonly culprit: unknown;
  readonly what: string;
  readonly problem: string;

  constructor(culprit: unknown, what: string, problem = 'which cannot cross threads. Send plain data in its place.') {
    this.culprit = culprit;
    this.what = what;
    this.problem = problem;
  }
}

export const inSharedMemory = (value: object): Unsendable =>
  new Unsendable(
    value,
    'an object in shared memory',
    'which cannot be stored by copy. Give it to the thread at its start.',
  );

export const damaged = (): TypeError => new TypeError('This memory holds bytes that Heddle did not write.');

export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

export const types: typeof import('node:util').types | undefined = node?.getBuiltinModule('node:util').types;

/** A test for a built-in class of any realm. A browser can go only by what the object calls itself. */
export const builtIn = (name: 'Date' | 'RegExp' | 'Map' | 'Set' | 'ArrayBuffer' | 'SharedArrayBuffer') =>
  (types?.[`is${name}`] ?? ((value: object) => tagOf(value) === name)) as (value: object) => boolean;

/** Reads a property through the getter that a built-in prototype has for it, whatever a subclass says. */
export function getterOf<T>(prototype: object, key: PropertyKey): (value: object) => T {
  const get = Object.getOwnPropertyDescriptor(prototype, key)?.get;
  return (value) => get?.call(value);
}

export const propertyStep = (key: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${/^\d+$/.test(key) ? key : JSON.stringify(key)}]`;
