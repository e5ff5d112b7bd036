import { warnOfUnknown } from '@heddle/common/options';
import { show } from '@heddle/common/show';
import { warnOnce } from '@heddle/common/warn';
import { assertFunction, isIterable, isRecord, wrongType } from './arguments.ts';
import { defaultLabel } from './draw.ts';
import type { Linked } from './links.ts';
import type { RowAccessors } from './types.ts';

interface Item<N> {
  id: unknown;
  parentId: unknown;
  node: N;
  children: Item<N>[] | undefined;
}

/** An error shows this many of a cycle's ids. */
const CYCLE_IDS = 10;

export function fromRows<T, N extends Linked<N>>(rows: Iterable<T>, read: RowAccessors<T>, create: (row: T) => N): N[] {
  if (!isIterable(rows)) throw wrongType('The rows', 'iterable', rows);
  assertFunction(read?.id, 'id');
  assertFunction(read.parentId, 'parentId');
  warnOfUnknown(read, ['id', 'parentId', 'orphans']);
  const { orphans = 'throw' } = read;
  if (orphans !== 'throw' && orphans !== 'roots') {
    warnOnce(
      'HEDDLE_IGNORED_ARGUMENT',
      `fromRows ignores orphans, which must be 'throw' or 'roots', not ${show(orphans)}`,
    );
  }

  const items = new Map<unknown, Item<N>>();
  for (const row of rows) {
    const id = read.id(row);
    if (isAbsent(id)) throw new TypeError(`The row at index ${items.size} has no id: id(row) returned ${id}`);
    if (items.has(id)) throw new RangeError(`The row at index ${items.size} repeats the id ${nameOf(id)}`);
    items.set(id, { id, parentId: read.parentId(row), node: create(row), children: undefined });
  }

  const reached: Item<N>[] = [];
  for (const item of items.values()) {
    const parent = items.get(item.parentId);
    if (parent) {
      parent.children ??= [];
      parent.children.push(item);
    } else if (isAbsent(item.parentId) || orphans === 'roots') reached.push(item);
    else throw missingParent(item, items.keys());
  }

  // From the roots down, each node is still childless when it is appended, and so needs no check for a cycle.
  const roots = reached.map((item) => item.node);
  for (const parent of reached) {
    for (const child of parent.children ?? []) {
      parent.node.append(child.node);
      reached.push(child);
    }
  }
  if (reached.length < items.size) throw cycleAmong(items);
  return roots;
}

function missingParent({ id, parentId }: Item<unknown>, ids: Iterable<unknown>): RangeError {
  const text = textOf(parentId);
  const alike = [...ids].find((other) => textOf(other) === text);
  const advice =
    alike === undefined
      ? "A root's parentId is null or undefined. To make a root of every such row, pass orphans: 'roots'"
      : `A row has the id ${nameOf(alike)}, but ids match as a Map's keys do: by type, and objects by identity. ` +
        'Have id and parentId both return strings';
  return new RangeError(`The parent ${nameOf(parentId)} of row ${nameOf(id)} is missing. ${advice}`);
}

/** A row that no root reaches is in a cycle or under one, so its parents lead there. */
function cycleAmong<N extends Linked<N>>(items: Map<unknown, Item<N>>): RangeError {
  let item = [...items.values()].find(({ node, parentId }) => node.isRoot && items.has(parentId))!;
  const trail = new Set<Item<N>>();
  for (; !trail.has(item); item = items.get(item.parentId)!) trail.add(item);

  const cycle = [...trail].slice([...trail].indexOf(item));
  const ids = cycle.slice(0, CYCLE_IDS).map(({ id }) => nameOf(id));
  if (cycle.length > CYCLE_IDS) ids.push('…');
  return new RangeError(`The rows form a cycle, from child to parent: ${[...ids, ids[0]].join(' -> ')}`);
}

/** An id as text, whatever its type. Bytes are given as numbers, since not all of them are text. */
function textOf(id: unknown): string {
  return isRecord(id) && isIterable(id) ? [...(id as Iterable<unknown>)].map(defaultLabel).join() : defaultLabel(id);
}

/** Names an id so that it can be told from the others: an object by its class and its text. */
function nameOf(id: unknown): string {
  return typeof id === 'object' ? `${id!.constructor?.name ?? 'Object'}(${show(textOf(id))})` : show(id);
}

function isAbsent(id: unknown): boolean {
  return id === undefined || id === null;
}
