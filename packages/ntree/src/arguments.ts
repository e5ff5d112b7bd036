// Checks on what users pass, and words for it in errors.

import { show } from '@heddle/common/show';
import type { FilterOptions, WalkOptions } from './types.ts';

/** Walk options, checked and complete. */
export interface Plan {
  order: NonNullable<WalkOptions['order']>;
  only: WalkOptions['only'];
  maxDepth: number;
}

const EVERY_NODE: Plan = { order: 'pre', only: undefined, maxDepth: Infinity };

export function planOf(options: WalkOptions | undefined, known = ['order', 'only', 'maxDepth']): Plan {
  if (options === undefined) return EVERY_NODE;
  assertOptions(options, known);

  const { order = EVERY_NODE.order, only, maxDepth = EVERY_NODE.maxDepth } = options;
  if (!['pre', 'in', 'post', 'level'].includes(order))
    throw wrongType('order', "'pre', 'in', 'post' or 'level'", order);
  if (![undefined, 'leaves', 'branches'].includes(only)) throw wrongType('only', "'leaves' or 'branches'", only);
  assertInteger(maxDepth, 'maxDepth');
  if (maxDepth < 1) throw new RangeError(`maxDepth must be 1 or more, not ${maxDepth}. Leave it out for no limit`);
  return { order, only, maxDepth };
}

export function assertOptions(options: object, known: string[]): void {
  if (!isRecord(options)) throw wrongType('The options', `an object { ${known.join(', ')} }`, options);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new TypeError(`Unknown option '${unknown}': use ${known.join(', ')}`);
}

export function filterOf(options: FilterOptions | undefined): Plan['only'] {
  return planOf(options, ['only']).only;
}

/** The infinities pass: they stand for a position, or a depth, beyond any other. */
export function assertInteger(value: number, name: string): void {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (Math.trunc(value) !== value) throw new RangeError(`${name} must be an integer, not ${value}`);
}

export function assertFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
}

export function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isIterable(value: unknown): boolean {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function';
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${show(value)}`);
}
