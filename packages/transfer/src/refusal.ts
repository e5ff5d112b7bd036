// The path to a part of a value. It is looked for only when there is something to say, so sending keeps no record.
import { hasGetter, NESTED_GETTERS } from './suspects.ts';
import { ENCODED } from './table/instances.ts';
import { propertyStep, type Unsendable } from './table/row.ts';
import { rowOf } from './table/table.ts';

/** A search looks into no more objects that compute their contents than this, since those may have no end. */
const MOST_COMPUTING = 100_000;

/** `data.opts.onDone is a function, which cannot cross threads. Send…` */
export function refusal(
  root: unknown,
  name: string,
  { culprit, what, problem }: Unsendable,
  cause?: unknown,
): TypeError {
  return new TypeError(
    `${name}${pathTo(root, culprit, MOST_COMPUTING)} is ${what}, ${problem}`,
    cause ? { cause } : undefined,
  );
}

/** With a `budget` of 0, it runs no getter and no `encode`. */
export function pathTo(root: unknown, culprit: unknown, budget: number): string {
  // A getter may make a new function each time, and any function is as much at fault as another.
  const isCulprit = (value: unknown): boolean =>
    value === culprit || (typeof culprit !== 'object' && typeof value === typeof culprit);
  const paths = new Map<unknown, string>([[root, '']]);
  let left = budget;
  for (const [value, path] of paths) {
    if (isCulprit(value)) return path.length > 400 ? `${path.slice(0, 200)}…${path.slice(-200)}` : path;
    if (typeof value !== 'object' || value === null) continue;
    const children = computes(value) && left-- <= 0 ? plainFieldsOf(value) : childrenOf(value);
    for (const [child, step] of children) {
      if ((typeof child === 'object' || isCulprit(child)) && !paths.has(child)) paths.set(child, path + step());
    }
  }
  return '…';
}

/** The first steps of a path that leads through many getters, one inside another. */
export function pathIntoGetters(root: unknown): string {
  const seen = new Set<unknown>();
  const stack = [{ value: root, path: '', getters: 0 }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { value, path } = next;
    if (typeof value !== 'object' || value === null || seen.has(value)) continue;
    seen.add(value);
    const getters = next.getters + Number(computes(value));
    if (getters > NESTED_GETTERS) return path.slice(0, 200);
    for (const [child, step] of childrenOf(value).reverse())
      stack.push({ value: child, path: path.length < 200 ? path + step() : path, getters });
  }
  return '';
}

type Child = [child: unknown, step: () => string];

function computes(value: object): boolean {
  const row = rowOf(value, { hasPort: false });
  return row === ENCODED || ((!row || row.contents !== undefined) && hasGetter(value));
}

const plainFieldsOf = (value: object): Child[] =>
  Object.keys(value).map((key) => [Object.getOwnPropertyDescriptor(value, key)!.value, () => propertyStep(key)]);

function childrenOf(value: object): Child[] {
  const row = rowOf(value, { hasPort: false });
  if (!row) return Object.entries(value).map(([key, child]) => [child, () => propertyStep(key)]);
  const contents = row.contents?.(value);
  return Array.isArray(contents) ? contents.map((child, i) => [child, () => row.step!(contents, i, value)]) : [];
}
