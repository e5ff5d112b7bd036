// Argument checks, so that every package refuses in the same words.
import { type Synonyms, warnOfUnknown } from '@heddle/common/options';
import { show } from '@heddle/common/show';

export const wrongType = (name: string, wanted: string, value: unknown): TypeError =>
  new TypeError(`${name} must be ${wanted}, not ${show(value)}`);

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';

export const isSharedBuffer = (value: unknown): value is SharedArrayBuffer =>
  Object.prototype.toString.call(value) === '[object SharedArrayBuffer]';

interface AnyWaitOptions {
  timeout?: number | undefined;
  signal?: AbortSignal | undefined;
  recover?: unknown;
}

const BLOCKING = ['timeout'];
const ASYNC = ['timeout', 'signal'];

export const check = {
  function(name: string, value: unknown): void {
    if (typeof value !== 'function') throw wrongType(name, 'a function', value);
  },

  number(name: string, value: unknown, min = -Infinity): void {
    if (typeof value !== 'number') throw wrongType(name, 'a number', value);
    if (value >= min) return;
    throw new RangeError(`${name} must be ${min === -Infinity ? 'a number' : `${min} or more`}, not ${value}`);
  },

  integer(name: string, value: unknown, min: number, max: number): void {
    if (typeof value !== 'number') throw wrongType(name, 'a number', value);
    if (value >= min && value <= max && Math.floor(value) === value) return;
    const range = max === Infinity ? `${min} or more` : `from ${min} to ${max}`;
    throw new RangeError(`${name} must be an integer, ${range}, not ${value}`);
  },

  name(name: unknown): void {
    if (name !== undefined && typeof name !== 'string') throw wrongType('name', 'a string', name);
  },

  /** Checks an options object, which may be absent. An option that is not `known` gets a warning. */
  options(options: unknown, known: readonly string[], synonyms?: Synonyms): void {
    if (options === undefined) return;
    if (typeof options !== 'object' || options === null) throw wrongType('options', 'an object', options);
    warnOfUnknown(options, known, synonyms);
  },

  /** Refuses bad options before anything happens, whether or not the call would wait. */
  wait(
    options: AnyWaitOptions | undefined,
    blocking: boolean,
    known: readonly string[] = blocking ? BLOCKING : ASYNC,
    synonyms?: Synonyms,
  ): void {
    if (options === undefined) return;
    if (blocking && options?.signal !== undefined) {
      throw new TypeError('A blocked thread cannot hear a signal. Use the Async form, or a timeout.');
    }
    check.options(options, known, synonyms);
    const { timeout, signal, recover } = options;
    if (timeout !== undefined) check.number('timeout', timeout, 0);
    if (recover !== undefined) check.function('recover', recover);
    if (signal === undefined) return;
    if (typeof signal?.addEventListener !== 'function') throw wrongType('signal', 'an AbortSignal', signal);
    if (signal.aborted) throw signal.reason;
  },

  /** For a blocking call, whose callback must be done when it returns. */
  notPromise(result: unknown, asyncForm: string): void {
    if (!isThenable(result)) return;
    throw new TypeError(`The function returned a promise, which a blocking call cannot wait for. Use ${asyncForm}().`);
  },
};
