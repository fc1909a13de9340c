// Adding another file's objects to the open scene.
import { InputError } from '../../../../core/errors.ts';
import { carry } from '../../../../core/scene/edits/merge.ts';
import type { NamedBytes } from '../../../host.ts';
import { READABLE_TYPE, readSceneFile, showWarnings } from '../../document/files.ts';
import { host, scene } from '../../document/state.ts';
import { frameAll } from '../../viewport/framing.ts';
import { addAndSelect } from './objects.ts';

/** Adds a file's objects to the scene. */
export async function importBytes(
  label: string,
  bytes: Uint8Array,
  name: string,
  materials?: readonly NamedBytes[],
): Promise<void> {
  const opened = await readSceneFile(bytes, name, materials);
  if (!opened) return;
  if (opened.scene.objects.length === 0) throw new InputError('there are no objects in it', { file: name });
  const wasEmpty = scene.value.objects.length === 0;
  const carried = carry(opened.scene.objects, opened.scene, scene.value);
  addAndSelect(label, carried.objects, () => carried.scene);
  if (wasEmpty) frameAll();
  showWarnings(name, opened.warnings);
}

export async function chooseAndImport(): Promise<void> {
  const file = await host.open([READABLE_TYPE]);
  if (file?.bytes) await importBytes('Import', file.bytes, file.name, file.materials);
}
