import { defineConfig } from 'tsup';
import { common } from './tsup.config.js';

// Declarations take several times as long as code, and nothing that runs needs them, so they are a task of their own.
export default defineConfig({
  ...common,
  dts: { only: true, banner: '/// <reference lib="esnext.disposable" />', compilerOptions: { stripInternal: true } },
  clean: true,
});
