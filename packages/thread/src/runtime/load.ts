import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { show } from '@heddle/native/internal';
import type { EntryDescription, EntryFunction } from '../protocol.ts';
import { compileInline, importFrom } from './inline.ts';

export async function loadEntry(entry: EntryDescription): Promise<EntryFunction> {
  if ('source' in entry) return compileInline(entry.source, entry.file);
  const module = await loadModule(entry.url, entry.file);
  // A module that was compiled to CommonJS has its default export one level down.
  const found = [module, module?.default, module?.default?.default].find((value) => typeof value === 'function');
  if (found) return found as EntryFunction;
  throw new TypeError(`The default export of ${entry.url} must be a function, not ${show(module?.default)}`);
}

type Exports = { default?: Exports } | undefined;

async function loadModule(url: string, caller: string): Promise<Exports> {
  try {
    return (await importFrom(caller)(url)) as Exports;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_UNKNOWN_FILE_EXTENSION' || !url.startsWith('file:')) throw error;
    // Some TypeScript loaders reach `require` in a worker, and not `import`.
    const file = fileURLToPath(url);
    const require = createRequire(file);
    if (!require.extensions['.ts']) throw error;
    return require(file);
  }
}
