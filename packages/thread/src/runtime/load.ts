import { show } from '@heddle/native/internal';
import type { EntryDescription, EntryFunction } from '../protocol.ts';
import { compileInline } from './inline.ts';
import { importFrom } from './modules.ts';

type Exports = { default?: Exports } | undefined;

export async function loadEntry(entry: EntryDescription): Promise<EntryFunction> {
  if ('source' in entry) return compileInline(entry.source, entry.file);
  const module = (await importFrom(entry.file, entry.url)) as Exports;
  // A module that was compiled to CommonJS has its default export one level down.
  const found = [module, module?.default, module?.default?.default].find((value) => typeof value === 'function');
  if (found) return found as EntryFunction;
  throw new TypeError(`The default export of ${entry.url} must be a function, not ${show(module?.default)}`);
}
