import { expect, test } from 'vitest';
import { filesNamedBy } from '../../../core/legacy/data-files.ts';

test('a page takes the files that its program names, and no look-alikes', () => {
  const named = { 'data/Ship.OBJ': 'mtllib hull.mtl', 'hull.mtl': '', 'face12.bmp': '', 'my points.txt': '' };
  const others = { 'hip.obj': '', 'holiday.bmp': '', 'taxes.txt': '', main: '', error: '' };
  const files = Object.entries({ ...named, ...others }).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
  const wasm = Buffer.from('\0data\\ship.obj\0face%02d.bmp\0my points.txt\0%s.txt\0in main: an error here\0');
  expect(
    filesNamedBy(wasm, files)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(Object.keys(named).sort());
});
