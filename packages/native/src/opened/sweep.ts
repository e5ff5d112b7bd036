import type { Addon } from '../platform/addon.ts';
import { node } from '../platform/node.ts';
import { FILE_NAME } from './directory.ts';
import { MemoryFile } from './file.ts';
import { isOurs } from './header.ts';
import { sweep } from './protocol.ts';

/** Removes what ended processes have left. A thread does so before its first object in a folder, and for want of room. */
export function sweepDirectory(addon: Addon, directory: string): void {
  const { join } = node!.getBuiltinModule('node:path');
  for (const name of namesIn(directory)) {
    try {
      const file = new MemoryFile(addon, join(directory, name), name, false);
      sweep(file, () => isOurs(file));
    } catch {
      // It is gone already, or is not this user's.
    }
  }
}

function namesIn(directory: string): string[] {
  try {
    return node!
      .getBuiltinModule('node:fs')
      .readdirSync(directory)
      .filter((name) => FILE_NAME.test(name));
  } catch {
    return []; // Opening the object's own file will say what is wrong with the folder.
  }
}
