// Structured clone drops an error's name, its own fields and most classes. So an error crosses as a plain object.

/** What is needed, beside its own fields, to make an error again. */
export interface ErrorShape {
  /** The nearest built-in class. */
  readonly builtIn: string;
  readonly name: string;
  readonly message: string;
  readonly stack: string | undefined;
  /** The own fields that are not enumerable. */
  readonly hidden: string[];
}

const BUILT_IN = /^((Eval|Range|Reference|Syntax|Type|URI|Aggregate|Suppressed)?Error|DOMException)$/;

export function shapeOf(error: Error): ErrorShape {
  let prototype = Object.getPrototypeOf(error);
  while (prototype && !BUILT_IN.test(prototype.constructor?.name)) prototype = Object.getPrototypeOf(prototype);
  const enumerable = new Set(Object.keys(error));
  return {
    builtIn: prototype?.constructor.name ?? 'Error',
    name: String(error.name),
    message: String(error.message),
    stack: typeof error.stack === 'string' ? error.stack : undefined,
    hidden: Object.getOwnPropertyNames(error).filter((key) => !enumerable.has(key)),
  };
}

/** An error of that shape, whose own fields are still to be filled in. */
export function errorFrom({ builtIn, name, message, stack, hidden }: ErrorShape, fields: object): Error {
  const error = builtIn === 'DOMException' ? new DOMException(message, name) : new Error();
  const builtInClass = (globalThis as Record<string, unknown>)[builtIn] as ErrorConstructor | undefined;
  Object.setPrototypeOf(error, (builtInClass ?? Error).prototype);

  const hide = (key: string, value: unknown): void => {
    Object.defineProperty(error, key, { value, writable: true, configurable: true, enumerable: false });
  };
  for (const key of hidden) hide(key, undefined);
  hide('stack', stack);
  // A class of the user's may have given these through its prototype.
  if (error.name !== name && !Object.hasOwn(fields, 'name')) hide('name', name);
  if (error.message !== message && !Object.hasOwn(fields, 'message')) hide('message', message);
  return error;
}
