// What each part of Auto is worth. The parts are switched off in its source, which needs the WebAssembly built in.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { assemblyScript } from '../scripts/wasm-plugin.ts';
import { ROOT, scratchFolder } from './support/twopath.ts';

const outDir = scratchFolder();
await build({
  root: ROOT,
  configFile: false,
  logLevel: 'warn',
  plugins: [assemblyScript()],
  ssr: { noExternal: true },
  build: {
    ssr: 'bench/ablation/measure.ts',
    outDir,
    emptyOutDir: false,
    rolldownOptions: { output: { entryFileNames: 'measure.mjs' } },
  },
});
await import(pathToFileURL(join(outDir, 'measure.mjs')).href);
