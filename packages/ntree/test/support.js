import { TreeNode } from '../src/index.ts';

export const ORDERS = ['pre', 'in', 'post', 'level'];

/** The tree that text such as `A(B C(D))` describes. */
export function parse(text) {
  const holder = new TreeNode('');
  let parent = holder;
  for (const token of text.match(/\w+|[()]/g)) {
    if (token === '(') parent = parent.lastChild;
    else if (token === ')') parent = parent.parent;
    else parent.appendData(token);
  }
  return holder.firstChild.unlink();
}

export function format(node) {
  return node.isLeaf ? `${node.data}` : `${node.data}(${Array.from(node.children(), format).join(' ')})`;
}

export const sample = () => parse('A(B(C D E) F(G(H I J K)))');

export const dataOf = (nodes) => Array.from(nodes, (node) => node.data).join('');

export function chain(size) {
  const root = new TreeNode(0);
  for (let i = 1, node = root; i < size; i++) node = node.appendData(i);
  return root;
}

export function fan(size) {
  const root = new TreeNode(0);
  for (let i = 1; i < size; i++) root.appendData(i);
  return root;
}
