import { staysRaw } from '@heddle/common/copies';
import { crossesByCopy } from '@heddle/common/crossing';
import { INSPECT, type InspectArguments } from '@heddle/common/inspect';
import { show } from '@heddle/common/show';
import { assertFunction, assertInteger, filterOf, planOf } from './arguments.ts';
import { defaultLabel, draw } from './draw.ts';
import { childrenView, NO_CHILDREN } from './equality.ts';
import { inspectNode } from './inspect.ts';
import { UNLINKS } from './links.ts';
import { fromJSON, fromNested, toJSON } from './nested.ts';
import { NUMBERING, Numbering } from './numbering.ts';
import { fromRows } from './rows.ts';
import type { FilterOptions, NestedAccessors, RowAccessors, TreeJSON, TreeJSONInput, WalkOptions } from './types.ts';
import { childrenOf, findData, handDown, walkFrom } from './walk.ts';

/** Marks a node of any copy of this package, as one that only `crossesByCopy` can send. */
const LOCAL: unique symbol = Symbol.for('heddle.local');

/**
 * A node with any number of ordered children, and the subtree under it: GLib's GNode.
 *
 * Nothing recurses, so only memory limits depth. A member is O(1) unless it says otherwise; n is the size of the
 * subtree. A change that is refused changes nothing. A node crosses threads as a copy of its subtree.
 */
export class TreeNode<T> {
  // A large tree's time goes to the garbage collector and to cache misses, so a node is kept small. What an append
  // writes comes first, and then what a walk reads. Private methods are static, as the others cost each node a field.
  #last: TreeNode<T> | null = null;
  #childCount = 0;
  /** @internal What deep equality compares besides `data`: see equality.ts. */
  '[[Children]]': object = NO_CHILDREN;
  #first: TreeNode<T> | null = null;
  #next: TreeNode<T> | null = null;
  #previous: TreeNode<T> | null = null;
  #unlinks = 0;
  /** The user's value. */
  data: T;
  #parent: TreeNode<T> | null = null;
  #numbering: Numbering<TreeNode<T>> | null = null;

  /** Makes a root with no children. */
  constructor(data: T) {
    this.data = data;
  }

  /** Builds the tree that `toJSON` describes. An error gives the path to a malformed node or a cycle. O(n). */
  static fromJSON<T>(json: TreeJSONInput<T>): TreeNode<T> {
    return fromJSON(json, (data) => new TreeNode(data));
  }

  /**
   * Builds a tree from data of any nested shape. Each item is its node's data. An error gives the path to a cycle, or to
   * children that are not iterable. O(n).
   */
  static fromNested<T>(root: T, accessors: NestedAccessors<T>): TreeNode<T> {
    return fromNested(root, accessors, (item) => new TreeNode(item));
  }

  /**
   * Builds trees from rows that name their parents, in any order, and returns the roots. Each row is a node's data;
   * roots and siblings keep the rows' order. A repeated id or a cycle is a `RangeError`, and by default so is a missing
   * parent. O(n).
   */
  static fromRows<T>(rows: Iterable<T>, accessors: RowAccessors<T>): TreeNode<T>[] {
    return fromRows(rows, accessors, (row) => new TreeNode(row));
  }

  static {
    staysRaw(TreeNode);
    crossesByCopy<TreeNode<unknown>>(TreeNode, 'TreeNode', {
      contents: (node) => [node.data, ...node.children()],
      step: (_, index) => (index === 0 ? '.data' : `.childAt(${index - 1})`),
      create: () => new TreeNode(undefined),
      fill(node, [data, ...children]) {
        node.data = data;
        for (const child of children) TreeNode.#link(node, child as TreeNode<unknown>, null);
      },
    });
  }

  /** The parent, or `null` for a root. */
  get parent(): TreeNode<T> | null {
    return this.#parent;
  }

  /** The first child, or `null` for a leaf. */
  get firstChild(): TreeNode<T> | null {
    return this.#first;
  }

  /** The last child, or `null` for a leaf. */
  get lastChild(): TreeNode<T> | null {
    return this.#last;
  }

  /** The sibling after this node, or `null`. */
  get nextSibling(): TreeNode<T> | null {
    return this.#next;
  }

  /** The sibling before this node, or `null`. */
  get previousSibling(): TreeNode<T> | null {
    return this.#previous;
  }

  /** The parent's first child, which may be this node. A root is its own. */
  get firstSibling(): TreeNode<T> {
    return this.#parent?.firstChild ?? this;
  }

  /** The parent's last child, which may be this node. A root is its own. */
  get lastSibling(): TreeNode<T> {
    return this.#parent?.lastChild ?? this;
  }

  /** The top of the tree, which may be this node. O(depth). */
  get root(): TreeNode<T> {
    let node: TreeNode<T> = this;
    while (node.#parent !== null) node = node.#parent;
    return node;
  }

  /** The number of nodes from the root down to this one: 1 for a root. O(depth). */
  get depth(): number {
    let depth = 1;
    for (let node = this.#parent; node !== null; node = node.#parent) depth++;
    return depth;
  }

  /** The number of levels in the subtree: 1 for a leaf. O(n). */
  get height(): number {
    let height = 1;
    handDown<TreeNode<T>, number>(this, 1, (_, level) => {
      height = Math.max(height, level + 1);
      return level + 1;
    });
    return height;
  }

  /** The number of children. */
  get childCount(): number {
    return this.#childCount;
  }

  /** The position among its siblings, or -1 for a root. Amortised O(1) while they are unchanged. */
  get index(): number {
    const parent = this.#parent;
    if (parent === null) return -1;
    if (this.#next === null) return parent.#childCount - 1;
    return parent[NUMBERING].indexOf(this, parent.#first!);
  }

  /** Whether the node has no children. */
  get isLeaf(): boolean {
    return this.#first === null;
  }

  /** Whether the node has no parent. */
  get isRoot(): boolean {
    return this.#parent === null;
  }

  /**
   * Makes `node` the last child, and returns it. As for every insertion, a node that has a parent, or whose subtree
   * holds this one, is a `RangeError`. The check for the latter costs as much as `node.isAncestorOf(this)`.
   */
  append<N extends TreeNode<T>>(node: N): N {
    return TreeNode.#adopt(this, node, null);
  }

  /** Makes `node` the first child, and returns it. */
  prepend<N extends TreeNode<T>>(node: N): N {
    return TreeNode.#adopt(this, node, this.#first);
  }

  /** Makes `node` the child at `position`, and returns it. A negative position appends, as does one past the end. */
  insert<N extends TreeNode<T>>(node: N, position: number): N {
    assertInteger(position, 'The position');
    return TreeNode.#adopt(this, node, this.childAt(position));
  }

  /** Puts `node` before the child `sibling`, or last if that is `null`, and returns it. */
  insertBefore<N extends TreeNode<T>>(node: N, sibling: TreeNode<T> | null): N {
    return TreeNode.#adopt(this, node, TreeNode.#ownChild(this, sibling));
  }

  /** Puts `node` after the child `sibling`, or first if that is `null`, and returns it. */
  insertAfter<N extends TreeNode<T>>(node: N, sibling: TreeNode<T> | null): N {
    const previous = TreeNode.#ownChild(this, sibling);
    return TreeNode.#adopt(this, node, previous === null ? this.#first : previous.#next);
  }

  /** `append` with a new node for `data`, which it returns. */
  appendData(data: T): TreeNode<T> {
    return this.append(new TreeNode(data));
  }

  /** `prepend` with a new node for `data`, which it returns. */
  prependData(data: T): TreeNode<T> {
    return this.prepend(new TreeNode(data));
  }

  /** `insert` with a new node for `data`, which it returns. */
  insertData(data: T, position: number): TreeNode<T> {
    return this.insert(new TreeNode(data), position);
  }

  /** `insertBefore` with a new node for `data`, which it returns. */
  insertDataBefore(data: T, sibling: TreeNode<T> | null): TreeNode<T> {
    return this.insertBefore(new TreeNode(data), sibling);
  }

  /** `insertAfter` with a new node for `data`, which it returns. */
  insertDataAfter(data: T, sibling: TreeNode<T> | null): TreeNode<T> {
    return this.insertAfter(new TreeNode(data), sibling);
  }

  /** Takes the node, with its subtree, from its parent if it has one, and returns it. */
  unlink(): this {
    const parent = this.#parent;
    if (parent === null) return this;
    if (parent.#childCount === 1) TreeNode.#becomeLeaf(parent);
    parent.#numbering?.forgetFrom(this);
    TreeNode.#join(parent, this.#previous, this.#next);
    parent.#childCount--;
    this.#parent = this.#previous = this.#next = null;
    this.#unlinks++;
    return this;
  }

  /** Unlinks the node and takes its subtree apart: each node of it is left on its own, with its data. O(n). */
  destroy(): void {
    let node: TreeNode<T> | null = this.unlink();
    while (node !== null) {
      while (node.#last !== null) node = node.#last;
      const parent: TreeNode<T> | null = node.#parent;
      node.unlink();
      node = parent;
    }
  }

  /** Reverses the order of the children. O(children). */
  reverseChildren(): void {
    TreeNode.#arrange(this, [...this.children()].reverse());
  }

  /** Sorts the child nodes, stably. If `compare` throws, their order stays as it was. O(children log children). */
  sortChildren(compare: (a: TreeNode<T>, b: TreeNode<T>) => number | bigint): void {
    assertFunction(compare, 'The comparator');
    const sorted = [...this.children()].sort((a, b) => {
      const sign = compare(a, b);
      if (typeof sign === 'number' && !Number.isNaN(sign)) return sign;
      if (typeof sign === 'bigint') return Number(sign);
      throw new TypeError(
        `The comparator returned ${show(sign)}. It gets two nodes and must return a negative number, 0 or a ` +
          'positive number, as (a, b) => a.data < b.data ? -1 : a.data > b.data ? 1 : 0 does',
      );
    });
    if (sorted.length !== this.#childCount || sorted.some((child) => child.#parent !== this)) {
      throw new TypeError('The comparator added or removed children while they were being sorted');
    }
    TreeNode.#arrange(this, sorted);
  }

  /** A new tree with the shape of this subtree and the same data. O(n). */
  copy(): TreeNode<T>;
  /** A new tree with the shape of this subtree, whose data `mapData` makes, in pre-order. O(n). */
  copy<U>(mapData: (data: T) => U): TreeNode<U>;
  copy(mapData: (data: T) => unknown = (data) => data): TreeNode<unknown> {
    assertFunction(mapData, 'mapData');
    const top = new TreeNode(mapData(this.data));
    handDown<TreeNode<T>, TreeNode<unknown>>(this, top, (node, parent) => parent.appendData(mapData(node.data)));
    return top;
  }

  /** The child at a position, or `null`, for a negative one too. Amortised O(1) while the children are unchanged. */
  childAt(index: number): TreeNode<T> | null {
    assertInteger(index, 'The index');
    if (index < 0 || index >= this.#childCount) return null;
    if (index === this.#childCount - 1) return this.#last;
    return this[NUMBERING].childAt(index, this.#first!);
  }

  /** The position of the first child whose data is identical to `data`, or -1. O(children). */
  childIndex(data: T): number {
    return this.findChild(data)?.index ?? -1;
  }

  /** The first child whose data is identical to `data`, or `null`. O(children). */
  findChild(data: T, options?: FilterOptions): TreeNode<T> | null {
    return findData(this.children(options), data);
  }

  /** The first node of the walk whose data is identical to `data`, or `null`. O(n). */
  find(data: T, options?: WalkOptions): TreeNode<T> | null {
    return findData(this.walk(options), data);
  }

  /** The first node of the walk for which `predicate(data, node)` is truthy, or `null`. O(n). */
  findWhere(predicate: (data: T, node: TreeNode<T>) => unknown, options?: WalkOptions): TreeNode<T> | null {
    assertFunction(predicate, 'The predicate');
    for (const node of this.walk(options)) if (predicate(node.data, node)) return node;
    return null;
  }

  /** Whether `node` is below this one. A node is not its own ancestor. O(the depth of `node`, or n if that is less). */
  isAncestorOf(node: TreeNode<T>): boolean {
    TreeNode.#assertNode(node, 'The descendant');
    return this.#first !== null && TreeNode.#isAbove(this, node);
  }

  /** The number of nodes in the walk, which starts with this one. O(n). */
  count(options?: WalkOptions): number {
    const walk = walkFrom<TreeNode<T>>(this, planOf(options));
    let count = 0;
    while (walk.step() !== null) count++;
    return count;
  }

  /**
   * Calls `visit` for each node of the walk until it returns `true`, and returns whether it did. In pre- and level
   * order, `'skip'` leaves out the node's children. The visited node may be unlinked, as in `walk`. O(n).
   */
  traverse(visit: (node: TreeNode<T>) => unknown, options?: WalkOptions): boolean {
    assertFunction(visit, 'The callback');
    const walk = walkFrom<TreeNode<T>>(this, planOf(options));
    for (let node = walk.step(); node !== null; node = walk.step()) {
      const answer = visit(node);
      if (answer === true) return true;
      if (answer === 'skip') walk.skip();
    }
    return false;
  }

  /**
   * This node and its descendants. The node just yielded may be unlinked: the walk goes on without what is left of its
   * subtree. Amortised O(1) a node.
   */
  walk(options?: WalkOptions): IterableIterator<TreeNode<T>> {
    return walkFrom<TreeNode<T>>(this, planOf(options));
  }

  /** The children, in order. The child just yielded may be unlinked. */
  children(options?: FilterOptions): IterableIterator<TreeNode<T>> {
    return childrenOf<TreeNode<T>>(this, filterOf(options));
  }

  /** The parent, its parent and so on up to the root. The node just yielded may be unlinked. */
  *ancestors(): IterableIterator<TreeNode<T>> {
    for (let next = this.#parent; next !== null; ) {
      const node = next;
      next = node.#parent;
      yield node;
    }
  }

  /** The subtree as `{ data, children }`. It has no limit on depth, though `JSON.stringify` has. O(n). */
  toJSON(): TreeJSON<T> {
    return toJSON<TreeNode<T>>(this);
  }

  /** The subtree as the `tree` command draws one. A drawing of more than 500 million characters is a `RangeError`. */
  toString(label: (data: T, node: TreeNode<T>) => string = defaultLabel): string {
    assertFunction(label, 'The label');
    return draw<TreeNode<T>>(this, label);
  }

  /** @internal */
  get [UNLINKS](): number {
    return this.#unlinks;
  }

  /** @internal */
  get [NUMBERING](): Numbering<TreeNode<T>> {
    this.#numbering ??= new Numbering();
    return this.#numbering;
  }

  /** @internal */
  get [LOCAL](): true {
    return true;
  }

  /** @internal */
  [INSPECT](...context: InspectArguments): string {
    return inspectNode<TreeNode<T>>(this, context);
  }

  /** Links `node` in before the child `next`, or last. */
  static #adopt<T, N extends TreeNode<T>>(parent: TreeNode<T>, node: N, next: TreeNode<T> | null): N {
    TreeNode.#assertNode(node, 'The new child', '. To make a node of it, use appendData or its kin');
    if (node === parent || node.isAncestorOf(parent)) {
      throw new RangeError('A node cannot be inserted into its own subtree: it would be its own ancestor, in a cycle');
    }
    if (node.#parent !== null) throw new RangeError('The node already has a parent: unlink() it first, or copy() it');
    return TreeNode.#link(parent, node, next);
  }

  static #link<T, N extends TreeNode<T>>(parent: TreeNode<T>, node: N, next: TreeNode<T> | null): N {
    if (parent.#childCount === 0) TreeNode.#becomeBranch(parent);
    if (next !== null) parent.#numbering?.forgetFrom(next);
    TreeNode.#join(parent, next === null ? parent.#last : next.#previous, node);
    TreeNode.#join(parent, node, next);
    parent.#childCount++;
    node.#parent = parent;
    return node;
  }

  /** Comes before any link changes, since a frozen leaf refuses. It would go on comparing as a leaf. */
  static #becomeBranch<T>(node: TreeNode<T>): void {
    try {
      node['[[Children]]'] = childrenView(node);
    } catch {
      if (node['[[Children]]'] !== NO_CHILDREN) return;
      throw new TypeError(
        'A node that was frozen as a leaf cannot take children: freeze its data instead, or copy() it',
      );
    }
  }

  static #becomeLeaf<T>(node: TreeNode<T>): void {
    try {
      node['[[Children]]'] = NO_CHILDREN;
    } catch {
      // A frozen node keeps its view, which serves for any number of children.
    }
  }

  /**
   * Climbs from `node`, but by no more steps than `top` has descendants, which it counts off in pre-order as it goes.
   * Otherwise a deep tree that is built from small subtrees would take quadratic time.
   */
  static #isAbove<T>(top: TreeNode<T>, node: TreeNode<T>): boolean {
    let below = top.#first!;
    for (let above = node.#parent; above !== null; above = above.#parent) {
      if (above === top) return true;
      if (below.#first !== null) below = below.#first;
      else {
        while (below !== top && below.#next === null) below = below.#parent!;
        if (below === top) return false;
        below = below.#next!;
      }
    }
    return false;
  }

  /** Makes two children neighbours. `null` stands for the end of the row on that side. */
  static #join<T>(parent: TreeNode<T>, left: TreeNode<T> | null, right: TreeNode<T> | null): void {
    if (left === null) parent.#first = right;
    else left.#next = right;
    if (right === null) parent.#last = left;
    else right.#previous = left;
  }

  static #arrange<T>(parent: TreeNode<T>, children: TreeNode<T>[]): void {
    if (parent.#first !== null) parent.#numbering?.forgetFrom(parent.#first);
    for (let i = 0; i <= children.length; i++) TreeNode.#join(parent, children[i - 1] ?? null, children[i] ?? null);
  }

  static #ownChild<T>(parent: TreeNode<T>, sibling: TreeNode<T> | null): TreeNode<T> | null {
    if (sibling === null) return null;
    TreeNode.#assertNode(sibling, 'The sibling, unless it is null,');
    if (sibling.#parent !== parent) throw new RangeError('The sibling is not a child of this node');
    return sibling;
  }

  static #assertNode(value: unknown, name: string, advice = ''): void {
    if (typeof value === 'object' && value !== null) {
      if (#parent in value) return;
      if (LOCAL in value && 'firstChild' in value) {
        throw new TypeError(
          `${name} is from another copy of @heddle/ntree, or a proxy. Convert the first with ` +
            'TreeNode.fromJSON(node.toJSON()), and unwrap the second',
        );
      }
    }
    throw new TypeError(`${name} must be a TreeNode, not ${show(value)}${advice}`);
  }
}
