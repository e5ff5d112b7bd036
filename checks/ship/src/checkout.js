import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.js';

export const root = join(import.meta.dirname, '../../..');

/** The published packages, without their scope. */
export const names = readdirSync(join(root, 'packages'));

export const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Makes a repository of the checkout as it stands, committed or not. */
export async function copyCheckout(folder) {
  const files = await run(['git', 'ls-files', '--cached', '--others', '--exclude-standard'], root);
  for (const file of files.split('\n')) if (existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  await run(['git', 'init', '--initial-branch=main'], folder);
  await run(['git', 'config', 'user.name', 'Rehearsal'], folder);
  await run(['git', 'config', 'user.email', 'rehearsal@localhost'], folder);
  await commit(folder);
}

export async function commit(folder) {
  await run(['git', 'add', '--all'], folder);
  await run(['git', 'commit', '--allow-empty', '--no-gpg-sign', '--message=Rehearse'], folder);
}
