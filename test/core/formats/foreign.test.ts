import { expect, test } from 'vitest';
import { decodeText } from '../../../core/formats/encoding.ts';
import { read } from './kit.ts';

const ROWS = '0 0 0\n1 0 0\n0 1 0\n1 1 1\n2 0 1\n2 1 1\n';

test.each([
  ['POV-Ray', 'bicubic_patch { type 1 flatness 0 u_steps 3 v_steps 3\n<0,0,0>, <1,0,0>, <2,0,0>, <3,0,0>,\n}'],
  ['DXF', '  0\nSECTION\n  2\nENTITIES\n  0\nSPLINE\n'],
  ['DXF', '999\nmade by hand\n0\nSECTION\n2\nHEADER\n'],
  ['STEP', "ISO-10303-21;\nHEADER;\n#1=CARTESIAN_POINT('',(0.,1.,2.));"],
  ['STL', 'solid part\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\n'],
  ['PLY', `ply\nformat ascii 1.0\nend_header\n${ROWS}`],
  ['OFF', `# a cube\nOFF\n6 0 0\n${ROWS}`],
  ['VRML', `#VRML V2.0 utf8\npoint [\n${ROWS}]`],
  ['VTK', `# vtk DataFile Version 2.0\nPOINTS 6 float\n${ROWS}`],
  ['RenderMan', 'Patch "bicubic" "P" [0 0 0 1 0 0]'],
  ['glTF', '{"asset": {"version": "2.0"}}'],
  ['Rhino', '3D Geometry File Format       70\0\0'],
])('%s is refused by name, whatever the file is called', (name, text) => {
  for (const file of ['model', 'model.txt']) expect(() => read(text, file)).toThrow(`it is ${name}`);
});

test('a format with no signature is known by its extension, and a format that is read by its content', () => {
  expect(() => read('\0'.repeat(84), 'part.STL')).toThrow('it is STL. Export the model as OBJ');
  expect(read('v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3', 'part.stl').scene.objects).toHaveLength(1);
});

test.each([
  ['茶壶', 'GBK', 'b2e8baf8'],
  ['底盖', 'GBK', 'b5d7b8c7'],
  ['齿轮', 'GBK', 'b3ddc2d6'],
  ['壶把', 'GBK', 'baf8b0d1'],
  ['螺纹', 'GBK', 'c2ddcec6'],
  ['曲面', 'GBK', 'c7fac3e6'],
  ['模型', 'GBK', 'c4a3d0cd'],
  ['法兰盘', 'GBK', 'b7a8c0bcc5cc'],
  ['飞机', 'GBK', 'b7c9bbfa'],
  ['叶片', 'GBK', 'd2b6c6ac'],
  ['곡면', 'EUC-KR', 'b0eeb8e9'],
  ['주전자', 'EUC-KR', 'c1d6c0fcc0da'],
  ['뚜껑', 'EUC-KR', 'b6d1b2b1'],
  ['날개', 'EUC-KR', 'b3afb0b3'],
  ['손잡이', 'EUC-KR', 'bcd5c0e2c0cc'],
  ['부품', 'EUC-KR', 'bacec7b0'],
  ['КОРПУС', 'windows-1251', 'caced0cfd3d1'],
  ['Крышка', 'windows-1251', 'caf0fbf8eae0'],
  ['ティーポット', 'shift_jis', '83658342815b837c83628367'],
])('the name %s is read from %s', (name, _, hex) => {
  expect(decodeText(Buffer.concat([Buffer.from('o '), Buffer.from(hex, 'hex'), Buffer.from('\n')]))).toBe(
    `o ${name}\n`,
  );
});
