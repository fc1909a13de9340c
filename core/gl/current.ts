// The current colour, normal, texture coordinates and edge flag, which each vertex takes.
import type { State } from './state.ts';
import { typedVariants, readNumbers, TYPES, type Numbers, type GlFunction } from './table.ts';

const PADDING = [0, 0, 0, 1];

export function currentFunctions(state: State): GlFunction[] {
  /** A value that is not finite counts as 0: a normal made from a zero vector must not cost the whole primitive. */
  const setter = (key: string, size: number, isScaled: boolean) => (values: number[], unit: number) => {
    const value: number[] = [];
    for (let i = 0; i < size; i++) {
      const given = i < values.length ? values[i] / (isScaled ? unit : 1) : PADDING[i];
      value.push(Number.isFinite(given) ? given : 0);
    }
    state.executeAnywhere(() => void (state.values[key] = value));
  };
  const single = (stem: string, type: string, name: string, key: string): GlFunction[] => {
    const set = (value: number): void => setter(key, 1, false)([value], 1);
    return [
      [`void ${stem}(${type} ${name})`, set],
      [`void ${stem}v(const ${type} *${name})`, (values: Numbers) => set(readNumbers(values, 1)[0])],
    ];
  };
  return [
    ...typedVariants(
      'glColor',
      'red green blue alpha',
      [3, 4],
      'b ub s us i ui f d',
      setter('GL_CURRENT_COLOR', 4, true),
    ),
    ...typedVariants('glNormal', 'x y z', [3], 'b s i f d', setter('GL_CURRENT_NORMAL', 3, true)),
    ...typedVariants('glTexCoord', 's t r q', [1, 2, 3, 4], 's i f d', setter('GL_CURRENT_TEXTURE_COORDS', 4, false)),
    ...single('glEdgeFlag', 'GLboolean', 'flag', 'GL_EDGE_FLAG'),
    // In an RGBA window, the only kind there is, the index colours nothing.
    ...['ub', 's', 'i', 'f', 'd'].flatMap((suffix) =>
      single(`glIndex${suffix}`, TYPES[suffix][0], 'index', 'GL_CURRENT_INDEX'),
    ),
  ];
}
