import { GL, type GlFunction } from '../gl/table.ts';
import { errorString } from './errors.ts';

const STRINGS: Record<number, string> = {
  [GL.GLU_VERSION]: '1.3',
  [GL.GLU_EXTENSIONS]: 'GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess',
};

const hasExtension = (name: string, extensions: string): number => Number(extensions.split(' ').includes(name));

export const stringFunctions = (): GlFunction[] => [
  ['const GLubyte *gluErrorString(GLenum error)', errorString],
  ['const GLubyte *gluGetString(GLenum name)', (name: number) => STRINGS[name]],
  ['GLboolean gluCheckExtension(const unsigned char *name, const unsigned char *extensions)', hasExtension],
];
