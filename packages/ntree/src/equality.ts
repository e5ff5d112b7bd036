// Deep equality, in `node:assert` and in test runners, sees only a value's own enumerable properties. A node's links
// will not do for those: they would drag its parent and siblings into the comparison, and a long row of siblings would
// overflow the stack. An own getter would, but defining one costs more than all the rest of a node. So a node with
// children holds a proxy of itself, which is one small object, and through which that property reads as the children.

import { uncloneable } from '@heddle/common/copies';

interface Parent {
  children(): Iterable<unknown>;
}

const CHILDREN = '[[Children]]';

/** What a leaf holds instead. Every tree has a leaf, so this is also what stops a deep copy, which would have no links. */
export const NO_CHILDREN: object = uncloneable('TreeNode', 'Use node.copy(), which takes a function to copy the data');

// A proxy may not differ from a frozen target.
const handler: ProxyHandler<Parent> = {
  get(node, key) {
    if (key !== CHILDREN) return Reflect.get(node, key);
    if (Object.isFrozen(node)) throw new TypeError('The children of a frozen node cannot be compared: use toJSON()');
    return [...node.children()];
  },
  getOwnPropertyDescriptor(node, key) {
    const descriptor = Reflect.getOwnPropertyDescriptor(node, key);
    return key === CHILDREN && descriptor!.writable ? { ...descriptor, value: [...node.children()] } : descriptor;
  },
};

export function childrenView(parent: Parent): object {
  return new Proxy(parent, handler);
}
