import { check, GL } from '../../gl/table.ts';
import { choiceOf } from '../object.ts';

export const DEFAULT_PROPERTIES = {
  GLU_SAMPLING_METHOD: GL.GLU_PATH_LENGTH as number,
  GLU_SAMPLING_TOLERANCE: 50,
  GLU_PARAMETRIC_TOLERANCE: 0.5,
  GLU_U_STEP: 100,
  GLU_V_STEP: 100,
  GLU_DISPLAY_MODE: GL.GLU_FILL as number,
  GLU_CULLING: 0,
  GLU_AUTO_LOAD_MATRIX: 1,
  GLU_NURBS_MODE: GL.GLU_NURBS_RENDERER as number,
};

export type Properties = typeof DEFAULT_PROPERTIES;
type Property = keyof Properties;

const METHODS = [
  'GLU_PATH_LENGTH',
  'GLU_PARAMETRIC_ERROR',
  'GLU_DOMAIN_DISTANCE',
  'GLU_OBJECT_PATH_LENGTH',
  'GLU_OBJECT_PARAMETRIC_ERROR',
] as const;

export const propertyOf = (name: number): Property =>
  choiceOf(name, Object.keys(DEFAULT_PROPERTIES) as Property[], GL.GLU_INVALID_ENUM);

/** What the property holds once it is set to the value. */
export function settingOf(property: Property, value: number): number {
  switch (property) {
    case 'GLU_SAMPLING_METHOD':
      return GL[choiceOf(value, METHODS, GL.GLU_INVALID_VALUE)];
    case 'GLU_DISPLAY_MODE':
      return GL[choiceOf(value, ['GLU_FILL', 'GLU_OUTLINE_POLYGON', 'GLU_OUTLINE_PATCH'], GL.GLU_INVALID_VALUE)];
    case 'GLU_NURBS_MODE':
      return GL[choiceOf(value, ['GLU_NURBS_RENDERER', 'GLU_NURBS_TESSELLATOR'], GL.GLU_INVALID_ENUM)];
    case 'GLU_CULLING':
    case 'GLU_AUTO_LOAD_MATRIX':
      return value ? 1 : 0;
    case 'GLU_SAMPLING_TOLERANCE':
    case 'GLU_PARAMETRIC_TOLERANCE':
      check(value > 0, undefined, `${property} is ${value}, and must be above 0. It keeps its last value.`);
      return value;
    default:
      return value > 0 ? value : 0;
  }
}
