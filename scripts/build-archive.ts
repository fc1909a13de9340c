// Packs the library as a package of its own, which each ported project is given. So it needs no published EvalMesh.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { PACKAGE_ARCHIVE } from '../core/legacy/port/result.ts';
import { APP_FOLDER } from '../platform/installation.ts';

const filesUnder = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name).replaceAll('\\', '/'))
    .filter((path) => statSync(path).isFile());

export function buildArchive(): void {
  const { name, version, description, license, type, exports, dependencies } = JSON.parse(
    readFileSync('package.json', 'utf8'),
  );
  const paths = ['LICENSE', ...filesUnder('dist/library'), ...filesUnder('dist/types')];
  const code = filesUnder('dist/library')
    .map((path) => readFileSync(path, 'utf8'))
    .join('');
  // The compiler and the command's libraries stay behind.
  const imported = Object.entries(dependencies).filter(([each]) => code.includes(`from "${each}`));
  const manifest = { name, version, description, license, type, exports, dependencies: Object.fromEntries(imported) };
  const files = [
    { name: 'package.json', data: JSON.stringify(manifest, null, 2) },
    ...paths.map((path) => ({ name: path, data: readFileSync(path) })),
  ];
  mkdirSync(APP_FOLDER, { recursive: true });
  writeFileSync(
    join(APP_FOLDER, PACKAGE_ARCHIVE),
    gzipSync(createTar(files.map((file) => ({ ...file, name: `package/${file.name}` })))),
  );
}
