import type { State } from './state.ts';
import { nameOf, oneOf } from './table.ts';
import { FACES } from './validation.ts';

export function facesOf(face: number): string[] {
  const name = oneOf(face, FACES);
  return name === 'GL_FRONT_AND_BACK' ? ['GL_FRONT', 'GL_BACK'] : [name];
}

/** The keys that a face and a property stand for, either of which may be two joined by AND. */
export const materialKeys = (face: number, property: string): string[] =>
  facesOf(face).flatMap((owner) =>
    property
      .slice('GL_'.length)
      .split('_AND_')
      .map((part) => `${owner}.GL_${part}`),
  );

/** Under glColorMaterial the material is the current colour, and keeps it afterwards. It is copied only when that shows. */
export function keepFollowedColor(s: State): void {
  if (!s.on('GL_COLOR_MATERIAL')) return;
  const keys = materialKeys(s.number('GL_COLOR_MATERIAL_FACE'), nameOf(s.number('GL_COLOR_MATERIAL_PARAMETER')));
  for (const key of keys) s.set(key, s.get('GL_CURRENT_COLOR'));
}
