/**
 * esbuild writes a class that mentions itself as `var Mutex = class _Mutex`, and `_Mutex` is what users would then see.
 * Its own remedy, `keepNames`, puts a call beside every function, and no bundler can drop that function afterwards.
 */
export function restoreClassNames(code) {
  const names = [...code.matchAll(/\b(\w+) ?= ?class _\1\b/g)].map(([, name]) => name);
  return names.reduce((text, name) => text.replace(new RegExp(`\\b_${name}\\b`, 'g'), name), code);
}
