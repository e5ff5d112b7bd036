import { mkdirSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import ts from 'typescript';
import { common } from './tsup.config.js';

// Both formats have one set of declarations, so that a class is one type. Only CommonJS ones can be read from both.
process.once('exit', () => {
  mkdirSync('dist', { recursive: true });
  for (const name of Object.keys(common.entry)) writeFileSync(`dist/${name}.d.ts`, `export * from './${name}.cjs';\n`);
});

// The private package is never published. As a path, it has its declarations copied in, as its code is.
const paths = {
  ...ts.readConfigFile('tsconfig.json', ts.sys.readFile).config.compilerOptions?.paths,
  '@heddle/common/*': ['../../common/src/*.ts'],
};

// Declarations take several times as long as code, and nothing that runs needs them, so they are a task of their own.
export default defineConfig({
  ...common,
  format: 'cjs',
  dts: {
    only: true,
    banner: '/// <reference lib="esnext.disposable" />',
    compilerOptions: { stripInternal: true, baseUrl: '.', paths },
  },
  clean: true,
});
