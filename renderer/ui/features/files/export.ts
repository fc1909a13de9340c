// Writing the scene in other formats.
import { signal } from '@preact/signals';
import { WRITERS } from '../../../../core/formats/write.ts';
import type { WriteOptions } from '../../../../core/formats/types.ts';
import { sceneOfFrames } from '../../../../core/batch/scene-builder.ts';
import { captureFrame } from '../../../../core/legacy/capture.ts';
import { excerpt } from '../../../../core/scene/edits/merge.ts';
import type { Scene } from '../../../../core/scene/types.ts';
import type { NamedBytes } from '../../../host.ts';
import { type JobControl, pictureInWorker, writeInWorker } from '../../../jobs/index.ts';
import { sceneWithView } from '../../document/active-view.ts';
import { documentStem, showWarnings } from '../../document/files.ts';
import { hasScene, host, program, selectedObjects } from '../../document/state.ts';
import { runTask, statusMessage } from '../../document/tasks.ts';
import { isPaused } from '../program/inspection.ts';
import { compileDraft, pausedScene, shownFrames, unpauseProgram } from '../program/session.ts';
import { shownFrame } from '../recording/session.ts';

export interface ExportFormat {
  readonly name: string;
  readonly extension: string;
  /** Which of the options it heeds. */
  readonly option?: 'tolerance' | 'size';
  /** It takes a program's frame as it was drawn, and not as captured. */
  readonly keepsViews?: boolean;
  write(
    scene: Scene,
    file: string,
    options: WriteOptions,
    control: JobControl,
  ): Promise<{ files: NamedBytes[]; warnings: string[] }>;
}

const MESHES = ['h', 'obj', 'glb', 'stl', 'ply'];

const FROM_TABLE = WRITERS.filter(({ extensions }) => extensions[0] !== 'evalmesh').flatMap(
  ({ name, extensions: [extension], keepsViews }): ExportFormat[] => {
    const option = MESHES.includes(extension) ? 'tolerance' : extension === 'svg' ? 'size' : undefined;
    const plain: ExportFormat = { name, extension, option, keepsViews, write: writeInWorker };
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
    option: 'size',
    keepsViews: true,
    write: async (scene, name, { size }, control) => ({
      files: [{ name, bytes: await pictureInWorker(scene, size, control) }],
      warnings: [],
    }),
  },
  {
    name: 'Web page',
    extension: 'html',
    async write(scene, file) {
      const { writeProgramPage, writeScenePage } = await import('../../../page/write.ts');
      return program.value ? writeProgramPage(await compileDraft(program.value), file) : writeScenePage(scene, file);
    },
  },
];

/** The format that the export dialog is set to. */
export const exportFormat = signal(EXPORT_FORMATS[0]);

async function programScene(): Promise<Scene> {
  if (shownFrames().length === 0) throw new Error('The program has drawn nothing to export.');
  const wasPaused = isPaused.value;
  const scene = await pausedScene();
  if (!wasPaused) unpauseProgram();
  return scene;
}

async function sceneFor({ extension, keepsViews }: ExportFormat, selectionOnly: boolean): Promise<Scene> {
  if (selectionOnly) return excerpt(sceneWithView.value, selectedObjects.value);
  // A program's page holds the program, and no frame of it.
  if (hasScene.value || (program.value && extension === 'html')) return sceneWithView.value;
  const frame = shownFrame.value ? sceneOfFrames(shownFrame.value.frames) : await programScene();
  return keepsViews ? frame : captureFrame(frame);
}

export async function exportAs(format: ExportFormat, options: WriteOptions, selectionOnly: boolean): Promise<void> {
  const { name, extension } = format;
  const scene = await sceneFor(format, selectionOnly);
  const target = await host.chooseDestination(`${documentStem()}.${extension}`, [{ name, extensions: [extension] }]);
  if (!target) return;
  // The format goes by the extension, whatever name was typed.
  const file = target.name.toLowerCase().endsWith(`.${extension}`) ? target.name : `${target.name}.${extension}`;
  const written = await runTask(`Exporting ${target.name}`, (signal, onProgress) =>
    format.write(scene, file, options, { signal, onProgress }),
  );
  if (!written) return;
  const [main, ...companions] = written.files;
  if (!(await host.write(target.path, main.bytes, companions))) return;
  statusMessage.value = `Exported ${[target, ...companions].map((each) => each.name).join(', ')}`;
  showWarnings(target.name, written.warnings);
}
