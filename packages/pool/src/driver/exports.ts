import { isThenable, show } from '@heddle/native/internal';
import type { Driven, EntryFunction } from '@heddle/thread/internal';

const isCallable = (value: unknown): boolean => typeof value === 'function' || isThenable(value);

/** The function that a task names. If the export is a promise, the task waits for it. */
export function exportNamed({ exports }: Driven, name: string): EntryFunction {
  const found = Object.hasOwn(exports, name) ? exports[name] : undefined;
  if (typeof found === 'function') return found as EntryFunction;
  if (isThenable(found)) {
    return async (...args) => {
      const entry = await found;
      if (typeof entry === 'function') return entry(...args);
      throw new TypeError(
        `The export ${show(name)} of the pool's entry is a promise of ${show(entry)}, not of a function.`,
      );
    };
  }
  const names = Object.keys(exports).filter((key) => isCallable(exports[key]) && key !== 'module.exports');
  throw new TypeError(
    `The pool's entry exports no function named ${show(name)}. It has: ${names.join(', ') || 'none'}.`,
  );
}
