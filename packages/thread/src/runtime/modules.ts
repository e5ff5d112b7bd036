// Loading code in a thread as one of the program's files would, with whatever compiles TypeScript for that file.
import { existsSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { importWithVite } from './vite.ts';

interface Compilable {
  filename: string;
  paths: string[];
  exports: unknown;
  _compile(code: string, file: string, format: 'commonjs'): void;
}

/** The value of `expression`, with `import()` and `require` starting from `file`. */
export function evaluateIn<T>(file: string, expression: string): T {
  const module = new Module(file) as unknown as Compilable;
  module.filename = file;
  module.paths = (Module as unknown as { _nodeModulePaths(from: string): string[] })._nodeModulePaths(dirname(file));
  module._compile(`'use strict';module.exports=${expression}`, file, 'commonjs');
  return module.exports as T;
}

/** On Node 20, loaders such as tsx reach `require` in a worker, and not `import`. */
export const requireCompiles = (caller: string): boolean =>
  process.versions.node.startsWith('20.') && '.ts' in createRequire(caller).extensions;

/** How the runtime refuses code that was written for a compiler. It has run none of it by then. */
const NEEDS_COMPILER = /^ERR_(UNKNOWN_FILE_EXTENSION|MODULE_NOT_FOUND|UNSUPPORTED_(TYPESCRIPT_SYNTAX|DIR_IMPORT))$/;

function needsCompiler(error: NodeJS.ErrnoException | undefined): boolean {
  return NEEDS_COMPILER.test(`${error?.code}`) || (error instanceof SyntaxError && !/\bJSON\b/.test(error.message));
}

export async function importFrom(caller: string, specifier: string, options?: object): Promise<unknown> {
  try {
    return await evaluateIn<(...args: unknown[]) => unknown>(caller, '(a, b) => import(a, b)')(specifier, options);
  } catch (error) {
    if (needsCompiler(error as Error) && /^(\.|file:)/.test(specifier)) {
      const file = fileURLToPath(new URL(specifier, pathToFileURL(caller)));
      if (requireCompiles(caller)) return createRequire(caller)(file);
      // TypeScript spells `work.ts` as `work.js`.
      const source = file.replace(/\.([cm]?)js$/, '.$1ts');
      if (process.env.VITEST && existsSync(source)) return importWithVite(source, caller);
    }
    // Bun's errors of loading are of classes that cannot cross threads.
    const { name, message, code } = Object(error) as NodeJS.ErrnoException;
    throw name === 'ResolveMessage' || name === 'BuildMessage' ? Object.assign(new Error(message), { code }) : error;
  }
}
