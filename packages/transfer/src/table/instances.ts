// The rows for instances of the classes that a program has registered.
import { Pending } from '../codec/pending.ts';
import { registrationNamed, registrationOf } from '../registry.ts';
import { DATE, MAP, REGEXP, SET } from './built-ins.ts';
import { ERROR } from './errors.ts';
import { propertyStep, type Row, Unsendable } from './row.ts';

const FIELDS_ONLY: Row = { is: () => true, parts: () => [], make: () => ({}) };

/** Its elements are among its fields. */
const ARRAY: Row<unknown[]> = {
  is: Array.isArray,
  parts: ({ length }) => [length],
  make: ([length]) => Object.assign([], { length }),
};

/** What a registered class can extend, and still cross with no `encode`. The first that fits is its base. */
export const BASES = [ERROR, MAP, SET, DATE, REGEXP, ARRAY, FIELDS_ONLY] as readonly Row[];

const baseOf = (value: object): number => BASES.findIndex(({ is }) => is(value));

/** The contents are the position of its base, a count, that many contents of the base's, and then keys and values. */
export const INSTANCE: Row = {
  is: () => false,
  parts(value, route) {
    const base = baseOf(value);
    const parts = BASES[base]!.parts(value, route);
    return parts instanceof Unsendable ? parts : [registrationOf(value)!.name, base, ...parts];
  },
  make([name, base, ...parts], untrusted) {
    const value = BASES[base as number]!.make(parts, untrusted);
    const registration = registrationNamed(name as string, false);
    return registration ? Object.setPrototypeOf(value, registration.Class.prototype) : value;
  },
  contents(value) {
    const base = baseOf(value);
    const own = (BASES[base]!.contents?.(value) ?? []) as unknown[];
    const contents = [base, own.length, ...own];
    // An error's own contents are its fields already.
    if (BASES[base] !== ERROR) for (const key of Object.keys(value)) contents.push(key, value[key as never]);
    return contents;
  },
  fill(instance, contents) {
    const fields = 2 + (contents[1] as number);
    BASES[contents[0] as number]!.fill?.(instance, contents.slice(2, fields));
    for (let i = fields; i < contents.length; i += 2) {
      const field = { value: contents[i + 1], writable: true, enumerable: true, configurable: true };
      // An assignment could run a setter of the class's.
      Object.defineProperty(instance, contents[i] as string, field);
    }
  },
  step(contents, index, value) {
    const fields = 2 + (contents[1] as number);
    if (index >= fields) return propertyStep(contents[index - 1] as string);
    return BASES[contents[0] as number]!.step!(contents.slice(2, fields), index - 2, value);
  },
};

/** It is read as a `Pending`, which the reader replaces with what `decode` makes, once the data is whole. */
export const ENCODED: Row<Pending> = {
  is: () => false,
  parts: (value) => [registrationOf(value)!.name],
  make: ([name]) => new Pending(registrationNamed(name as string, true)?.decode),
  contents: (value) => [registrationOf(value)!.encode!(value)],
  fill(pending, [data]) {
    pending.data = data;
  },
  step: () => '.encode()',
};
