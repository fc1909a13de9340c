import type { State } from './state.ts';
import { enumName, expectEnum } from './table.ts';
import { FACES } from './validation.ts';

export function facesOf(face: number): string[] {
  const name = expectEnum(face, FACES);
  return name === 'GL_FRONT_AND_BACK' ? ['GL_FRONT', 'GL_BACK'] : [name];
}

const keysByChoice = new Map<string, readonly string[]>();

/** The keys that a face and a property stand for, either of which may be two joined by AND. */
export function materialKeys(face: number, property: string): readonly string[] {
  const choice = face + property;
  if (!keysByChoice.has(choice)) {
    const parts = property.slice('GL_'.length).split('_AND_');
    keysByChoice.set(
      choice,
      facesOf(face).flatMap((owner) => parts.map((part) => `${owner}.GL_${part}`)),
    );
  }
  return keysByChoice.get(choice)!;
}

/** Under glColorMaterial the material is the current colour, and keeps it afterwards. It is copied only when that shows. */
export function applyColorMaterial(state: State): void {
  if (!state.isEnabled('GL_COLOR_MATERIAL')) return;
  const keys = materialKeys(
    state.number('GL_COLOR_MATERIAL_FACE'),
    enumName(state.number('GL_COLOR_MATERIAL_PARAMETER')),
  );
  for (const key of keys) state.set(key, state.get('GL_CURRENT_COLOR'));
}
