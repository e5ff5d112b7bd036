// The commands of what `tools/package.json` lists.
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { manifestIn } from './checkout.js';
import { MAJORS, nodeFolder } from './nodes.js';
import { stage } from './project.js';
import { isScheduled } from './schedule.js';

const installed = (path) => join(stage.folder, 'node_modules', path);

export const node = (major) => join(nodeFolder(stage.folder, major), 'bin/node');

/** The oldest and the newest, and in the full run those between them. */
export const NODES = isScheduled ? MAJORS : [MAJORS[0], MAJORS.at(-1)];

const armRoot = nodeFolder(stage.folder, 'arm64');
export const armNode = ['qemu-aarch64', '-L', armRoot, join(armRoot, 'usr/bin/node')];
export const bun = [installed('@oven/bun-linux-x64-baseline/bin/bun'), '--no-install'];
export const deno = [installed('@deno/linux-x64-glibc/deno'), 'run', '--allow-all'];

/** A package's command, on a Node of our choice. */
export function tool(name, { command = name, major = 22 } = {}) {
  const { bin } = manifestIn(installed(name));
  return [node(major), installed(join(name, bin[command] ?? bin))];
}

export const esbuild = [
  createRequire(realpathSync(installed('esbuild/package.json'))).resolve('@esbuild/linux-x64/bin/esbuild'),
];

export const tsc = tool('typescript', { command: 'tsc' });

export const library = createRequire(join(stage.folder, 'package.json'));
