// Deep equality, in `node:assert` and in test runners, sees only a value's own enumerable properties. A node's links
// will not do for those: they would drag its parent and siblings into the comparison, and a long row of siblings would
// overflow the stack. An own getter would, but defining one costs more than all the rest of a node. So a node with
// children holds a proxy, which is cheap to make and reads as `{ nodes: [...children] }`.

import type { TreeNode } from './node.ts';

const handler: ProxyHandler<{ nodes: TreeNode<unknown> }> = {
  get: (target, key) => (key === 'nodes' ? [...target.nodes.children()] : Reflect.get(target, key)),
};

export function childrenView<T>(parent: TreeNode<T>): object {
  return new Proxy({ nodes: parent }, handler);
}
