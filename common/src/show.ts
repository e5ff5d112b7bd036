/** Long strings, such as paths, often differ only near an end. So this many characters are shown at each end. */
const ENDS = 200;

/** A short name for any value in an error message. It tells `1` from `'1'` and from `1n`. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 2 * ENDS ? `${value.slice(0, ENDS)}…${value.slice(-ENDS)}` : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (Array.isArray(value)) return 'an array';
  const name = value.constructor?.name;
  return name && name !== 'Object' ? `an instance of ${name}` : 'an object';
}
