// What `util.inspect` shows. Node passes its own `inspect` in, so nothing is imported from it.

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

interface InspectOptions {
  depth?: number | null;
  maxArrayLength?: number | null;
}

export type InspectArguments = [
  depth: number | null,
  options: InspectOptions,
  inspect: (value: unknown, options: InspectOptions) => string,
];

/** The trees that are being shown. Node's own check for cycles does not reach across calls to `inspect`. */
const showing = new Set<object>();

/** Has Node lay out a Map of the entries that it would show, and corrects the name and the counts. */
export function inspectTree(tree: Map<unknown, unknown>, [depth, options, inspect]: InspectArguments): string {
  if (showing.has(tree)) return '[Circular]';
  const limit = options.maxArrayLength ?? tree.size;
  const sample = new Map<unknown, unknown>();
  for (const [key, value] of tree) {
    // A tree can hold what a Map takes for one key: a Date that was changed and inserted again.
    const standIn = { [INSPECT]: () => key };
    if (sample.set(sample.has(key) ? standIn : key, value).size > limit) break;
  }

  showing.add(tree);
  try {
    return inspect(sample, { ...options, depth })
      .replace(/Map(\(\d+\))?/, (_, size) => tree.constructor.name + (size ? `(${tree.size})` : ''))
      .replace(/1 more item(?=\s*}$)/, (one) => (tree.size > sample.size ? `${tree.size - limit} more items` : one));
  } finally {
    showing.delete(tree);
  }
}
