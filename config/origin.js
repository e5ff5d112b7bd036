// A package whose class crosses threads has a second entry, for Node. It says where the class comes from, so that a
// thread which never imported the package can still load it: from this file or, in a bundle, from its source.
// `packages/transfer/src/origin.ts` reads what this writes.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { scriptOf } from './embed.js';

export async function writeNodeEntry(file, kind) {
  writeFileSync(
    file,
    `import { ${kind} } from './index.js';
export * from './index.js';

const { url } = import.meta;
const origin = url?.endsWith('/${basename(file)}')
  ? { kind: '${kind}', url }
  : { kind: '${kind}', source: ${JSON.stringify(await scriptOf('src/index.ts', false))} };

Object.defineProperty(${kind}.prototype, Symbol.for('heddle.origin'), { value: origin, configurable: true });
(globalThis[Symbol.for('heddle.classes')] ??= []).unshift(${kind});
if (origin.source) process.getBuiltinModule('node:worker_threads').setEnvironmentData('heddle.origin.${kind}', origin);
`,
  );
}
