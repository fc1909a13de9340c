import { GL, enumName } from './table.ts';

const SCENE_NAMES: Record<number, string> = {
  [GL.GL_ZERO]: 'zero',
  [GL.GL_ONE]: 'one',
  [GL.GL_FRONT_AND_BACK]: 'both',
  [GL.GL_LINE]: 'lines',
  [GL.GL_POINT]: 'points',
  [GL.GL_INCR]: 'increment',
  [GL.GL_DECR]: 'decrement',
  [GL.GL_INCR_WRAP]: 'increment-wrap',
  [GL.GL_DECR_WRAP]: 'decrement-wrap',
  [GL.GL_OBJECT_LINEAR]: 'object',
  [GL.GL_EYE_LINEAR]: 'eye',
  [GL.GL_SPHERE_MAP]: 'sphere',
  [GL.GL_NORMAL_MAP]: 'normal',
  [GL.GL_REFLECTION_MAP]: 'reflection',
  [GL.GL_FRONT]: 'front',
  [GL.GL_BACK]: 'back',
};

/** An enum's name in a scene: `GL_SRC_ALPHA` is `src-alpha`. */
export const sceneName = <Word extends string>(value: number): Word =>
  (SCENE_NAMES[value] ?? enumName(value).slice('GL_'.length).toLowerCase().replaceAll('_', '-')) as Word;
