import { INSPECT } from '@heddle/common/inspect';

type Call = (name: string, args: unknown[]) => Promise<unknown>;

/** An object that has a method of every name, since the names of a module's functions are known only in its threads. */
export function functionsOf(label: string, call: Call): object {
  const text = `[the functions of ${label}]`;
  const target = { [INSPECT]: () => text, [Symbol.toPrimitive]: () => text };
  return new Proxy(target, {
    get(_, name) {
      // With a `then`, it could not be the result of an async function.
      if (name === 'then') return undefined;
      if (typeof name === 'symbol' || INHERITED.has(name)) return Reflect.get(target, name);
      return (...args: unknown[]) => (isConversion(name, args) ? text : call(name, args));
    },
  });
}

/** The methods by which other code looks into any object. */
const INHERITED = new Set(['constructor', 'hasOwnProperty', 'isPrototypeOf', 'propertyIsEnumerable', '__proto__']);

/** Whether this is how a logger turns an object into text. `JSON.stringify` passes the object's key. */
function isConversion(name: string, args: unknown[]): boolean {
  if (name === 'toJSON') return args.length === 0 || (args.length === 1 && typeof args[0] === 'string');
  // An array passes `undefined` to each element's `toLocaleString`.
  return (
    args.every((arg) => arg === undefined) && (name === 'toString' || name === 'toLocaleString' || name === 'valueOf')
  );
}
