import { warnOfUnknown } from '@heddle/common/options';
import { warnOnce } from '@heddle/common/warn';

/** The built-in class of a value, such as `Uint8Array`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1);
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  const kind = value === null ? 'null' : typeof value === 'object' ? tagOf(value) : typeof value;
  return new TypeError(`${name} must be ${expected}, not ${kind}`);
}

export function checkByte(name: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if ((value & 0xff) !== value) throw new RangeError(`${name} must be an integer from 0 to 255, not ${value}`);
  return value;
}

export function checkInteger(name: string, value: unknown): void {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!Number.isInteger(value)) throw new RangeError(`${name} must be an integer, not ${value}`);
}

export function checkCount(name: string, value: unknown, most: number): number {
  checkInteger(name, value);
  const count = value as number;
  if (count < 0 || count > most) throw new RangeError(`${name} must be from 0 to ${most}, not ${count}`);
  return count;
}

export function checkOptions(options: unknown, known: string[]): void {
  if (typeof options !== 'object' || options === null) throw wrongType('The options', 'an object', options);
  warnOfUnknown(options, known);
}

/** Warns that an optional argument is of no use to the call, unless it is absent. The call goes on without it. */
export function ignore(name: string, expected: string, value: unknown): undefined {
  if (value === undefined || value === null) return;
  warnOnce('HEDDLE_IGNORED_ARGUMENT', `Bytes ignores ${name}, which must be ${expected}`);
}

/**
 * Whether a static method is serving as a callback, so that its other arguments are not meant for it. `map` passes an
 * index and the list. `Array.from` and an iterator's `map` pass only the index, but no `this`.
 */
export function isCallback(self: unknown, second: unknown, third: unknown): boolean {
  if (third === undefined) return self === undefined && typeof second === 'number';
  return Object(third) === third && typeof second !== 'function';
}

/** An index as arrays read it: truncated, NaN as 0, a negative one counted from the end. It may be out of range. */
export function resolveIndex(index: number, length: number): number {
  if (typeof index !== 'number') throw wrongType('An index', 'a number', index);
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? whole + length : whole;
}

/** The same, held between 0 and `length`. */
export function clampIndex(index: number, length: number): number {
  return index === 0 ? 0 : Math.min(Math.max(resolveIndex(index, length), 0), length);
}
