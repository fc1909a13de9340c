// The page cannot ask for a file by name, so an OBJ's material libraries travel with it.
import { dirname, join } from 'node:path';
import type { NamedBytes } from '../renderer/host.ts';
import { readInput } from './disk.ts';
import { readFolder } from './read-folder.ts';

/** The ordinary `.mtl` files beside an `.obj` whose names are in its text. One that cannot be read is left out. */
export async function readMaterials(path: string, model: Uint8Array): Promise<NamedBytes[]> {
  if (!/\.obj$/i.test(path)) return [];
  const text = Buffer.from(model.buffer, model.byteOffset, model.length);
  const isNamed = (name: string): boolean => text.includes(name) || text.includes(name.replaceAll(' ', '\\ '));
  const libraries: NamedBytes[] = [];
  for (const name of (await readFolder(dirname(path))).files) {
    if (!/\.mtl$/i.test(name) || !isNamed(name)) continue;
    const bytes = await readInput(join(dirname(path), name)).catch(() => undefined);
    if (bytes) libraries.push({ name, bytes });
  }
  return libraries;
}
