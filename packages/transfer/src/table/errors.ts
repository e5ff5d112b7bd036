// Structured clone drops an error's name, its own fields and most classes, so errors have a row of their own.
import { notStorable } from './host.ts';
import { propertyStep, type Row, tagOf, types } from './row.ts';

const BUILT_IN = /^((Eval|Range|Reference|Syntax|Type|URI|Aggregate|Suppressed)?Error|DOMException)$/;

/** A program's own class may have the name of a built-in one. Node writes `DOMException` in JavaScript. */
const isBuiltIn = (Class: unknown): boolean =>
  typeof Class === 'function' &&
  BUILT_IN.test(Class.name) &&
  (Class.name === 'DOMException' || Function.prototype.toString.call(Class).includes('[native code]'));

function nearestBuiltIn(error: Error): string {
  let prototype = Object.getPrototypeOf(error);
  while (prototype && !isBuiltIn(prototype.constructor)) prototype = Object.getPrototypeOf(prototype);
  return prototype?.constructor.name ?? 'Error';
}

function define(error: Error, key: string, value: unknown, enumerable = false): void {
  Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
}

/** A class of the user's may give these through its prototype, which does not cross. */
const inherited = (error: Error, key: 'name' | 'message' | 'stack'): string | undefined =>
  Object.hasOwn(error, key) || error[key] === undefined ? undefined : String(error[key]);

/** A `code` that the error's class gives, by a getter or on its prototype. */
function inheritedCode(error: Error): unknown {
  try {
    const { code } = Object.hasOwn(error, 'code') ? { code: undefined } : (error as { code?: unknown });
    return /^(object|function|symbol)$/.test(typeof code) ? undefined : code;
  } catch {
    return undefined; // The error matters more than its code.
  }
}

/** Stored memory refuses a `DOMException`, as it does the host's other objects. But no error is refused for its cause. */
const causes = new WeakSet<object>();

function fieldOf(error: Error, key: string): unknown {
  const value: unknown = error[key as keyof Error];
  if (typeof value === 'object' && value !== null && tagOf(value) === 'DOMException') causes.add(value);
  return value;
}

/** Its contents are its own fields, hidden ones too: each as its key, whether it is enumerable, and its value. */
export const ERROR: Row<Error> = {
  is: (value) =>
    value instanceof Error ||
    tagOf(value) === 'DOMException' ||
    (types?.isNativeError(value) ?? tagOf(value) === 'Error'),
  parts(error, route) {
    const className = nearestBuiltIn(error);
    if (className === 'DOMException' && !route.hasPort && !route.isThrown && !causes.has(error))
      return notStorable(error);
    return [
      className,
      inherited(error, 'name'),
      inherited(error, 'message'),
      inherited(error, 'stack'),
      inheritedCode(error),
    ];
  },
  make(parts) {
    const [className, name, message, stack] = parts as [string, ...(string | undefined)[]];
    const error = className === 'DOMException' ? new DOMException(message, name) : new Error();
    const Class = (globalThis as Record<string, unknown>)[className] as ErrorConstructor | undefined;
    Object.setPrototypeOf(error, (Class ?? Error).prototype);
    define(error, 'stack', stack);
    if (name !== undefined && error.name !== name) define(error, 'name', name);
    if (message !== undefined && error.message !== message) define(error, 'message', message);
    if (parts[4] !== undefined && (error as { code?: unknown }).code !== parts[4]) define(error, 'code', parts[4]);
    return error;
  },
  contents: (error) =>
    Object.getOwnPropertyNames(error).flatMap((key) => [
      key,
      Object.prototype.propertyIsEnumerable.call(error, key),
      fieldOf(error, key),
    ]),
  fill(error, fields) {
    for (let i = 0; i < fields.length; i += 3)
      define(error, fields[i] as string, fields[i + 2], fields[i + 1] as boolean);
  },
  step: (fields, index) => propertyStep(fields[index - 2] as string),
};
