import { node } from './node.ts';

const PACKAGE = '@heddle/native';
const SYSTEMS = ['linux', 'win32', 'darwin'];

/** The functions of `addon/heddle.cc`. */
export interface Addon {
  wait(words: Int32Array, index: number, expected: number, milliseconds: number): boolean;
  wake(words: Int32Array, index: number, count: number): void;
  waitShared: Addon['wait'];
  wakeShared: Addon['wake'];
  selfTest(): string | undefined;
  vacateAtEnd(occupants: Int32Array, occupant: number): void;
  identify(id: number): number;
  hasEnded(id: number): boolean;
  setName(name: string): void;
  setNice(task: number, nice: number): boolean;
  yield(): void;
  now(): number;
  /** The hold's number; or below that, a refusal of `addon/file-locks.h`; or below zero, the system's error. */
  tryLockFile(path: string, shared: boolean): number;
  unlockFile(hold: number): boolean;
  unlockFiles(): void;

  // Those of `addon/memory-calls.h`. A number that they give is a status, unless that file says otherwise.
  openFile(path: string, create: boolean): number;
  closeFile(file: number): void;
  keepFile(file: number, path: string): number;
  isFileAt(file: number, path: string): boolean;
  tryLockByte(file: number, byte: number, shared: boolean): number;
  testByte(file: number, byte: number, shared: boolean): number;
  unlockByte(file: number, byte: number): void;
  sizeOfFile(file: number): number;
  readFileText(file: number): string | number;
  rewriteFile(file: number, text: string, size: number): number;
  mapFile(file: number, size: number): number;
  viewFile(file: number, start: number, end: number): ArrayBuffer | undefined;
  watchWord(file: number, index: number, expected: number, callback: () => void): boolean;
}

/** The addon and its file, or why there is none. */
export type Loaded = { addon: Addon; file: string; reason?: never } | { addon?: never; file?: never; reason: string };

/** `inheritedFile` is the parent thread's addon, which serves a copy of this code that has no package around it. */
export function loadAddon(inheritedFile: string | undefined): Loaded {
  if (!node) return { reason: 'this runtime loads no addons' };
  const wanted = setting(node);
  if (wanted === 'atomics') return { reason: 'HEDDLE_BACKEND is "atomics"' };
  if (wanted && wanted !== 'futex')
    throw new RangeError(`HEDDLE_BACKEND must be "futex" or "atomics", not "${wanted}"`);

  try {
    if (!SYSTEMS.includes(node.platform)) throw new Error(`there is none for ${node.platform}`);
    const file = inheritedFile ?? ownFile(node);
    const module = { exports: {} };
    node.dlopen(module, node.getBuiltinModule('node:path').toNamespacedPath(file));
    const addon = module.exports as Addon;
    // It has had far fewer runs on the other systems. One test serves a thread and all its workers.
    const fault = node.platform !== 'linux' && !inheritedFile && addon.selfTest();
    if (fault) throw new Error(`it failed its test of this system, in which ${fault}`);
    return { addon, file };
  } catch (cause) {
    const reason = `the addon did not load: ${(cause as Error).message}`;
    if (wanted) throw new Error(`HEDDLE_BACKEND is "futex", but ${reason}. Unset it to use the fallback.`, { cause });
    return { reason };
  }
}

function setting(host: NodeJS.Process): string | undefined {
  try {
    return host.env.HEDDLE_BACKEND;
  } catch {
    return undefined; // A sandbox may hide the environment.
  }
}

/** A bundle has no package around it, and whatever lies where the addon would is not ours to load. */
function ownFile(host: NodeJS.Process): string {
  const fs = host.getBuiltinModule('node:fs');
  const { join } = host.getBuiltinModule('node:path');
  // The CommonJS build has a path here.
  const here: string | undefined = import.meta.url;
  const file = here?.startsWith('file:') ? host.getBuiltinModule('node:url').fileURLToPath(here) : here;
  const manifest = file && join(file, '../../package.json');
  if (!manifest || !fs.existsSync(manifest) || JSON.parse(fs.readFileSync(manifest, 'utf8')).name !== PACKAGE) {
    throw new Error(`this code is bundled. Leave ${PACKAGE} out of the bundle to keep it`);
  }
  return join(manifest, `../prebuilds/${host.platform}-${host.arch}/heddle.node`);
}
