// All that Heddle uses of Node without its being public. Each use is behind a test, and says what happens without it.
import { createRequire, Module } from 'node:module';
import type { Writable } from 'node:stream';
import { compileFunction, constants } from 'node:vm';

interface Compilable {
  filename: string;
  _compile?(code: string, file: string, format: 'commonjs'): void;
  exports: unknown;
}

/**
 * The value of `expression`, with `import()` and `require` starting from `file`. The public way to let a script import
 * prints a warning that it is experimental, so it comes second.
 */
export function evaluateIn<T>(file: string, expression: string): T {
  // Stack traces name the file, but under a URL of its own: a coverage tool must not take this text for the file's.
  const url = `heddle:${file.replace(/[\s'"]/g, (mark) => (mark === "'" ? '%27' : encodeURIComponent(mark)))}#inline`;
  const code = `'use strict';module.exports=${expression}\n//# sourceURL=${url}`;
  const require = createRequire(file);
  const module = Object.assign(new Module(file), { filename: file, require }) as unknown as Compilable;
  if (typeof module._compile === 'function') {
    module._compile(code, file, 'commonjs');
  } else {
    const options = { filename: file, importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER };
    compileFunction(code, ['module', 'require'], options)(module, require);
  }
  return module.exports as T;
}

/** Whether a tool has taught `require` to compile TypeScript. Without the list, the answer is no. */
export const requireCompiles = (file: string): boolean =>
  process.versions.node.startsWith('20.') && '.ts' in (createRequire(file).extensions ?? {});

export type Write = (
  chunk: string | Uint8Array,
  encoding: BufferEncoding,
  done: (error?: Error | null) => void,
) => void;

/**
 * Replaces what a standard stream does with a chunk. Node's own code keeps these very objects, so a stream of ours cannot
 * take their place. Without the method, output goes Node's way.
 */
export function replaceWrite(stream: Writable, replace: (original: Write) => Write): void {
  if (typeof stream._write !== 'function') return;
  stream._write = replace(stream._write.bind(stream));
  // With none, the stream writes what it has buffered one piece at a time.
  stream._writev = undefined;
}
