// A worker's standard streams are never terminals. These make them answer as the main thread's do.
import type { WriteStream } from 'node:tty';
import { node } from '@heddle/native/internal';

/** What the main thread's stream knows of its terminal. */
export interface Terminal {
  /** Columns and rows, in shared memory, as they change. */
  readonly size: Int32Array;
  readonly colorDepth: number;
}

/** For `stdout` and `stderr`; `undefined` for one that is no terminal. */
export type Terminals = readonly (Terminal | undefined)[];

export function terminalOf(stream: WriteStream): Terminal {
  const size = new Int32Array(new SharedArrayBuffer(8));
  const measure = (): void => size.set([stream.columns, stream.rows]);
  measure();
  stream.on('resize', measure);
  return { size, colorDepth: stream.getColorDepth?.() ?? 4 };
}

export function imitate(stream: WriteStream, { size, colorDepth }: Terminal): void {
  const real = node!.getBuiltinModule('node:tty').WriteStream.prototype;
  const { clearLine, clearScreenDown, cursorTo, moveCursor, getWindowSize } = real;
  Object.assign(stream, { isTTY: true, clearLine, clearScreenDown, cursorTo, moveCursor, getWindowSize });
  stream.getColorDepth = (env) => (env ? real.getColorDepth(env) : colorDepth);
  stream.hasColors = (count?: number | object, env?: object) =>
    typeof count === 'number' ? count <= 2 ** stream.getColorDepth(env) : stream.hasColors(16, count);
  for (const [i, key] of ['columns', 'rows'].entries()) {
    Object.defineProperty(stream, key, {
      configurable: true,
      get: () => size[i],
      set: (value) => Object.defineProperty(stream, key, { value, writable: true }),
    });
  }
}
