// The app's pages. scripts/build.ts describes the other bundles.
import { resolve } from 'node:path';
import { defineConfig } from 'vite';
import { ISOLATION_HEADERS } from './platform/app-pages.ts';
import { scriptImports } from './scripts/script-imports.ts';

const inProject = (path: string): string => resolve(import.meta.dirname, path);

export default defineConfig({
  root: inProject('renderer'),
  base: './',
  appType: 'mpa',
  publicDir: inProject('assets/icons'),
  plugins: [scriptImports()],
  worker: { format: 'es' },
  server: { headers: ISOLATION_HEADERS },
  build: {
    target: 'chrome114',
    outDir: inProject('dist/app'),
    emptyOutDir: true,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { input: ['renderer/index.html', 'renderer/picture.html'].map(inProject) },
  },
});
