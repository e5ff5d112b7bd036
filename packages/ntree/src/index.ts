export { TreeNode } from './node.ts';
export type { FilterOptions, RowAccessors, TreeJSON, TreeJSONInput, WalkOptions } from './types.ts';
