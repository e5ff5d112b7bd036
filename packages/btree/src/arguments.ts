// Checks on what users pass, and words for it in errors.

/** Identity as a Map sees it: NaN is itself, and 0 is -0. */
export function isIdentical(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** A short name for any value. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value.length > 40 ? `${value.slice(0, 40)}...` : value}"`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  return isObject(value) ? 'an object' : String(value);
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${describe(value)}`);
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
  if (!pairs?.[Symbol.iterator]) throw wrongType('The entries', 'an iterable of pairs (options come second)', pairs);
  for (const pair of pairs) {
    if (!isObject(pair) || !(0 in pair)) throw wrongType('An entry', 'a [key, value] pair', pair);
    visit(pair[0], pair[1]);
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
