import { accessSync, constants, lstatSync, readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { MAX_PATH_BYTES } from './work-list.ts';

export interface File {
  /** Bytes, because a name need not be valid text. */
  readonly path: Buffer;
  readonly size: number;
}

export type OnUnreadable = (path: Buffer, error: Error) => void;

/** The files under `root`, in the order of their names: none empty, no symbolic links, and one name for hard links. */
export function* scan(root: string, onUnreadable: OnUnreadable): Generator<File> {
  const linked = new Set<string>();
  const todo: Buffer[] = [Buffer.from(root.endsWith(sep) ? root : root + sep)];
  for (let path = todo.pop(); path; path = todo.pop()) {
    try {
      if (path.length > MAX_PATH_BYTES) throw new RangeError(`the path is longer than ${MAX_PATH_BYTES} bytes`);
      const stats = lstatSync(path, { bigint: true });
      if (stats.isDirectory()) {
        const folder = path.at(-1) === sep.charCodeAt(0) ? path : Buffer.concat([path, Buffer.from(sep)]);
        const names = readdirSync(folder, 'buffer').sort(Buffer.compare).reverse();
        for (const name of names) todo.push(Buffer.concat([folder, name]));
      } else if (stats.isFile() && stats.size > 0n && !linked.has(`${stats.dev}:${stats.ino}`)) {
        if (stats.nlink > 1n) linked.add(`${stats.dev}:${stats.ino}`);
        accessSync(path, constants.R_OK);
        yield { path, size: Number(stats.size) };
      }
    } catch (error) {
      onUnreadable(path, error as Error);
    }
  }
}
