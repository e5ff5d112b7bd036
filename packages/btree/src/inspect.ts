// What `util.inspect` shows.

import { INSPECT, type InspectArguments, printerOf } from '@heddle/common/inspect';

/** The trees that are being shown. Node's own check for cycles does not reach across calls to `inspect`. */
const showing = new Set<object>();

/** Has Node lay out a Map of the entries that it would show, and corrects the name and the counts. */
export function inspectTree(tree: Map<unknown, unknown>, context: InspectArguments): string {
  const [depth = null, options] = context;
  if (showing.has(tree)) return '[Circular]';
  const limit = options?.maxArrayLength ?? tree.size;
  const sample = new Map<unknown, unknown>();
  for (const [key, value] of tree) {
    // A comparator can tell apart what a Map takes for one key: 0 and -0.
    const standIn = { [INSPECT]: () => key };
    if (sample.set(sample.has(key) ? standIn : key, value).size > limit) break;
  }

  showing.add(tree);
  try {
    return printerOf(context)(sample, { ...options, depth })
      .replace(/Map(\(\d+\))?/, (_, size) => tree.constructor.name + (size ? `(${tree.size})` : ''))
      .replace(/1 more item(?=\s*}$)/, (one) => (tree.size > sample.size ? `${tree.size - limit} more items` : one));
  } finally {
    showing.delete(tree);
  }
}
