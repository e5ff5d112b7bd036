import { isThenable, show } from '@heddle/native/internal';
import type { EntryDescription, EntryFunction, Exports } from '../protocol.ts';
import { compileInline } from './inline.ts';
import { importFrom } from './modules.ts';

/** An inline function counts as a module with that default export. */
export async function loadExports(entry: EntryDescription): Promise<Exports> {
  if ('source' in entry) return { default: compileInline(entry.source, entry) };
  // A bundler's CommonJS output may be a promise of its exports.
  const module = (await importFrom(entry, entry.url).catch(explain)) as Exports;
  if (typeof module === 'function') return Object.assign({ default: module }, module);
  const inner = (await module.default) as Exports | undefined;
  // A module that was compiled to CommonJS has its exports one level down.
  const exports: Exports =
    typeof inner === 'object' ? { ...module, ...inner } : { ...(inner as object | undefined), ...module };
  if (isThenable(exports.default)) exports.default = await exports.default;
  return exports;
}

function explain(error: NodeJS.ErrnoException): never {
  if (/^(ERR_)?MODULE_NOT_FOUND$/.test(`${error?.code}`)) {
    const message = `${error.message}\nIf the program is bundled, make the entry an entry point of the bundle too.`;
    Object.assign(error, { stack: error.stack?.replace(error.message, () => message), message });
  }
  throw error;
}

export function defaultExportOf(exports: Exports, entry: EntryDescription): EntryFunction {
  if (typeof exports.default === 'function') return exports.default as EntryFunction;
  const { url } = entry as { url: string };
  throw new TypeError(`The default export of ${url} must be a function, not ${show(exports.default)}`);
}
