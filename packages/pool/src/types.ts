import type { RunOptions } from './options.ts';

/** What a pool runs: a self-contained function, or a module (URL, or absolute path) that exports functions. */
export type PoolEntry<Task, Result, Data> = ((task: Task, data: Data) => Result) | URL | string;

/** A module's functions, each as a call that runs it in the pool. An export may be a promise of its function. */
export type PoolFunctions<Module> = {
  readonly [Name in keyof Module as Awaited<Module[Name]> extends (...args: never[]) => unknown
    ? Exclude<Name, 'then' | symbol>
    : never]: Awaited<Module[Name]> extends (...args: infer Arguments) => infer Result
    ? (
        ...args: undefined extends Arguments[0]
          ? [task?: Arguments[0], options?: Omit<RunOptions, 'name'>]
          : [task: Arguments[0], options?: Omit<RunOptions, 'name'>]
      ) => Promise<Awaited<Result>>
    : never;
};

/** What `stream` gives for a function that returns a `Result`: that generator's values, and its return value. */
export type PoolStream<Result> = Result extends
  | Iterator<infer Value, infer Returned, never>
  | AsyncIterator<infer Value, infer Returned, never>
  ? AsyncGenerator<Awaited<Value>, Awaited<Returned>, undefined>
  : Result extends AsyncIterable<infer Value>
    ? AsyncGenerator<Value, unknown, undefined>
    : AsyncGenerator<unknown, unknown, undefined>;
