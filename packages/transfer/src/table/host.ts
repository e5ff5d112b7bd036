// Objects whose state lies in the runtime, such as a Blob or a port. Only the runtime knows whether and how each crosses.
import { show } from '@heddle/native/internal';
import { Attached, type Row, Unsendable } from './row.ts';

/** Node writes many such classes in JavaScript, and gives each a method under one of these symbols. */
const NODE_HOOK = /^messaging_(clone|transfer)_symbol$/;

function* prototypesOf(value: object): Generator<object> {
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) yield at;
}

function classOf(prototype: object): (() => unknown) | undefined {
  const Class: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  // These hold nothing, and programs extend them.
  return typeof Class === 'function' && !/^(Object|EventTarget|Iterator)$/.test(Class.name)
    ? (Class as () => unknown)
    : undefined;
}

function hasHiddenState(prototype: object): boolean {
  if (Object.getOwnPropertySymbols(prototype).some(({ description = '' }) => NODE_HOOK.test(description))) return true;
  const Class = classOf(prototype);
  // A bound function has no text either, and no `prototype`.
  if (Class)
    return (
      Object.hasOwn(Class, 'prototype') && /\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(Class))
    );
  // Iterators and generators have no class.
  return Object.hasOwn(prototype, Symbol.toStringTag) && Object.hasOwn(prototype, 'next');
}

/** The web's classes, such as `Headers`, are hidden globals, where a program's own would be enumerable. */
export const extendsWebClass = (value: object): boolean =>
  [...prototypesOf(value)].map(classOf).some((Class) => {
    const isHidden = Class && Object.getOwnPropertyDescriptor(globalThis, Class.name)?.enumerable === false;
    return isHidden && (globalThis as Record<string, unknown>)[Class.name] === Class;
  });

/** Why structured clone refuses the object, if it does. */
export function cloneError(value: object): Error | undefined {
  try {
    structuredClone(value);
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

export const notStorable = (value: object): Unsendable =>
  new Unsendable(value, show(value), 'which belongs to the runtime and cannot be stored. Send its data instead.');

export const HOST: Row = {
  // A program's own kind of `Event`, say, is its fields.
  is: (value) =>
    [...prototypesOf(value)].some(hasHiddenState) || (extendsWebClass(value) && Object.keys(value).length === 0),
  parts(value, route) {
    if (!route.hasPort) return notStorable(value);
    return route.isThrown && cloneError(value) ? new Unsendable(value, show(value)) : [new Attached(value)];
  },
  make: ([value]) => value as object,
};
