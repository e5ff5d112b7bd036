// The rows for the language's and the web's own classes. A subclass may override any member, so each row reads its
// object through the built-in class's own, as structured clone does.
import { show } from '@heddle/native/internal';
import { builtIn, getterOf, type Row, tagOf, types, Unsendable } from './row.ts';

export const DATE: Row<Date> = {
  is: builtIn('Date'),
  parts: (date) => [Date.prototype.getTime.call(date)],
  make: (parts) => new Date(parts[0] as number),
};

export const REGEXP: Row<RegExp> = {
  is: builtIn('RegExp'),
  parts(regexp) {
    // The built-in `flags` reads one overridable property for each flag, but the constructor reads none of them.
    const { source, flags } = new RegExp(regexp);
    return [source, flags];
  },
  make: ([source, flags]) => new RegExp(source as string, flags as string),
};

const BOXES = [Number, String, Boolean, BigInt];

function unboxed(boxed: object): unknown[] | Unsendable {
  for (const { prototype } of BOXES) {
    try {
      return [(prototype.valueOf as () => unknown).call(boxed)];
    } catch {
      // It is a box of another type.
    }
  }
  return new Unsendable(boxed, 'a symbol');
}

export const BOXED: Row = {
  is: types?.isBoxedPrimitive ?? ((value) => /^(String|Number|Boolean|BigInt|Symbol)$/.test(tagOf(value))),
  parts: unboxed,
  make: ([value]) => Object(value),
};

export const MAP: Row<Map<unknown, unknown>> = {
  is: builtIn('Map'),
  parts: () => [],
  make: () => new Map(),
  contents(map) {
    const contents: unknown[] = [];
    Map.prototype.forEach.call(map, (value, key) => contents.push(key, value));
    return contents;
  },
  fill(map, contents) {
    for (let i = 0; i < contents.length; i += 2) Map.prototype.set.call(map, contents[i], contents[i + 1]);
  },
  step(contents, index) {
    const key = contents[index - 1];
    return index % 2 === 0 ? '.keys()[…]' : `.get(${typeof key === 'object' && key ? '…' : show(key)})`;
  },
};

export const SET: Row<Set<unknown>> = {
  is: builtIn('Set'),
  parts: () => [],
  make: () => new Set(),
  contents: (set) => [...Set.prototype.values.call(set)],
  fill(set, contents) {
    for (const value of contents) Set.prototype.add.call(set, value);
  },
  step: (_, index) => `.values()[${index}]`,
};

const hrefOf = getterOf<string>(URL.prototype, 'href');

export const LINK: Row<URL> = {
  // One from another realm, as under Jest, or from a polyfill, can only be taken at its word.
  is: (value) => value instanceof URL || (tagOf(value) === 'URL' && typeof (value as URL).href === 'string'),
  parts: (url) => [url instanceof URL ? hrefOf(url) : (url as URL).href],
  make: ([href]) => new URL(href as string),
};

/** A row for a class that is a list of pairs of strings. Node loads `Headers` only when it is first named. */
const pairsRow = (name: 'URLSearchParams' | 'Headers'): Row<Iterable<[string, string]>> => ({
  is: (value) => Symbol.iterator in value && hasTagInChain(value, name),
  parts(list) {
    const Class = globalThis[name];
    return [...(list instanceof Class ? (Class.prototype.entries as () => typeof list).call(list) : list)].flat();
  },
  make(parts) {
    const list = new globalThis[name]();
    for (let i = 0; i < parts.length; i += 2) list.append(parts[i] as string, parts[i + 1] as string);
    return list;
  },
});

function hasTagInChain(value: object, tag: string): boolean {
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at))
    if (Object.getOwnPropertyDescriptor(at, Symbol.toStringTag)?.value === tag) return true;
  return false;
}

export const SEARCH_PARAMS = pairsRow('URLSearchParams');
export const HEADERS = pairsRow('Headers');
