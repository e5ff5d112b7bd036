// How a class is printed. The caller lends its own printer, so nothing is imported from Node.

/** The key of the method that `util.inspect`, `console.log`, chai and vitest call. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

export type Inspect = (value: unknown, options: InspectOptions) => string;

export interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
  inspect?: Inspect;
}

export type InspectArguments = [depth?: number | null, options?: InspectOptions, inspect?: Inspect];

/** Node passes its printer as the third argument. The printer of chai and vitest puts itself among the options. */
export const printerOf = ([, options, inspect]: InspectArguments): Inspect => inspect ?? options?.inspect ?? String;
