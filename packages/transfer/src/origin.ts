// Finding, in the receiving thread, the class of an object that crossed. `config/origin.js` writes what this reads.
import * as native from '@heddle/native';
import * as nativeInternal from '@heddle/native/internal';
import * as transferInternal from './internal.ts';

/** Where a class comes from: its package's file or, in a bundle, the package's source. */
export interface Origin {
  readonly kind: string;
  readonly url?: string | undefined;
  readonly source?: string | undefined;
}

/** An object that crosses as a handle. */
export interface Crossing {
  readonly [ORIGIN]: Origin;
  toHandle(): unknown;
}

interface CrossingClass {
  readonly prototype: Crossing;
  fromHandle(handle: unknown): unknown;
}

export const ORIGIN: unique symbol = Symbol.for('heddle.origin');
const CLASSES = Symbol.for('heddle.classes');

/** The classes that this thread has loaded, the newest first. */
function loaded(): CrossingClass[] {
  const scope = globalThis as { [CLASSES]?: CrossingClass[] };
  scope[CLASSES] ??= [];
  return scope[CLASSES];
}

/** The sender's very release if this thread has it, or else its own, or else the sender's, loaded now. */
export function classFrom(origin: Origin): CrossingClass {
  const own = loaded().filter(({ prototype }) => prototype[ORIGIN].kind === origin.kind);
  return own.find(({ prototype }) => prototype[ORIGIN].url === origin.url) ?? own[0] ?? load(origin);
}

function load({ kind, url, source }: Origin): CrossingClass {
  const node = nativeInternal.node!;
  if (url) {
    const file = node.getBuiltinModule('node:url').fileURLToPath(url);
    return node.getBuiltinModule('node:module').createRequire(file)(file)[kind];
  }
  const inherited = node.getBuiltinModule('node:worker_threads').getEnvironmentData(`heddle.origin.${kind}`);
  const origin = source ? { kind, source } : (inherited as Origin | undefined);
  if (!origin?.source) {
    throw new TypeError(`A ${kind} arrived in a thread whose bundle lacks that class. Import its package there.`);
  }
  const found = evaluate(origin.source, kind)[kind] as CrossingClass;
  Object.defineProperty(found.prototype, ORIGIN, { value: origin });
  loaded().push(found);
  return found;
}

/** Runs a script that the build embedded, lending it this copy of the packages that it builds on. */
export function evaluate(source: string, name: string): Record<string, unknown> {
  // Copies, since a bundler makes each export a getter, and the script reads one for every call.
  const packages: Record<string, unknown> = {
    '@heddle/native': { ...native },
    '@heddle/native/internal': { ...nativeInternal },
    '@heddle/transfer/internal': { ...transferInternal },
  };
  const node = nativeInternal.node!;
  const module = { exports: {} };
  const run = node.getBuiltinModule('node:vm').compileFunction(source, ['module', 'require'], {
    filename: `heddle:${name}`,
  });
  run(module, (id: string) => packages[id] ?? node.getBuiltinModule(id));
  return module.exports;
}
