import { fileCalls, node, type Subject, show, wrongType } from '@heddle/native/internal';

const HINTS: Record<string, string> = {
  ENOENT: 'The file is made if it is missing, but its folder must exist.',
  EACCES: 'The process must be allowed to read the file, or to make it.',
  EPERM: 'The process must be allowed to read the file, or to make it. On Windows it cannot be a folder.',
  EMFILE: 'Each hold keeps a file open, and the process may open no more.',
  ENOLCK: 'Its file system has no lock to give. Use a file on a local disk.',
  ENOTSUP: 'Its file system has no locks. Use a file on a local disk.',
};

function absolute(path: string | URL): string {
  const { resolve } = node!.getBuiltinModule('node:path');
  // A URL may come from another realm, as it does under Jest.
  const isUrl = typeof path === 'string' ? path.startsWith('file://') : typeof path?.href === 'string';
  const text = isUrl ? node!.getBuiltinModule('node:url').fileURLToPath(String(path)) : path;
  if (typeof text !== 'string') throw wrongType('path', 'a string or a file URL', path);
  if (text === '' || text.includes('\0')) throw new TypeError(`path must name a file, and ${show(text)} cannot`);
  if (node!.platform === 'win32') return resolve(text);
  // `resolve` would drop each `..` with the name before it, which is another file if that name is a symbolic link.
  if (!/(^|\/)\.\.(\/|$)/.test(text)) return resolve(text);
  return text.startsWith('/') ? text : `${node!.cwd()}/${text}`;
}

/** The file that a lock is on, and the calls that lock it. */
export class File implements Subject {
  readonly path: string;
  readonly systemPath: string;
  readonly label: string;
  /** Whether the path was given with a separator at its end, and so must not be made as a file. */
  readonly isFolder: boolean;
  readonly calls: ReturnType<typeof fileCalls>;

  constructor(path: string | URL) {
    this.calls = fileCalls('A FileLock');
    this.path = absolute(path);
    this.isFolder = (node!.platform === 'win32' ? /[/\\]\.?$/ : /\/\.?$/).test(String(path));
    this.systemPath = node!.getBuiltinModule('node:path').toNamespacedPath(this.path);
    this.label = `FileLock "${this.path}"`;
  }

  /** @throws `ENOENT` for a folder that is missing */
  checkFolder(): void {
    if (!this.isFolder || node!.getBuiltinModule('node:fs').existsSync(this.systemPath)) return;
    const message = `ENOENT: cannot lock the folder "${this.path}", which does not exist. Make it first, or lock a file beside it.`;
    throw Object.assign(new Error(message), { code: 'ENOENT', path: this.path });
  }

  /** An error like those of `node:fs`. */
  error(errno: number): Error {
    const code = node!.getBuiltinModule('node:util').getSystemErrorName(errno);
    const message = `${code}: cannot lock "${this.path}". ${HINTS[code] ?? ''}`.trimEnd();
    return Object.assign(new Error(message), { code, errno, path: this.path });
  }
}
