// Finding, in the receiving thread, the class of one of Heddle's objects. `common/src/crossing.ts` is the other side.
import { type Crossing, ORIGIN, type Origin, registered } from '@heddle/common/origin';
import { type Embedded, type Script, scriptLoader, scriptOf } from '@heddle/common/scripts';
import { library, nativeScript, node } from '@heddle/native/internal';
import { embedded } from '#embedded';
import { damaged } from './row.ts';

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

/** The sender's very copy of a class if this thread has loaded that, or else this thread's own. */
function loadedClass([kind, packageName, from]: ClassName): Crossing | undefined {
  let own: Crossing | undefined;
  for (const Class of registered()) {
    const origin = originOf(Class.prototype)!;
    if (origin.kind !== kind || origin.embedded.name !== packageName || origin.embedded.isScript) continue;
    if (origin.embedded.from === from) return Class;
    own ??= Class;
  }
  return own;
}

/** The classes that this thread had to load for a message, by their kind. */
const standIns = new Map<string, { name: ClassName; Class: unknown }>();

/** Whether an object has arrived as a class that this thread loaded for it, and the program has since imported another copy. */
export const hasOutdatedStandIn = (): boolean =>
  [...standIns.values()].some(({ name, Class }) => (loadedClass(name) ?? Class) !== Class);

/** The packages whose objects can be stored. */
const DATA_PACKAGES = ['@heddle/bytes', '@heddle/btree', '@heddle/ntree'];

/**
 * A class that this thread lacks is loaded: from its package's files, so that a later import gives the same class, or
 * from its script where it has no files. A name that is `untrusted` may come from another program, and chooses no file.
 */
export function classNamed<Class>(name: ClassName, untrusted: boolean): Class {
  const [kind, packageName] = name;
  if (untrusted && !DATA_PACKAGES.includes(packageName)) throw damaged();
  const loaded = loadedClass(name);
  if (loaded) return loaded as Class;
  const from = untrusted ? transferScript.from : name[2];
  const Class = fromFiles(packageName, from)?.[kind] ?? fromScript(packageName, kind);
  standIns.set(kind, { name, Class });
  return Class as Class;
}

/**
 * Imports those of the classes that this thread lacks, so that `classNamed` need not `require` them. Node 20 aborts the
 * process if a thread is stopped just as it links an ES module for `require`, and a program may end while threads start.
 */
export async function importClasses(names: ClassName[], importUrl: (url: string) => Promise<unknown>): Promise<void> {
  for (const name of names.filter((name) => !loadedClass(name))) {
    const [kind, packageName, from] = name;
    try {
      const entry = process.getBuiltinModule('node:module').createRequire(from!).resolve(packageName);
      const exports = await importUrl(process.getBuiltinModule('node:url').pathToFileURL(entry).href);
      standIns.set(kind, { name, Class: (exports as Record<string, Crossing>)[kind] });
    } catch {
      // A package in a bundle has no files, and `classNamed` runs its script.
    }
  }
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
  const loaded = registered().find(({ prototype }) => originOf(prototype)!.kind === kind);
  return loaded ?? loadScript(packageName)[kind];
}
