// Two kinds of value that can be sent in principle, and that their sender cannot have meant.
import { warnOnce } from '@heddle/common/warn';
import { show } from '@heddle/native/internal';

// A getter, or an `encode`, can make a new object with such a getter each time, without end. Plain data cannot.

/** A value may have `MOST_COMPUTED` objects that each lie behind this many objects with getters. */
export const NESTED_GETTERS = 8;
export const MOST_COMPUTED = 250_000;

/** What a writer throws past that limit. */
export const ENDLESS: unique symbol = Symbol('endless');

/** An array that is longer is taken to be data, since a look at each element would cost more than sending it. */
const LONGEST_SEARCHED = 64;

export function hasGetter(value: object): boolean {
  if (Array.isArray(value) && value.length > LONGEST_SEARCHED) return false;
  const keys = Object.getOwnPropertyNames(value);
  // Newer engines give every error a getter for its stack.
  return keys.some((key) => key !== 'stack' && Object.getOwnPropertyDescriptor(value, key)!.get !== undefined);
}

export const endless = (path: string): RangeError =>
  new RangeError(
    `${path}… goes on for more than ${MOST_COMPUTED} objects that getters or encode have made, and may never end. Send plain data in its place.`,
  );

/** The prototypes that this thread has warned of. */
const warned = new WeakSet<object>();

/** Whether this is an instance of a class that has no own enumerable field, and the first such of its class. */
export function isHollow(value: object): boolean {
  for (const key in value) if (Object.hasOwn(value, key)) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  // An empty object of another realm is no instance, and nor is one that only inherits from a literal.
  const isInstance = prototype && Object.hasOwn(prototype, 'constructor') && Object.getPrototypeOf(prototype);
  return Boolean(isInstance) && !warned.has(prototype!);
}

export function warnOfHollow(value: object, path: string): void {
  warned.add(Object.getPrototypeOf(value));
  warnOnce(
    'HEDDLE_HOLLOW_INSTANCE',
    `${path} is ${show(value)}, which has no own enumerable field and so arrives as {}. Call registerClass for it, with encode and decode if its fields are private.`,
  );
}
