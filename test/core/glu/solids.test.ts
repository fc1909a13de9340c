import { describe, expect, it } from 'vitest';
import { multiply } from '../../../core/geometry/matrix.ts';
import { cross, dot, subtract } from '../../../core/geometry/vector.ts';
import { createContext, tessellate } from '../../../core/index.ts';
import { areaOf, findingsOf, trianglesOf, vertexAt } from './kit.ts';

const volumeOf = (triangles) => triangles.reduce((sum, [a, b, c]) => sum + dot(a, cross(b, c)) / 6, 0);

/** The share of triangles that wind anticlockwise around their normals. */
function shareAgreeing(gl) {
  const signs = tessellate(gl.scene()).flatMap(({ indices, positions, normals }) =>
    Array.from({ length: indices.length / 3 }, (_, i) => {
      const [a, b, c] = [0, 1, 2].map((k) => vertexAt(positions, indices[3 * i + k]));
      return dot(cross(subtract(b, a), subtract(c, a)), vertexAt(normals, indices[3 * i]));
    }).filter((product) => Math.abs(product) > 1e-12),
  );
  return signs.filter((sign) => sign > 0).length / signs.length;
}

describe('solids', () => {
  it.each([
    ['Cube', [2], 8],
    ['Sphere', [1, 90, 60], (4 * Math.PI) / 3],
    ['Cone', [1, 3, 90, 2], Math.PI],
    ['Cylinder', [1, 2, 90, 2], 2 * Math.PI],
    ['Torus', [0.5, 2, 90, 90], Math.PI ** 2],
    ['Tetrahedron', [], 8 / (9 * Math.sqrt(3))],
    ['Octahedron', [], 4 / 3],
    ['Dodecahedron', [], 10 + 2 * Math.sqrt(5)],
    ['Icosahedron', [], 2.53615],
    ['RhombicDodecahedron', [], 2],
    ['SierpinskiSponge', [2, [1, 2, 3], 1], 2 / (9 * Math.sqrt(3))],
  ])('%s has its volume, and faces outward', (name, sizes, volume) => {
    const gl = createContext();
    gl[`glutSolid${name}`](...sizes);
    expect(volumeOf(trianglesOf(gl)) / volume).toBeCloseTo(1, 2);
    expect(shareAgreeing(gl)).toBe(1);
  });

  it('draws each edge of a wire polyhedron for both of its faces', () => {
    const gl = createContext();
    gl.glutWireCube(1);
    gl.glutWireDodecahedron();
    expect(tessellate(gl.scene()).map(({ indices }) => indices.length / 2)).toEqual([24, 60]);
  });

  it("has GLUT's teapot: patches with outward normals, wound clockwise", () => {
    const gl = createContext();
    gl.glutSolidTeapot(1);
    expect(gl.scene().objects.map(({ geometry }) => geometry.kind)).toEqual(Array(32).fill('bezier-surface'));
    expect(volumeOf(trianglesOf(gl))).toBeLessThan(-20);
    expect(shareAgreeing(gl)).toBeLessThan(0.02);
  });

  it("keeps the teapot and the program's own maps apart", () => {
    const gl = createContext();
    gl.glMap2f(gl.GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, [0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0]);
    gl.glMap2f(gl.GL_MAP2_VERTEX_4, 0, 1, 4, 1, 0, 1, 4, 1, [5, 5, 5, 1]);
    gl.glEnable(gl.GL_MAP2_VERTEX_4);
    gl.glutSolidTeapot(1);
    gl.glDisable(gl.GL_MAP2_VERTEX_4);
    gl.glEnable(gl.GL_MAP2_VERTEX_3);
    gl.glEvalMesh2(gl.GL_FILL, 0, 1, 0, 1);
    expect(gl.scene().objects.map(({ geometry }) => geometry.points.length)).toEqual([...Array(32).fill(4), 2]);
  });

  it('refuses a huge sphere at once, by its limit', () => {
    const gl = createContext();
    gl.glutSolidSphere(1, 1e5, 1e5);
    expect(findingsOf(gl)).toEqual([expect.stringContaining('limit')]);
  });
});

describe('quadrics', () => {
  it.each(['GLU_OUTSIDE', 'GLU_INSIDE'])('wind around their normals when %s', (side) => {
    const gl = createContext();
    const quadric = gl.gluNewQuadric();
    gl.gluQuadricOrientation(quadric, gl[side]);
    gl.gluSphere(quadric, 1, 8, 6);
    gl.gluCylinder(quadric, 1, 0.5, 1, 8, 2);
    gl.gluDisk(quadric, 0.5, 1, 8, 2);
    expect(shareAgreeing(gl)).toBe(1);
  });

  it('sweep clockwise from y', () => {
    const gl = createContext();
    gl.gluPartialDisk(gl.gluNewQuadric(), 0, 1, 2, 1, 90, -90);
    const triangles = trianglesOf(gl);
    expect(areaOf(triangles)).toBeCloseTo(Math.SQRT1_2);
    expect(Math.min(...triangles.flat(2))).toBeCloseTo(0);
  });

  it('tell the error callback of a wrong size', () => {
    const gl = createContext();
    const [quadric, errors] = [gl.gluNewQuadric(), []];
    gl.gluQuadricCallback(quadric, gl.GLU_ERROR, (code) => errors.push(code));
    gl.gluSphere(quadric, -1, 8, 8);
    gl.gluDisk(quadric, 2, 1, 8, 1);
    gl.gluCylinder(quadric, 1, 1, 1, 1, 1);
    expect([errors, gl.scene().objects]).toEqual([Array(3).fill(gl.GLU_INVALID_VALUE), []]);
  });
});

describe('text', () => {
  it('moves on by its length, and back for a new line', () => {
    const gl = createContext();
    const matrix = [];
    gl.glutStrokeString(gl.GLUT_STROKE_MONO_ROMAN, 'abc\nd');
    gl.glGetDoublev(gl.GL_MODELVIEW_MATRIX, matrix);
    expect(matrix.slice(12, 14)).toEqual([expect.closeTo(104.76), expect.closeTo(-152.38)]);
  });

  it('draws a letter that comes again in the colour, normal and place of that time', () => {
    const gl = createContext();
    for (const [red, x] of [
      [0, 0],
      [1, 0],
      [1, 1],
    ]) {
      gl.glColor3f(red, 0, 0);
      if (x) gl.glNormal3f(x, 0, 1);
      gl.glutStrokeCharacter(gl.GLUT_STROKE_MONO_ROMAN, 'T'.charCodeAt(0));
    }
    const strokes = gl
      .scene()
      .objects.map(({ appearance, attributes, transform }) => [
        appearance.color[0],
        attributes.normal[0],
        Math.round(transform[12]),
      ]);
    expect(strokes).toEqual(
      [
        [0, 0, 0],
        [1, 0, 105],
        [1, 1, 210],
      ].flatMap((letter) => [letter, letter]),
    );
  });

  it('draws a string alike whichever matrix its letters move', () => {
    const [plain, projected] = ['GL_MODELVIEW', 'GL_PROJECTION'].map((mode) => {
      const gl = createContext();
      gl.glMatrixMode(gl[mode]);
      gl.glScalef(2, 3, 1);
      gl.glutStrokeString(gl.GLUT_STROKE_ROMAN, 'T iT');
      const { objects, views } = gl.scene();
      return objects.map(({ geometry, transform, view }) => {
        const { projection, view: camera } = views[view].camera;
        return [geometry, multiply(projection, multiply(camera, transform)).map(Math.fround)];
      });
    });
    expect(plain).toHaveLength(6);
    expect(plain).toEqual(projected);
  });

  it('gives an accented letter the room of its plain one, and names a font of the wrong kind', () => {
    const gl = createContext();
    expect(gl.glutBitmapLength(gl.GLUT_BITMAP_HELVETICA_18, 'Bézier')).toBe(52);
    gl.glutBitmapCharacter(gl.GLUT_STROKE_ROMAN, 65);
    expect(findingsOf(gl)).toEqual([expect.stringContaining('GLUT_BITMAP_')]);
  });
});
