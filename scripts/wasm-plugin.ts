import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = '?wasm';
const FLAGS = '-O3 --noAssert --uncheckedBehavior always --runtime stub --enable simd --outFile kernel.wasm'.split(' ');
const CACHE = 'node_modules/.cache/twopath-wasm';
const COMPILER = 'node_modules/assemblyscript/package.json';

interface Compiled {
  readonly sources: readonly string[];
  readonly digest: string;
  readonly base64: string;
}

/** `import base64 from './kernel.ts?wasm'` compiles that AssemblyScript file to WebAssembly. */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const { sources, base64 } = await compileUnlessCached(id.slice(0, -SUFFIX.length));
      for (const source of sources) this.addWatchFile(resolve(source));
      return `export default '${base64}';`;
    },
  };
}

/** A kernel takes seconds to compile, and every build and test run asks for it again. */
async function compileUnlessCached(entry: string): Promise<Compiled> {
  const file = resolve(CACHE, `${relative('.', entry).replace(/\W/g, '-')}.json`);
  const cached = existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Compiled) : undefined;
  if (cached && cached.digest === digestOf(cached.sources)) return cached;
  const compiled = await compile(entry);
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(compiled));
  renameSync(`${file}.${process.pid}`, file);
  return compiled;
}

function digestOf(sources: readonly string[]): string {
  const hash = createHash('sha256').update(FLAGS.join(' '));
  for (const path of [COMPILER, ...sources]) hash.update(existsSync(path) ? readFileSync(path) : 'missing');
  return hash.digest('hex');
}

async function compile(entry: string): Promise<Compiled> {
  const { default: asc } = await import('assemblyscript/asc');
  const sources: string[] = [];
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([entry, ...FLAGS], {
    readFile: (name, folder) => {
      const path = resolve(folder, name);
      if (!existsSync(path)) return null;
      sources.push(relative('.', path));
      return withDecorators(readFileSync(path, 'utf8'));
    },
    writeFile: (_name, contents) => {
      if (contents instanceof Uint8Array) binary = contents;
    },
  });
  if (error || !binary) throw new Error(stderr.toString());
  return { sources, digest: digestOf(sources), base64: Buffer.from(binary).toString('base64') };
}

/** ESLint and Prettier refuse a decorator on a function, so the source ends the doc comment with `@inline` instead. */
function withDecorators(source: string): string {
  return source.replace(/@inline\s*\*\//g, '$& @inline');
}
