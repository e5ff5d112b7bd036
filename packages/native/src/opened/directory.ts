// Where the files of opened objects lie, and what they are called.
import { node } from '../platform/node.ts';
import { wrongType } from '../support/arguments.ts';
import { HeddleError } from '../support/errors.ts';
import { notShared, systemError } from './errors.ts';

/** Every file of Heddle's has such a name, and no other is ever removed. */
export const FILE_NAME = /^[A-Za-z]+-[0-9a-f]{32}\.heddle$/;

/** A hash, so that any name is safe in a path, on a file system that ignores case too. */
export function fileNameOf(kind: string, name: string): string {
  const hash = node!.getBuiltinModule('node:crypto').createHash('sha256').update(name, 'utf16le').digest('hex');
  return `${kind}-${hash.slice(0, 32)}.heddle`;
}

/** The option as an absolute path. */
export function absoluteDirectory(directory: unknown): string | undefined {
  if (directory === undefined) return undefined;
  const isUrl = typeof directory === 'string' ? directory.startsWith('file://') : (directory as URL | null)?.href;
  const path = isUrl ? node!.getBuiltinModule('node:url').fileURLToPath(String(directory)) : directory;
  if (typeof path !== 'string' || path === '' || path.includes('\0')) {
    throw wrongType('directory', 'a path or a file URL', directory);
  }
  return node!.getBuiltinModule('node:path').resolve(path);
}

/** It depends on no variable of the environment, since the processes that are to meet may have different ones. */
function defaultDirectory(): string {
  if (node!.platform !== 'win32') {
    return `${node!.platform === 'linux' ? '/dev/shm' : '/tmp'}/heddle-${node!.geteuid!()}`;
  }
  return `${node!.getBuiltinModule('node:os').userInfo().homedir}\\AppData\\Local\\heddle`;
}

/** Makes the folder if it is missing, and gives its one true path. */
export function prepareDirectory(given: string | undefined, label: string): string {
  const fs = node!.getBuiltinModule('node:fs');
  const directory = given ?? defaultDirectory();
  // A `/dev/shm` that was made here would not be shared memory.
  const recursive = given !== undefined || node!.platform === 'win32';
  try {
    try {
      fs.mkdirSync(directory, { recursive, mode: 0o700 });
    } catch (error) {
      if (!fs.lstatSync(directory, { throwIfNoEntry: false })) throw error;
    }
    if (given === undefined) checkPrivate(directory, label);
    return fs.realpathSync.native(directory);
  } catch (error) {
    if (error instanceof HeddleError) throw error;
    throw Object.assign(systemError(`${(error as NodeJS.ErrnoException).code}`, label, directory), { cause: error });
  }
}

/** Anybody can make a folder of the default's name before this user does. */
function checkPrivate(directory: string, label: string): void {
  const status = node!.getBuiltinModule('node:fs').lstatSync(directory);
  const isPosix = node!.platform !== 'win32';
  const fault =
    (status.isSymbolicLink() && 'is a link') ||
    (!status.isDirectory() && 'is not a folder') ||
    (isPosix && status.uid !== node!.geteuid!() && 'belongs to another user') ||
    (isPosix && (status.mode & 0o022) !== 0 && 'can be written by other users');
  if (fault) throw notShared(label, `"${directory}" ${fault}. Remove it, or give \`directory\` a folder of your own.`);
}
