// Compilers leave calls to their helpers in a function's text, and the helpers behind in its file. These stand in.

/** One `using` declaration. */
interface Resource {
  readonly dispose: (() => unknown) | undefined;
  readonly async: boolean;
}

/** What has been thrown so far, if anything. */
type Failure = { error: unknown } | undefined;

function declare<T>(stack: Resource[], value: T, async: boolean): T {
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
function disposeAll(stack: Resource[], thrown: Failure): unknown {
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

interface TypeScriptScope {
  stack: Resource[];
  error: unknown;
  hasError: boolean;
}

/** Takes any counting that a coverage tool does, and keeps none. */
const counters: unknown = new Proxy(() => {}, {
  get: (_, key) => (key === Symbol.toPrimitive ? () => 0 : counters),
  set: () => true,
  apply: () => counters,
});

const asNamespace = (module: { __esModule?: boolean }): object =>
  module?.__esModule ? module : { ...module, default: module };

/** The variables to put around `source`. */
export function helpersFor(
  source: string,
  meta: object,
  load: (specifier: string) => Promise<unknown>,
): Record<string, unknown> {
  const helpers: Record<string, unknown> = {
    __heddle_meta: meta,
    // esbuild, and so tsx and vitest
    __name: (target: object, value: string) => Object.defineProperty(target, 'name', { value, configurable: true }),
    __publicField: (target: object, key: PropertyKey, value: unknown) => Object.assign(target, { [key]: value }),
    __using: declare,
    __callDispose: (stack: Resource[], error: unknown, threw: boolean) =>
      disposeAll(stack, threw ? { error } : undefined),
    __toESM: asNamespace,
    import_meta: meta,
    // TypeScript
    __addDisposableResource: (scope: TypeScriptScope, value: unknown, async: boolean) =>
      declare(scope.stack, value, async),
    __disposeResources: ({ stack, error, hasError }: TypeScriptScope) =>
      disposeAll(stack, hasError ? { error } : undefined),
    __importStar: asNamespace,
    // Vite
    __vite_ssr_dynamic_import__: load,
    __vite_ssr_import_meta__: meta,
  };
  for (const [name] of source.matchAll(/\bcov_\w+(?=\(\))/g)) helpers[name] = counters;
  return helpers;
}
