// Builds the named parts into dist/, or all of them. Generated sources always come first.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type BuildEnvironmentOptions, type InlineConfig, runnerImport } from 'vite';
import type * as Api from '../core/legacy/api.ts';
import { PACKAGE_FOLDER } from '../platform/installation.ts';
import { buildArchive } from './build-archive.ts';
import { buildDispatch } from './build-dispatch.ts';
import { buildKernel } from './build-kernel.ts';
import { buildPrecompiled } from './build-precompiled.ts';
import { buildSignatures } from './build-signatures.ts';
import { buildTeapot } from './build-teapot.ts';
import { collectBundledPackages, writeLicences } from './licences.ts';
import { run } from './run.ts';
import { scriptImports } from './script-imports.ts';

process.chdir(PACKAGE_FOLDER);

const DEPENDENCIES = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies);
const isDependency = (id: string): boolean => DEPENDENCIES.some((name) => id === name || id.startsWith(`${name}/`));
/** Every model needs these, and Node takes a fifth of a second to load their many files. */
const BUNDLED_IN_COMMAND = ['zod', 'gl-matrix', 'libtess', 'papaparse', 'robust-predicates'];

function bundle(folder: string, options: BuildEnvironmentOptions, rest: InlineConfig = {}): Promise<unknown> {
  const common = {
    outDir: join('dist', folder),
    target: ['chrome114', 'node18'],
    minify: false,
    reportCompressedSize: false,
  };
  return build({
    configFile: false,
    logLevel: 'warn',
    plugins: [collectBundledPackages()],
    build: { ...common, ...options },
    ...rest,
  });
}

/** One file with all that it needs: a sandboxed preload script cannot load another, and the app ships no node_modules. */
function electronBundle(name: string): Promise<unknown> {
  const output = { format: 'cjs', entryFileNames: `${name}.cjs`, codeSplitting: false } as const;
  const rolldownOptions = { external: ['electron'], output };
  return bundle(
    'electron',
    { ssr: `electron/${name}.ts`, emptyOutDir: false, rolldownOptions },
    { ssr: { noExternal: true } },
  );
}

const PARTS: Record<string, () => unknown> = {
  async generated() {
    await buildKernel();
    buildTeapot();
    const { module: api } = await runnerImport<typeof Api>('./core/legacy/api.ts', { logLevel: 'warn' });
    buildSignatures(api);
    buildDispatch(api);
  },
  library: () =>
    bundle('library', {
      lib: {
        entry: {
          index: 'core/index.ts',
          renderer: 'renderer/draw/index.ts',
          glut: 'renderer/program/glut.ts',
          c: 'core/legacy/port/runtime/index.ts',
        },
        formats: ['es'],
      },
      rolldownOptions: { external: isDependency },
    }),
  types() {
    rmSync('dist/types', { recursive: true, force: true });
    run('tsc -p tsconfig.types.json');
  },
  app: () =>
    build({
      logLevel: 'warn',
      plugins: [collectBundledPackages()],
      worker: { plugins: () => [collectBundledPackages()] },
    }),
  electron: () => Promise.all(['main', 'preload', 'picture'].map(electronBundle)),
  async cli() {
    const workers = readdirSync('cli', { recursive: true, encoding: 'utf8' }).filter((name) =>
      name.endsWith('worker.ts'),
    );
    const input = Object.fromEntries(['main.ts', ...workers].map((name) => [basename(name, '.ts'), join('cli', name)]));
    const external = (id: string): boolean => isDependency(id) && !BUNDLED_IN_COMMAND.includes(id);
    await bundle(
      'cli',
      { ssr: true, rolldownOptions: { input, external, output: { chunkFileNames: '[name]-[hash].js' } } },
      { ssr: { noExternal: true }, plugins: [scriptImports()] },
    );
    chmodSync('dist/cli/main.js', 0o755);
  },
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
for (const name of new Set(['generated', ...wanted])) {
  if (!(name in PARTS)) throw new Error(`There is no part "${name}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  await PARTS[name]();
}
if (wanted.includes('app') || wanted.includes('cli')) await buildPrecompiled();
if (existsSync('dist/library') && existsSync('dist/types')) buildArchive();
if (wanted.includes('app')) writeLicences('dist/app/licences.txt');
