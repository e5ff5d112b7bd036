// How the addon is compiled for each system. A target is named as Node names it: `${process.platform}-${process.arch}`.
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const HOST = `${process.platform}-${process.arch}`;

/** What a release carries. */
export const RELEASED = ['linux', 'win32', 'darwin'].flatMap((system) => [`${system}-x64`, `${system}-arm64`]);

const require = createRequire(import.meta.url);

const COMMON = [
  ...['-std=c++17', '-O2', '-Wall', '-Wextra', '-fvisibility=hidden', '-ffunction-sections'],
  ...['-fno-exceptions', '-fno-rtti', '-fno-threadsafe-statics', '-DNAPI_HAS_THREADS=0'],
  ...['-DNAPI_VERSION=8', '-DNAPI_DISABLE_CPP_EXCEPTIONS', '-DNODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS'],
  ...['-isystem', dirname(require.resolve('node-addon-api')), '-isystem', require('node-api-headers').include_dir],
];

const sources = (...systemFiles) => ['heddle.cc', ...systemFiles.map((name) => `system/${name}.cc`)];

function linux(arch) {
  const cross = { x64: ['x86_64-linux-gnu-g++'], arm64: ['aarch64-linux-gnu-g++'] }[arch];
  const flags = [...COMMON, '-shared', '-fPIC', '-s', '-Wl,--gc-sections,-z,nodelete'];
  const compilers = HOST === `linux-${arch}` ? ['c++', 'g++', 'clang++'] : (cross ?? []);
  if (!cross) return { compilers, args: [...flags, ...sources('linux', 'posix')] };
  // It names no library, and so uses whichever libc the process has. These would ask for what only glibc provides.
  const anyLibc = ['-nostdlib', '-U_FORTIFY_SOURCE', ...(arch === 'arm64' ? ['-mno-outline-atomics'] : [])];
  return { compilers, args: [...flags, ...anyLibc, '-Wl,-Bsymbolic', ...sources('linux', 'posix', 'no-library')] };
}

const darwin = (arch) => ({
  compilers: process.platform === 'darwin' ? ['c++'] : [],
  args: [
    ...COMMON,
    ...['-target', `${arch === 'x64' ? 'x86_64' : arch}-apple-macos11`, '-bundle', '-undefined', 'dynamic_lookup'],
    '-Wl,-dead_strip',
    ...sources('macos', 'posix'),
  ],
});

const WINDOWS = [
  ...COMMON,
  ...['-shared', '-s', '-nostdlib', '-Wl,--gc-sections,--entry,DllMain', '-D_WIN32_WINNT=0x0A00'],
  '-DNAPI_EXTERN=__declspec(dllimport)',
  ...sources('windows', 'windows-host', 'no-library'),
];

const windowsX64 = () => ({
  compilers: ['x86_64-w64-mingw32-g++', ...(HOST === 'win32-x64' ? ['g++'] : [])],
  args: [...WINDOWS, '-lkernel32', '-lmsvcrt', '-lsynchronization'],
});

/** The linker names any that is missing here. */
const IMPORTS = {
  kernel32: `CloseHandle CreateFileMappingW CreateFileW CreateThread CreateWaitableTimerExW GetCurrentProcessId
    GetCurrentThread GetCurrentThreadId GetFileInformationByHandle GetFileSizeEx GetLastError GetModuleHandleExW
    GetModuleHandleW GetProcAddress GetProcessIdOfThread LockFileEx MapViewOfFile MultiByteToWideChar OpenThread
    QueryPerformanceCounter QueryPerformanceFrequency ReadFile
    SetFileInformationByHandle SetThreadPriority SetWaitableTimer Sleep SwitchToThread UnlockFileEx UnmapViewOfFile
    WaitForSingleObject WriteFile`,
  msvcrt: 'abort free malloc memcpy memset strcmp strlen',
  'api-ms-win-core-synch-l1-2-0': 'WaitOnAddress WakeByAddressAll WakeByAddressSingle',
};

/** Debian has no mingw for arm64. Its headers for x64 serve both, so Clang lacks only the libraries of imports. */
function windowsArm64() {
  const library = '/usr/lib/gcc/x86_64-w64-mingw32/12-win32/include/c++';
  const headers = [library, `${library}/x86_64-w64-mingw32`];
  return {
    compilers: existsSync(library) ? ['clang++'] : [],
    tools: ['lld-link'],
    args: [
      ...[
        '--target=aarch64-w64-mingw32',
        '-fuse-ld=lld',
        '-nostdlibinc',
        ...headers.flatMap((folder) => ['-isystem', folder]),
      ],
      ...['-idirafter', '/usr/share/mingw-w64/include', '-D__USE_MINGW_ANSI_STDIO=0', ...WINDOWS],
    ],
    libraries: (scratch, run) =>
      Object.entries(IMPORTS).map(([dll, names]) => {
        const [list, file] = [join(scratch, `${dll}.def`), join(scratch, `${dll}.lib`)];
        writeFileSync(list, `LIBRARY ${dll}.dll\nEXPORTS\n${names.replace(/\s+/g, '\n')}\n`);
        run('lld-link', ['/machine:arm64', `/def:${list}`, `/out:${file}`]);
        return file;
      }),
  };
}

/**
 * The `compilers` that would do, any other `tools` that it needs, the compiler's `args`, and a function that makes any
 * `libraries` to go with them. `undefined` for a system that has no addon.
 */
export function recipeFor(target) {
  const [system, arch] = target.split('-');
  return ({ linux, darwin }[system] ?? { 'win32-x64': windowsX64, 'win32-arm64': windowsArm64 }[target])?.(arch);
}
