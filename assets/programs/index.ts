import deCasteljau from './de-casteljau.c?raw';
import fragment from './fragment.c?raw';
import litPatch from './lit-patch.c?raw';
import trimmedDome from './trimmed-dome.c?raw';

export interface ExampleProgram {
  readonly title: string;
  readonly note: string;
  readonly name: string;
  readonly text: string;
}

export const EXAMPLE_PROGRAMS: readonly ExampleProgram[] = [
  { title: 'Lit Patch in C', note: 'glMap2f, lighting, mouse and a menu', name: 'lit-patch.c', text: litPatch },
  { title: 'De Casteljau in C', note: 'glMap1f, a timer and bitmap text', name: 'de-casteljau.c', text: deCasteljau },
  { title: 'Trimmed Dome in C', note: 'GLU NURBS with a trim loop', name: 'trimmed-dome.c', text: trimmedDome },
];

/** What a new program starts as. */
export const STARTING_FRAGMENT: string = fragment;
