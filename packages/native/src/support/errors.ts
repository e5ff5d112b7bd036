import { isInstance } from '@heddle/common/brand';

/** What went wrong. Codes are stable; messages are for people. */
export type ErrorCode =
  | 'ERR_TIMEOUT'
  | 'ERR_NOT_OWNER'
  | 'ERR_DEADLOCK'
  | 'ERR_OWNER_DIED'
  | 'ERR_THREAD_DIED'
  | 'ERR_THREAD_AGAIN'
  | 'ERR_CLOSED'
  | 'ERR_QUEUE_FULL'
  | 'ERR_MAP_FULL'
  | 'ERR_CANNOT_BLOCK'
  | 'ERR_NOT_SHARED';

/** Every error of Heddle's but a wrong argument, which is a `TypeError` or a `RangeError`. */
export class HeddleError extends Error {
  /** The same for every code. */
  override readonly name = 'HeddleError';
  /** What went wrong. */
  readonly code: ErrorCode;

  /** For primitives of your own that fail in the same ways. */
  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }

  /** Also true for an error from another thread, or from another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isBranded =
      (value as Error | null | undefined)?.name === 'HeddleError' ||
      Object.prototype.isPrototypeOf.call(HeddleError.prototype, value as object);
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass, if that is what was asked
    return isInstance(this, HeddleError, value, isBranded);
  }
}
