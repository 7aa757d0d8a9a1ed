import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { sqliteSource } from './scripts/sqlite-source-plugin.ts';
import { assemblyScript } from './scripts/wasm-plugin.ts';

const entries = {
  desktop: 'src/main/desktop/index.ts',
  cli: 'src/cli/index.ts',
  'solver-process': 'src/main/runs/solver-process.ts',
  'check-process': 'src/main/runs/check-process.ts',
  'file-process': 'src/main/files/file-process.ts',
  'export-process': 'src/main/workbench/export-process.ts',
};

// One flat folder, so that every chunk finds the process entries beside it.
const commonJs = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' } as const;

const checks = { bundlerTimings: false };
const license = { fileName: 'THIRD-PARTY-LICENSES.md' };

export default defineConfig({
  main: {
    plugins: [assemblyScript(), sqliteSource()],
    build: {
      target: 'node18',
      license,
      rolldownOptions: {
        input: entries,
        output: commonJs,
        checks,
      },
    },
  },
  preload: { build: { target: 'node18', rolldownOptions: { output: commonJs } } },
  renderer: {
    plugins: [svelte({ configFile: false })],
    worker: { format: 'es' },
    // The page's content policy allows no inlined font.
    build: {
      target: 'chrome114',
      minify: true,
      assetsInlineLimit: 0,
      license,
      chunkSizeWarningLimit: 4000,
      rolldownOptions: { checks },
    },
  },
});
