// Argument checks, so that every package refuses in the same words.

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  const name = value.constructor?.name;
  return name && name !== 'Object' ? `an instance of ${name}` : 'an object';
}

export const wrongType = (name: string, wanted: string, value: unknown): TypeError =>
  new TypeError(`${name} must be ${wanted}, not ${show(value)}`);

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
}

export function checkOptions(options: unknown): void {
  if (options !== undefined && (typeof options !== 'object' || options === null)) {
    throw wrongType('options', 'an object', options);
  }
}

export function checkNumber(name: string, value: unknown, min = -Infinity): void {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (value >= min) return;
  throw new RangeError(`${name} must be ${min === -Infinity ? 'a number' : `${min} or more`}, not ${value}`);
}

export function checkInteger(name: string, value: unknown, min: number, max: number): void {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (value >= min && value <= max && Math.floor(value) === value) return;
  const range = max === Infinity ? `${min} or more` : `from ${min} to ${max}`;
  throw new RangeError(`${name} must be an integer, ${range}, not ${value}`);
}

export function checkName(name: unknown): void {
  if (name !== undefined && typeof name !== 'string') throw wrongType('name', 'a string', name);
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';

/** For a blocking call, whose callback must be done when it returns. */
export function refusePromise(result: unknown, asyncForm: string): void {
  if (!isThenable(result)) return;
  throw new TypeError(`The function returned a promise, which a blocking call cannot wait for. Use ${asyncForm}().`);
}

export const isSharedBuffer = (value: unknown): value is SharedArrayBuffer =>
  Object.prototype.toString.call(value) === '[object SharedArrayBuffer]';
