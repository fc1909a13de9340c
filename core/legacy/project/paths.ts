// Paths within a project. They start at its root, and have forward slashes. The root itself is ''.

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
export const leafOf = (path: string): string => path.replace(/^.*[\\/]/, '');
export const withoutExtension = (path: string): string => path.replace(/\.[^./]*$/, '');
export const stemOf = (path: string): string => withoutExtension(leafOf(path)).toLowerCase();

export const isWithin = (folder: string, path: string): boolean => folder === '' || `${path}/`.startsWith(`${folder}/`);

/** Takes either slash. What leads out of the root starts with `..`. */
export function joinPath(folder: string, path: string): string {
  const parts: string[] = [];
  for (const part of `${folder}/${path}`.split(/[\\/]+/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** The steps from a folder to a file. A step up counts for more than any number of steps down. */
export function distance(folder: string, file: string): number {
  const [from, to] = [folder, folderOf(file)].map((path) => path.split('/').filter(Boolean));
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return 100 * (from.length - shared) + to.length - shared;
}

export const nearestFirst = (folder: string, files: readonly string[]): string[] =>
  files.toSorted((a, b) => distance(folder, a) - distance(folder, b));
