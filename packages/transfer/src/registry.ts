// The classes of the program's own that cross threads with their prototype.
import { warnOnce } from '@heddle/common/warn';
import { check, show, wrongType } from '@heddle/native/internal';

/** Options of `registerClass`. */
export interface ClassOptions<T, Data = unknown> {
  /** What other threads know the class by. The default is `Class.name`, which a minifier may change. */
  name?: string | undefined;
  /** Gives the data that crosses in place of an instance. It needs `decode`. */
  encode?: ((instance: T) => Data) | undefined;
  /** Makes an instance of what `encode` gave. */
  decode?: ((data: Data) => T) | undefined;
}

export interface Registration extends ClassOptions<object> {
  readonly name: string;
  readonly Class: { readonly prototype: object };
}

class Registry {
  readonly byName = new Map<string, Registration>();
  readonly byPrototype = new WeakMap<object, Registration>();
  isEmpty = true;
  hasEncoders = false;
}

const REGISTRY = Symbol.for('heddle.registry.v2');
const scope = globalThis as { [REGISTRY]?: Registry };
scope[REGISTRY] ??= new Registry();

/** One for all copies of this package in a realm. The copy that decodes a thread's tasks is not the one that they import. */
export const registry: Registry = scope[REGISTRY];

const sourceOf = (Class: object): string => Function.prototype.toString.call(Class);

/**
 * Lets instances of `Class` cross threads as instances. Call it in every thread, most simply in the module that defines
 * the class. By default an instance's own enumerable fields cross, and no constructor runs. For private fields, or for a
 * library's class, give `encode` and `decode`.
 * @throws `TypeError` if another class has the name
 */
export function registerClass<T extends object, Data = unknown>(
  Class: { readonly prototype: T; readonly name: string } | (abstract new (...args: never[]) => T),
  options?: ClassOptions<T, Data>,
): void {
  if (typeof Class !== 'function' || typeof Class.prototype !== 'object') throw wrongType('Class', 'a class', Class);
  if (Class.prototype === Object.prototype || Class.prototype === Array.prototype) {
    throw new TypeError(
      `${Class.name} cannot be registered, as it is what plain data is made of. Register a subclass.`,
    );
  }
  check.options(options, ['name', 'encode', 'decode'], { serialize: 'encode', deserialize: 'decode' });
  const { name = Class.name, encode, decode } = options ?? {};
  check.name(name);
  if (name === '') throw new TypeError('This class has no name. Give it one with the option name.');
  if (encode !== undefined || decode !== undefined) {
    check.function('encode', encode);
    check.function('decode', decode);
  } else if (/\bthis\.#[\w$]+\s*[-+*/|&?]*=[^=]/.test(sourceOf(Class))) {
    warnOnce(
      'HEDDLE_PRIVATE_FIELDS',
      `The private fields of ${name} will not cross threads. Register it with encode and decode.`,
    );
  }

  const namesake = registry.byName.get(name)?.Class;
  if (namesake && sourceOf(namesake) !== sourceOf(Class)) {
    throw new TypeError(
      `Another class is registered as ${show(name)}. Give this one a name of its own, with the option name.`,
    );
  }
  const registration = { name, Class, encode, decode } as Registration;
  registry.byName.set(name, registration);
  registry.byPrototype.set(Class.prototype, registration);
  registry.isEmpty = false;
  registry.hasEncoders ||= encode !== undefined;
}

/** That of the object's class, or of its nearest registered ancestor. */
export function registrationOf(value: object): Registration | undefined {
  let prototype = Object.getPrototypeOf(value);
  for (; prototype !== null && prototype !== Object.prototype; prototype = Object.getPrototypeOf(prototype)) {
    const registration = registry.byPrototype.get(prototype);
    if (registration) return registration;
  }
  return undefined;
}

/** For a receiver. It gives nothing, and warns, unless the name is registered in the same way as in the sender. */
export function registrationNamed(name: string, isEncoded: boolean): Registration | undefined {
  const registration = registry.byName.get(name);
  if (registration && (registration.decode !== undefined) === isEncoded) return registration;
  const why = registration ? `only one of the two threads gave encode and decode` : 'this thread has not registered it';
  warnOnce(
    'HEDDLE_UNREGISTERED_CLASS',
    `An instance of ${name} arrives as plain data, since ${why}. Call registerClass in the module that defines the class, and import that here.`,
  );
  return undefined;
}
