import { readFileSync } from 'node:fs';
import { writeAtomically } from '../platform/disk.ts';

const MAX_RECENT_FILES = 10;

function load(file: string): string[] {
  try {
    return JSON.parse(readFileSync(file, 'utf8')).filter((path: unknown) => typeof path === 'string');
  } catch {
    return [];
  }
}

export class RecentFiles {
  /** The latest first. */
  paths: readonly string[];

  constructor(private readonly file: string) {
    this.paths = load(file);
  }

  add(path: string): Promise<void> {
    return this.replace([path, ...this.paths.filter((other) => other !== path)].slice(0, MAX_RECENT_FILES));
  }

  async replace(paths: readonly string[]): Promise<void> {
    this.paths = paths;
    // The list is a convenience: failing to store it must not fail the opening or saving that changed it.
    await writeAtomically(this.file, JSON.stringify(paths)).catch(console.warn);
  }
}
