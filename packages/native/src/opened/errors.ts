// What `open` says when it cannot give the object.
import { node } from '../platform/node.ts';
import { HeddleError } from '../support/errors.ts';

/** The most names that a process can open. It is `kMostKept` in `addon/memory-files.h`. */
const MAX_OPENED = 1024;

const ANOTHER_FOLDER = 'Give `directory` a folder that it can write to.';
const NOT_OURS = "The file must be a plain one of this user's, in a folder that the user can write to.";

const REMEDIES: Record<string, string> = {
  ENOSPC:
    'Its file system is full. Lower maxBytes, give `directory` a larger one, or enlarge this one, as with ' +
    '"docker run --shm-size".',
  EDQUOT: 'The user has no quota left there. Lower maxBytes, or give `directory` another file system.',
  EFBIG: 'The process may not make a file that large. Lower maxBytes, or raise "ulimit -f".',
  ENOMEM: "The system has no memory for it. Lower maxBytes, or raise the process's limit on memory.",
  EMFILE: 'Each thread keeps a file open for each name, and the process may open no more. Raise "ulimit -n".',
  EROFS: `The folder is on a read-only file system. ${ANOTHER_FOLDER}`,
  ENOENT: `The process cannot make the folder. ${ANOTHER_FOLDER}`,
  ENOTDIR: `A file is in the way of the folder. ${ANOTHER_FOLDER}`,
  EEXIST: `A file is in the way of the folder. ${ANOTHER_FOLDER}`,
  EACCES: NOT_OURS,
  EPERM: NOT_OURS,
  ELOOP: NOT_OURS,
  EISDIR: NOT_OURS,
  ENOLCK: 'Its file system has no lock to give. Give `directory` a local folder.',
  EINVAL: 'Its file system cannot lock or map files. Give `directory` a local folder.',
  ENODEV: 'Its file system cannot map files. Give `directory` a local folder.',
};

/** An error like those of `node:fs`. `label` is the object's. */
export function systemError(errno: number | string, label: string, path: string): Error {
  const code = typeof errno === 'string' ? errno : node!.getBuiltinModule('node:util').getSystemErrorName(errno);
  const message = `${code}: cannot open ${label} at "${path}". ${REMEDIES[code] ?? ''}`.trimEnd();
  return Object.assign(new Error(message), { code, path });
}

export const notShared = (label: string, why: string): HeddleError =>
  new HeddleError('ERR_NOT_SHARED', `Cannot open ${label}: ${why}`);

export const START_ANEW = 'Use another name, or first end every process that has this one.';

export const tooManyNames = (label: string): RangeError =>
  new RangeError(
    `Cannot open ${label}: a process can open ${MAX_OPENED} names, and keeps each until it ends. For a lock on each ` +
      'of many keys, open one KeyedMutex.',
  );
