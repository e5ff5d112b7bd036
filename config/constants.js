import { buildSync } from 'esbuild';

/**
 * esbuild turns every top-level `const` into `var`, which V8 reloads at each use instead of folding it into the code.
 * This turns them back, and esbuild's own errors say which of them are assigned to.
 */
export function restoreConstants(code) {
  const declare = (keyword) => code.replace(/^var (?=([\w$]+) = |[{[])/gm, (_, name) => `${keyword(name)} `);
  const assigned = new Set(assignedConstants(declare(() => 'const')));
  return declare((name) => (assigned.has(name) ? 'let' : 'const'));
}

function assignedConstants(contents) {
  try {
    buildSync({ stdin: { contents }, bundle: true, external: ['*'], format: 'esm', write: false, logLevel: 'silent' });
    return [];
  } catch (error) {
    const names = error.errors?.map(({ text }) => /^Cannot assign to "(.+)" because it is a constant$/.exec(text)?.[1]);
    if (!names?.every(Boolean)) throw error;
    return names;
  }
}
