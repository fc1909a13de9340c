// What a build took in, and what it had to leave out. The program keeps it in a section of its own, for when it runs.
import type { Place } from '../errors.ts';
import type { Diagnostic } from '../gl/state.ts';
import { jsonSection, withJsonSection } from './custom-sections.ts';

export interface MissingSymbol extends Place {
  /** As the source would spell it. */
  readonly symbol: string;
}

export interface BuildNotes {
  /** The sources and headers that were compiled. */
  readonly sources: readonly string[];
  readonly findings: readonly Diagnostic[];
  /** The functions that no source defines, by the names under which the program imports them from `env`. */
  readonly missing: Readonly<Record<string, MissingSymbol>>;
  /** The variables that no source defines. Using one is an access out of bounds. */
  readonly missingVariables: readonly MissingSymbol[];
}

export const SHADER_FUNCTION = /^glCreate(?:Shader|Program)/;
/** OpenAL's, FMOD's and BASS's. A picture does not need them. */
export const SOUND_FUNCTION = /^(?:(?:al|alc|alut)[A-Z]|FMOD::|(?:FMOD|FSOUND|FMUSIC|BASS)_[A-Z]\w*[a-z])/;
export const SHADERS_MESSAGE = 'Shaders are not supported, only fixed-function OpenGL.';

export const withNotes = (wasm: Uint8Array, notes: BuildNotes): Uint8Array => withJsonSection(wasm, 'notes', notes);
export const notesOf = (module: WebAssembly.Module): BuildNotes => jsonSection(module, 'notes');
