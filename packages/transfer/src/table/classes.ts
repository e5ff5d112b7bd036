// Finding, in the receiving thread, the class of one of Heddle's objects. `common/src/crossing.ts` is the other side.
import { type Crossing, ORIGIN, type Origin, registered } from '@heddle/common/origin';
import { type Embedded, type Script, scriptLoader, scriptOf } from '@heddle/common/scripts';
import { library, nativeScript, node } from '@heddle/native/internal';
import { embedded } from '#embedded';

export const transferScript: Embedded = embedded;

/** How a message names a class. */
export type ClassName = [kind: string, packageName: string, from: string | undefined];

export const originOf = (value: object): Origin | undefined => (value as { [ORIGIN]?: Origin })[ORIGIN];

/** The packages that this thread has loaded and that a script can require. */
const loadedPackages = (): Embedded[] => [
  nativeScript,
  transferScript,
  ...registered().map(({ prototype }) => originOf(prototype)!.embedded),
];

/** The scripts that a thread needs in order to load this package: none if it has files, or else its own and its dependencies'. */
export function scriptsFor(wanted: Embedded): Script[] {
  if (wanted.text() === undefined) return [];
  const scripts = new Map([[wanted.name, scriptOf(wanted)]]);
  for (const { text } of scripts.values()) {
    for (const other of loadedPackages()) {
      if (!scripts.has(other.name) && text.includes(`require("${other.name}`)) scripts.set(other.name, scriptOf(other));
    }
  }
  return [...scripts.values()];
}

/** Lets every thread of the process load these packages. */
export function publish(scripts: readonly Script[]): void {
  for (const script of scripts) library.publish(script.name, () => JSON.stringify(script));
}

const published = new WeakSet<Embedded>();

/** Names a class, and sees to it that every thread can get its code. */
export function nameOf({ kind, embedded }: Origin): ClassName {
  if (!published.has(embedded)) {
    publish(scriptsFor(embedded));
    published.add(embedded);
  }
  return [kind, embedded.name, embedded.from];
}

let standIns = 0;

/** How many objects have arrived as a class from a script, because this thread had no copy of its own. */
export const countStandIns = (): number => standIns;

/**
 * The sender's very copy of a class if this thread has loaded that, or else this thread's own. Failing both, the package
 * is loaded: from its files, so that a later import gives the same class, or from its script where it has no files.
 */
export function classNamed<Class>([kind, packageName, from]: ClassName): Class {
  let own: Crossing | undefined;
  for (const Class of registered()) {
    const origin = originOf(Class.prototype)!;
    if (origin.kind !== kind || origin.embedded.isScript) continue;
    if (origin.embedded.from === from) return Class as Class;
    own ??= Class;
  }
  return (own ?? fromFiles(packageName, from)?.[kind] ?? fromScript(packageName, kind)) as Class;
}

/** The files that a package failed to load from, as one in a bundle always does. */
const withoutFiles = new Set<string>();

function fromFiles(packageName: string, from: string | undefined): Record<string, Crossing> | undefined {
  const key = `${packageName} ${from}`;
  if (!node || !from || withoutFiles.has(key)) return undefined;
  try {
    const require = node.getBuiltinModule('node:module').createRequire(from);
    const entry = require.resolve(packageName);
    try {
      return require(entry);
    } catch {
      // Node cannot require an ES module that it is in the middle of importing.
      return require(entry.replace(/\.js$/, '.cjs'));
    }
  } catch {
    withoutFiles.add(key);
    return undefined;
  }
}

const loadScript = /* @__PURE__ */ scriptLoader((name) => {
  const script = library.read(name);
  if (script) return JSON.parse(script);
  throw new TypeError(`An object of ${name} arrived in a thread that cannot load that package. Import it there first.`);
});

function fromScript(packageName: string, kind: string): unknown {
  standIns++;
  const loaded = registered().find(({ prototype }) => originOf(prototype)!.kind === kind);
  return loaded ?? loadScript(packageName)[kind];
}
