// What crosses, and as what. Every route reads this one table: data, results, tasks, errors, queues and `Once`.
import { LOCAL } from '@heddle/common/origin';
import { show } from '@heddle/native/internal';
import { isMoved } from '../move.ts';
import { ERROR } from './errors.ts';
import { BYTES, COLLECTION, SHARED_OBJECT } from './heddle.ts';
import { extendsWebClass, HOST } from './host.ts';
import { ARRAY_BUFFER, SHARED_BUFFER, VIEW } from './memory.ts';
import { builtIn, type Route, type Row, tagOf, types, Unsendable } from './row.ts';

export const isProxy: (value: object) => boolean = types?.isProxy ?? (() => false);

const refused = (is: Row['is'], why: (value: object) => Unsendable): Row => ({ is, parts: why, make: () => ({}) });

const PROXY = refused(isProxy, (value) => new Unsendable(value, 'a Proxy'));
const MOVED = refused(isMoved, (value) => new Unsendable(value, 'what move() gave', 'which must be the whole result.'));
/** The keys by which earlier releases mark their objects. */
const FOREIGN_MARKS = ['heddle.kind', 'heddle.origin', 'heddle.collection'].map(Symbol.for);
const FOREIGN = refused(
  (value) => FOREIGN_MARKS.some((mark) => mark in value),
  (value) => new Unsendable(value, show(value), 'which comes from another release of Heddle. Install only one.'),
);
/** What makes sense only in its own thread, such as a pool. */
const THREAD_BOUND = refused(
  (value) => LOCAL in value,
  (value) => new Unsendable(value, show(value)),
);

const DATE: Row<Date> = {
  is: builtIn('Date'),
  parts: (date) => [Date.prototype.getTime.call(date)],
  make: (parts) => new Date(parts[0] as number),
};

const REGEXP: Row<RegExp> = {
  is: builtIn('RegExp'),
  parts: ({ source, flags }) => [source, flags],
  make: ([source, flags]) => new RegExp(source as string, flags as string),
};

const LINK: Row<URL> = {
  is: (value) => tagOf(value) === 'URL' && typeof (value as URL).href === 'string',
  parts: ({ href }) => [href],
  make: ([href]) => new URL(href as string),
};

const BOXED: Row = {
  is: types?.isBoxedPrimitive ?? ((value) => /^(String|Number|Boolean|BigInt|Symbol)$/.test(tagOf(value))),
  parts: (boxed) => (typeof boxed.valueOf() === 'symbol' ? new Unsendable(boxed, 'a symbol') : [boxed.valueOf()]),
  make: ([value]) => Object(value),
};

const MAP: Row<Map<unknown, unknown>> = {
  is: builtIn('Map'),
  parts: () => [],
  make: () => new Map(),
  contents(map) {
    const contents: unknown[] = [];
    Map.prototype.forEach.call(map, (value, key) => contents.push(key, value));
    return contents;
  },
  fill(map, contents) {
    for (let i = 0; i < contents.length; i += 2) map.set(contents[i], contents[i + 1]);
  },
  step(contents, index) {
    const key = contents[index - 1];
    return index % 2 === 0 ? '.keys()[…]' : `.get(${typeof key === 'object' && key ? '…' : show(key)})`;
  },
};

const SET: Row<Set<unknown>> = {
  is: builtIn('Set'),
  parts: () => [],
  make: () => new Set(),
  contents: (set) => [...Set.prototype.values.call(set)],
  fill(set, contents) {
    for (const value of contents) set.add(value);
  },
  step: (_, index) => `.values()[${index}]`,
};

/** An object takes the first row that it fits. One that fits none, and any array, crosses as its own enumerable properties. */
export const ROWS = [
  ...[PROXY, MOVED],
  ...[BYTES, COLLECTION, SHARED_OBJECT, FOREIGN, THREAD_BOUND],
  ...[VIEW, ARRAY_BUFFER, SHARED_BUFFER],
  ...[DATE, REGEXP, MAP, SET, BOXED, ERROR, LINK],
  HOST,
] as readonly Row[];

/** The row of the last object that had each prototype, or `null` for none. */
const rowsByPrototype = new WeakMap<object, Row | null>();

export function rowOf(value: object, route: Route): Row | undefined {
  if (isProxy(value)) return PROXY;
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype || Array.isArray(value)) return undefined;
  if (route.transfer?.has(value) && !ARRAY_BUFFER.is(value)) return HOST;
  const known = rowsByPrototype.get(prototype);
  if (known === null || known?.is(value)) return known ?? undefined;
  const row = ROWS.find(({ is }) => is(value));
  // Whether an object fits the last row depends on more than its prototype.
  if (row ? row !== HOST : !extendsWebClass(value)) rowsByPrototype.set(prototype, row ?? null);
  return row;
}
