export { BalancedTree } from './tree.ts';
export type { BalancedTreeOptions, Bounds, Entry, RangeOptions, TraversalOrder } from './types.ts';
