import { symlinkSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { readMaterials } from '../../platform/read-materials.ts';
import { readProgram } from '../../platform/read-program.ts';
import { scratchFolder } from '../scratch-folder.ts';

// As Windows lists a folder of OneDrive or Dropbox: everything is a link.
vi.mock('node:fs/promises', async (original) => {
  const fs = await original();
  const asLink = (name) => ({ name, isSymbolicLink: () => true, isFile: () => false, isDirectory: () => false });
  return { ...fs, readdir: async (folder) => (await fs.readdir(folder)).map(asLink) };
});

test.skipIf(process.platform === 'win32')('files that only look like links are read, and links are not', async () => {
  const at = scratchFolder({ 'demo/main.c': '', 'demo/src/net.h': '', 'demo/a.mtl': '', 'private.h': '' });
  symlinkSync(at('private.h'), at('demo/link.h'));
  const namesOf = (files) => files.map(({ name }) => name);
  expect(namesOf((await readProgram(at('demo'))).files)).toEqual(['main.c', 'src/net.h', 'a.mtl']);
  expect(namesOf(await readMaterials(at('demo/a.obj'), Buffer.from('mtllib a.mtl')))).toEqual(['a.mtl']);
});
