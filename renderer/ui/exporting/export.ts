// Writing the scene in other formats.
import { signal } from '@preact/signals';
import { WRITERS } from '../../../core/formats/table.ts';
import type { WriteOptions } from '../../../core/formats/types.ts';
import { excerpt } from '../../../core/scene/edits/merge.ts';
import type { Scene } from '../../../core/scene/types.ts';
import { renderPng } from '../../draw/index.ts';
import type { NamedBytes } from '../../host.ts';
import { type JobControl, writeInWorker } from '../../jobs/index.ts';
import { documentStem, warn } from '../files.ts';
import { host, selectedObjects } from '../state.ts';
import { runTask } from '../tasks.ts';
import { sceneAsSeen } from '../viewport/cameras.ts';

export interface ExportFormat {
  readonly name: string;
  readonly extension: string;
  /** Which of the options it heeds. */
  readonly takes?: 'tolerance' | 'size';
  write(
    scene: Scene,
    file: string,
    options: WriteOptions,
    control: JobControl,
  ): Promise<{ files: NamedBytes[]; warnings: string[] }>;
}

const MESHES = ['h', 'obj', 'glb', 'stl', 'ply'];

const FROM_TABLE = WRITERS.filter(({ extensions }) => extensions[0] !== 'evalmesh').flatMap(
  ({ name, extensions: [extension] }): ExportFormat[] => {
    const takes = MESHES.includes(extension) ? 'tolerance' : extension === 'svg' ? 'size' : undefined;
    const plain: ExportFormat = { name, extension, takes, write: writeInWorker };
    if (extension !== 'obj') return [plain];
    return [
      plain,
      {
        name: `${name}, free-form`,
        extension,
        write: (scene, file, _, control) => writeInWorker(scene, file, { freeForm: true }, control),
      },
    ];
  },
);

export const EXPORT_FORMATS: readonly ExportFormat[] = [
  ...FROM_TABLE,
  {
    name: 'PNG picture',
    extension: 'png',
    takes: 'size',
    write: async (scene, name, { size }) => ({ files: [{ name, bytes: await renderPng(scene, size) }], warnings: [] }),
  },
];

/** The format that the export dialog is set to. */
export const exportFormat = signal(EXPORT_FORMATS[0]);

export async function exportAs(format: ExportFormat, options: WriteOptions, selectionOnly: boolean): Promise<void> {
  const { name, extension } = format;
  const scene = selectionOnly ? excerpt(sceneAsSeen.value, selectedObjects.value) : sceneAsSeen.value;
  const target = await host.chooseDestination(`${documentStem()}.${extension}`, [{ name, extensions: [extension] }]);
  if (!target) return;
  // The format goes by the extension, whatever name was typed.
  const file = target.name.toLowerCase().endsWith(`.${extension}`) ? target.name : `${target.name}.${extension}`;
  const written = await runTask(`Exporting ${target.name}`, (signal, onProgress) =>
    format.write(scene, file, options, { signal, onProgress }),
  );
  if (!written) return;
  const [main, ...companions] = written.files;
  if (await host.write(target.path, main.bytes, companions)) warn(target.name, written.warnings);
}
