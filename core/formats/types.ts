import type { Scene } from '../scene/types.ts';
import type { Report } from './report.ts';

export interface ReadOptions {
  /** Gives a file that the one being read names, such as an OBJ's material library. Undefined if it is not there. */
  readonly beside?: (name: string) => Uint8Array | undefined;
}

export interface WriteOptions {
  /** How far a mesh may lie from its surface, in model units. If absent, an object's own sampling holds. */
  readonly tolerance?: number;
  /** Writes OBJ as curves and surfaces, not polygons. */
  readonly freeForm?: boolean;
  /** Of a picture, in pixels. */
  readonly size?: { readonly width: number; readonly height: number };
}

/** One reading or writing of a file. */
export interface Job {
  readonly file: string;
  readonly report: Report;
}

export type ReadJob = Job & ReadOptions;
export type WriteJob = Job & WriteOptions;

/** Text is saved as UTF-8. */
export type Content = string | Uint8Array;

/** One file's content, or that and the files that belong beside it, by name. */
export type Output = Content | { readonly main: Content; readonly beside: ReadonlyMap<string, Content> };

export interface Format {
  readonly name: string;
  readonly extensions: readonly string[];
}

export interface Reader extends Format {
  /** Whether the text is plainly of this format. Content decides before the extension does. */
  recognises(text: string): boolean;
  /** Whether a text that it recognises could be nothing else. If not, it may be a format that is not read. */
  isCertain?(text: string): boolean;
  read(text: string, job: ReadJob): Scene;
}

export interface Writer extends Format {
  /** Whether it holds everything that a scene can. */
  readonly isLossless?: boolean;
  /** Whether it can hold a program's frame as it was drawn, with its window, viewports and captions. */
  readonly keepsViews?: boolean;
  write(scene: Scene, job: WriteJob): Output | Promise<Output>;
}
