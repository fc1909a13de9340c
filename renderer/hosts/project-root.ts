// A root above what the user chose needs their consent.
import { folderOf, isWithin } from '../../core/legacy/project/paths.ts';

export const ROOT_ANSWERS = { allow: 'Use the Whole Project', refuse: 'Only This Folder' };

export const rootQuestion = (name: string, root: string): string =>
  `“${name}” seems to be a part of the project in “${root}”. Let the program read the files there?`;

/** Keeps the files of the chosen folder, under their names from there. `opened` names a file, or that folder. */
export function withinChosenFolder<File>(
  files: ReadonlyMap<string, File>,
  opened: string,
): { folder: string; files: Map<string, File> } {
  const folder = files.has(opened) ? folderOf(opened) : opened;
  const kept = [...files].filter(([name]) => isWithin(folder, name));
  return { folder, files: new Map(kept.map(([name, file]) => [folder ? name.slice(folder.length + 1) : name, file])) };
}
