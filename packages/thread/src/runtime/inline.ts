// Making a function again from its text, so that it imports as the file that it came from would.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { isThenable } from '@heddle/native/internal';
import { evaluateIn, requireCompiles } from '../node-private.ts';
import type { Caller, EntryFunction } from '../protocol.ts';
import { helpersFor } from './helpers.ts';
import { importFrom, prepareRequire } from './modules.ts';

export function compileInline(source: string, caller: Caller): EntryFunction {
  const { file } = caller;
  if (/\brequire\(['"]\./.test(source)) prepareRequire(caller);
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
  const scope = helpersFor(source, meta, (specifier, options) => importFrom(caller, specifier, options));
  const text = source.replace(/(?<![\w$.])import(?=\(["']\.)/g, (word) =>
    requireCompiles(file) ? '__heddle_import' : word,
  );
  const original = readOrEmpty(file);
  // White space gives a function that no compiler has touched the line numbers that it has in its file.
  const margin = original.slice(0, Math.max(0, original.indexOf(source))).replace(/[^\n]/g, ' ');
  const code = `(${Object.keys(scope)})=>(${margin}${asExpression(text)}\n)`;
  const entry = evaluateIn<(...values: unknown[]) => EntryFunction>(file, code)(...Object.values(scope));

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

function asExpression(source: string): string {
  // A script has no `import.meta`, and a method's text is no expression. The text is changed only if it must be.
  const withMeta = source.replace(/\bimport\.meta\b/g, '__heddle_meta');
  const forms = [source, withMeta].flatMap((text) => [text, `Object.values({${text}\n})[0]`]);
  const form = forms.find((text) => !syntaxErrorIn(text));
  if (form) return form;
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

function readOrEmpty(file: string): string {
  try {
    return readFileSync(file, 'utf8');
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
