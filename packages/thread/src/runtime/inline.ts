// Making a function again from its text, as if it stood in the file that it came from.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { isThenable } from '@heddle/native/internal';
import type { EntryFunction } from '../protocol.ts';
import { helpersFor } from './helpers.ts';
import { evaluateIn, importFrom, requireCompiles } from './modules.ts';

export function compileInline(source: string, file: string): EntryFunction {
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
  const scope = helpersFor(source, meta, (specifier, options) => importFrom(file, specifier, options));
  const text = source.replace(/(?<![\w$.])import(?=\(["']\.)/g, (word) =>
    requireCompiles(file) ? '__heddle_import' : word,
  );
  const entry = compile(text, file, Object.keys(scope))(...Object.values(scope));

  const explain = (error: unknown): never => {
    throw explained(error, source);
  };
  return (...args) => {
    try {
      const result = entry(...args);
      return isThenable(result) ? result.then(undefined, explain) : result;
    } catch (error) {
      return explain(error);
    }
  };
}

function compile(source: string, file: string, names: string[]): (...values: unknown[]) => EntryFunction {
  // A script has no `import.meta`, and a method's text is no expression. The text is changed only if it must be.
  const withMeta = source.replace(/\bimport\.meta\b/g, '__heddle_meta');
  const forms = [source, withMeta].flatMap((text) => [text, `Object.values({${text}\n})[0]`]);
  const form = forms.find((text) => !syntaxErrorIn(text));
  if (form) return evaluateIn(file, `(${names})=>(${indentAsIn(file, source)}${form}\n)`);
  const cause = syntaxErrorIn(source);
  throw new TypeError(`The thread's function does not compile alone (${cause?.message}). ${REMEDY}`, { cause });
}

function syntaxErrorIn(expression: string): Error | undefined {
  try {
    new Script(`'use strict';(${expression}\n)`);
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

/** White space that puts `source` where it stands in its file, so that stack traces point at the right line. */
function indentAsIn(file: string, source: string): string {
  try {
    const text = readFileSync(file, 'utf8');
    return text.slice(0, Math.max(0, text.indexOf(source))).replace(/[^\n]/g, ' ');
  } catch {
    return '';
  }
}

const REMEDY =
  'It must be self-contained, because only its text crosses: pass values as data, and import() modules inside it. ' +
  'If a bundler or minifier rewrote the function, use a module entry instead.';

/** Says why a variable from outside the function is missing. */
function explained(error: unknown, source: string): unknown {
  const name = error instanceof ReferenceError && /^([\w$]+) is not defined$/.exec(error.message)?.[1];
  if (!name) return error;
  const use = new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])(?:\\.([\\w$]+))?`).exec(source);
  if (!use) return error;

  // Compilers turn an imported name into a property of the module's own variable.
  const written = /^(__vite_ssr_import_|__vi_import_|import_)|_\d+$/.test(name) ? (use[1] ?? name) : name;
  const message = `${written} is not defined in the thread, as it is outside the thread's function. ${REMEDY}`;
  error.stack = error.stack?.replace(error.message, () => message);
  error.message = message;
  return error;
}
