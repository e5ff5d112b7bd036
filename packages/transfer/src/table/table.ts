// What crosses, and as what. Every route reads this one table: data, results, tasks, errors, queues and `Once`.
import { LOCAL } from '@heddle/common/origin';
import { show } from '@heddle/native/internal';
import { isMoved } from '../move.ts';
import { registrationOf, registry } from '../registry.ts';
import { BOXED, DATE, HEADERS, LINK, MAP, REGEXP, SEARCH_PARAMS, SET } from './built-ins.ts';
import { ERROR } from './errors.ts';
import { BYTES, COLLECTION, SHARED_OBJECT } from './heddle.ts';
import { extendsWebClass, HOST } from './host.ts';
import { BASES, ENCODED, INSTANCE } from './instances.ts';
import { ARRAY_BUFFER, SHARED_BUFFER, VIEW } from './memory.ts';
import { type Route, type Row, types, Unsendable } from './row.ts';
import { SIGNAL } from './signal.ts';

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

/** An instance of a registered class whose state lies in a base class that it cannot be rebuilt from. */
const NEEDS_ENCODE = refused(
  () => false,
  (value) =>
    new Unsendable(value, show(value), 'whose base class keeps its state hidden. Register it with encode and decode.'),
);

/** An object takes the first row that it fits. One that fits none, and any array, crosses as its own enumerable properties. */
export const ROWS = [
  ...[PROXY, MOVED],
  ...[BYTES, COLLECTION, SHARED_OBJECT, FOREIGN, THREAD_BOUND],
  ...[VIEW, ARRAY_BUFFER, SHARED_BUFFER],
  ...[DATE, REGEXP, MAP, SET, BOXED, ERROR, LINK, SEARCH_PARAMS, HEADERS, SIGNAL],
  HOST,
  // Only a registration leads to these, and it comes before all others.
  ...[INSTANCE, ENCODED, NEEDS_ENCODE],
] as readonly Row[];

/** The row of the last object that had each prototype, or `null` for none. */
const rowsByPrototype = new WeakMap<object, Row | null>();

export function rowOf(value: object, route: Route): Row | undefined {
  if (isProxy(value)) return PROXY;
  const registration = registry.isEmpty ? undefined : registrationOf(value);
  if (registration?.encode) return ENCODED as Row;
  const row = unregisteredRowOf(value, route);
  if (!registration) return row;
  return !row || BASES.includes(row) ? INSTANCE : NEEDS_ENCODE;
}

function unregisteredRowOf(value: object, route: Route): Row | undefined {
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
