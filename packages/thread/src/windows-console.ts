// A Windows console reads bytes in its own code page, which is seldom UTF-8. Node's terminal stream gives it UTF-16
// instead, and has done so by the time that `write` returns.
import type { WriteStream } from 'node:tty';
import { node } from '@heddle/native/internal';

/** This thread's stream for each file descriptor that it has written to, or `null` for one that is no console. */
const consoles: (WriteStream | null)[] = [];

function open(fd: number): WriteStream | null {
  const tty = node!.getBuiltinModule('node:tty');
  // The caller hears of an error through `errored`.
  return tty.isatty(fd) ? new tty.WriteStream(fd).on('error', () => {}) : null;
}

/** Writes UTF-8 to `fd` if that is a Windows console, and says whether it was. */
export function writeToConsole(fd: number, bytes: Uint8Array): boolean {
  // Bun and Deno have streams of their own, which are not known to write at once.
  if (node!.platform !== 'win32' || node!.versions.bun || node!.versions.deno) return false;
  if (consoles[fd] === undefined) consoles[fd] = open(fd);
  const stream = consoles[fd];
  stream?.write(bytes);
  if (stream?.errored) throw stream.errored;
  return stream !== null;
}
