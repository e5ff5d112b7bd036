// What `using` does, for code that a compiler has lowered to calls.

/** One `using` declaration. */
export interface Resource {
  readonly dispose: (() => unknown) | undefined;
  readonly async: boolean;
}

/** What has been thrown so far, if anything. */
type Failure = { error: unknown } | undefined;

export function declare<T>(stack: Resource[], value: T, async: boolean): T {
  if (value === null || value === undefined) {
    if (async) stack.push({ dispose: undefined, async });
    return value;
  }
  const methods = value as Record<symbol, unknown>;
  const method = (async ? methods[Symbol.asyncDispose] : undefined) ?? methods[Symbol.dispose];
  if (typeof method !== 'function') throw new TypeError('The value of a "using" declaration is not disposable');
  stack.push({ dispose: () => method.call(value), async });
  return value;
}

/** Disposes the newest first, and gives a promise from the first async one on. */
export function disposeAll(stack: Resource[], thrown: Failure): unknown {
  let failure = thrown;
  for (let resource = stack.pop(); resource; resource = stack.pop()) {
    try {
      const result = resource.dispose?.();
      if (!resource.async) continue;
      return Promise.resolve(result).then(
        () => disposeAll(stack, failure),
        (error) => disposeAll(stack, suppress(failure, error)),
      );
    } catch (error) {
      failure = suppress(failure, error);
    }
  }
  if (failure) throw failure.error;
  return undefined;
}

function suppress(earlier: Failure, error: unknown): Failure {
  if (!earlier) return { error };
  const both = { name: 'SuppressedError', error, suppressed: earlier.error };
  return { error: Object.assign(new Error('A disposal failed while another error was being thrown'), both) };
}
