// Compiles the addon into prebuilds/. It calls the compiler itself, so it needs no Python, make or downloaded headers.
//
//   node addon/build.js                 for this machine; with no compiler it says so, and the fallback serves
//   node addon/build.js x64 arm64       for these; a missing compiler is an error
//
// CXX names this machine's compiler, and CXXFLAGS adds flags.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const CROSS_COMPILERS = { x64: 'x86_64-linux-gnu-g++', arm64: 'aarch64-linux-gnu-g++' };

const require = createRequire(import.meta.url);
const flags = [
  ...['-std=c++17', '-O2', '-Wall', '-Wextra', '-shared', '-fPIC', '-fvisibility=hidden', '-s'],
  ...['-fno-exceptions', '-fno-rtti', '-fno-threadsafe-statics'],
  // The list of ended threads must outlive the worker that happened to load the addon.
  '-Wl,-z,nodelete',
  ...['-DNAPI_VERSION=8', '-DNAPI_DISABLE_CPP_EXCEPTIONS', '-DNODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS'],
  ...['-isystem', dirname(require.resolve('node-addon-api')), '-isystem', require('node-api-headers').include_dir],
  ...(process.env.CXXFLAGS?.split(' ').filter(Boolean) ?? []),
];

/** Returns why there is no addon, if the reason is this machine. Bad code ends the process. */
function build(arch) {
  if (process.platform !== 'linux') return 'it is for Linux';
  const compilers = arch !== process.arch ? [CROSS_COMPILERS[arch]] : (process.env.CXX ?? 'c++,g++,clang++').split(',');
  const compiler = compilers.find((name) => spawnSync(name, ['--version']).status === 0);
  if (!compiler) return `no C++ compiler was found (tried ${compilers.join(', ')})`;

  const folder = join(import.meta.dirname, '../prebuilds', `linux-${arch}`);
  const [addon, stamp] = [join(folder, 'heddle.node'), join(folder, 'inputs.sha256')];
  const source = join(import.meta.dirname, 'heddle.cc');
  const inputs = createHash('sha256').update(`${compiler} ${flags}`).update(readFileSync(source)).digest('hex');
  if (existsSync(addon) && existsSync(stamp) && readFileSync(stamp, 'utf8') === inputs) return;

  mkdirSync(folder, { recursive: true });
  if (spawnSync(compiler, [...flags, source, '-o', `${addon}.new`], { stdio: 'inherit' }).status !== 0) process.exit(1);
  // A running program may have the old file mapped.
  renameSync(`${addon}.new`, addon);
  writeFileSync(stamp, inputs);
}

const asked = process.argv.slice(2);
for (const arch of asked.length > 0 ? asked : [process.arch]) {
  const reason = build(arch);
  if (!reason) continue;
  console.warn(`The ${arch} addon was not built: ${reason}. Heddle will run on its Atomics fallback.`);
  if (asked.length > 0) process.exitCode = 1;
}
