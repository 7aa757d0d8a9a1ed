import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { assemblyScript } from '../../scripts/wasm-plugin.ts';
import { ROOT, scratchFolder } from './twopath.ts';

/** Runs a script that calls the solvers' source, which needs the WebAssembly built in. */
export async function runBundled(script: string): Promise<void> {
  const outDir = scratchFolder();
  await build({
    root: ROOT,
    configFile: false,
    logLevel: 'warn',
    plugins: [assemblyScript()],
    ssr: { noExternal: true },
    build: {
      ssr: script,
      outDir,
      emptyOutDir: false,
      rolldownOptions: { output: { entryFileNames: 'measure.mjs' } },
    },
  });
  await import(pathToFileURL(join(outDir, 'measure.mjs')).href);
}
