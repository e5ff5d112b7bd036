// Checks on what users pass, and words for it in errors.

import { show } from '@heddle/common/show';

export const OPTIONS = ['compare', 'disposeKey', 'disposeValue'] as const;

/** Identity as a Map sees it: NaN is itself, and 0 is -0. */
export function isIdentical(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${show(value)}`);
}

export function assertType(value: unknown, type: 'boolean' | 'function' | 'number', name: string): void {
  if (typeof value !== type) throw wrongType(name, `a ${type}`, value);
}

export function assertFunction(value: unknown, name = 'The callback'): void {
  assertType(value, 'function', name);
}

/** Refuses unknown names too: a misspelt bound would otherwise let `deleteRange` delete everything. */
export function assertOptions(options: unknown, what: string, known: readonly string[]): void {
  const shape = `{ ${known.join(', ')} }`;
  if (!isObject(options) || options instanceof Date || Symbol.iterator in options)
    throw wrongType(`The ${what}`, shape, options);
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) throw new TypeError(`Unknown name '${name}' in the ${what} ${shape}`);
  }
}

/** Reads pairs as the Map constructor does. */
export function forEachPair<K, V>(pairs: Iterable<readonly [K, V]>, visit: (key: K, value: V) => void): void {
  if (!pairs?.[Symbol.iterator]) throw wrongType('The entries', `an iterable of pairs${adviceOn(pairs)}`, pairs);
  for (const pair of pairs) {
    if (!isObject(pair) || !(0 in pair)) throw wrongType('An entry', 'a [key, value] pair', pair);
    visit(pair[0], pair[1]);
  }
}

/** What somebody who passed this in place of entries was after. */
function adviceOn(given: unknown): string {
  if (typeof given === 'function') return ' (options come second, as { compare })';
  if (!isObject(given)) return '';
  return OPTIONS.some((name) => name in given) ? ' (options come second)' : ' (see Object.entries)';
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
