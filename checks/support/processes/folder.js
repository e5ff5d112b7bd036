// A folder that outlasts the tests' processes, since Windows will not remove a file that one of them has mapped.
import { mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setUp({ provide }) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'heddle-processes-')));
  provide('folder', folder);
  // Vitest does not wait for the last of those processes to end.
  return () => rm(folder, { recursive: true, maxRetries: 20 });
}
