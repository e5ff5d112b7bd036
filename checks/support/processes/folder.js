// A folder that outlasts the tests' processes, since Windows will not remove a file that one of them has mapped.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setUp({ provide }) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'heddle-processes-')));
  provide('folder', folder);
  return () => rmSync(folder, { recursive: true });
}
