import { describe, expect, it } from 'vitest';
import { readEvalMesh, writeEvalMesh } from '../../../core/formats/evalmesh.ts';
import { tessellate } from '../../../core/index.ts';
import { areaOf, CUBIC, findingsOf, LINEAR, trianglesOf, UNIT_SQUARE, vertexAt, withNurbs } from './kit.ts';

const ARCH = [-1, 0, 0, -1, 1, 0, 1, 1, 0, 1, 0, 0];
const TESSELLATING = { GLU_NURBS_MODE: 'GLU_NURBS_TESSELLATOR' };

describe('the scene', () => {
  it('keeps knots and weights, and a circle is round', () => {
    const { gl, nurbs } = withNurbs();
    const knots = [0, 0, 0, 1, 1, 2, 2, 3, 3, 3];
    const points = [0, 1, 2, 3, 4, 5, 6].map((i) => [
      Math.cos((i * Math.PI) / 3),
      Math.sin((i * Math.PI) / 3),
      0,
      i % 2 ? 0.5 : 1,
    ]);
    gl.gluNurbsCurve(nurbs, 10, knots, 4, points, 3, gl.GL_MAP1_VERTEX_4);
    const [{ object, positions }] = tessellate(gl.scene());
    expect(object.geometry).toMatchObject({
      kind: 'nurbs-curve',
      order: 3,
      knots,
      weights: [1, 0.5, 1, 0.5, 1, 0.5, 1],
    });
    for (let i = 0; i < positions.length / 3; i++) expect(Math.hypot(...vertexAt(positions, i))).toBeCloseTo(1, 5);
  });

  it('takes colours, normals and texture coordinates from further splines, over the domain that all share', () => {
    const { gl, nurbs, square } = withNurbs();
    gl.glEnable(gl.GL_MAP2_TEXTURE_COORD_2);
    gl.gluBeginSurface(nurbs);
    square([0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1, 1, 1, 0, 1], 4, gl.GL_MAP2_COLOR_4);
    square(UNIT_SQUARE, 3, gl.GL_MAP2_NORMAL);
    gl.gluNurbsSurface(nurbs, 4, [0, 0, 0.5, 0.5], 4, LINEAR, 6, 3, UNIT_SQUARE, 2, 2, gl.GL_MAP2_TEXTURE_COORD_2);
    square();
    gl.gluEndSurface(nurbs);
    const [{ positions, normals, colors, texCoords }] = tessellate(gl.scene());
    for (let i = 0; i < positions.length / 3; i++) {
      const [u, v] = vertexAt(positions, i);
      expect([normals[3 * i], colors[4 * i + 1], texCoords[2 * i]]).toEqual(
        [u, v, 2 * u].map((x) => expect.closeTo(x)),
      );
    }
    expect(areaOf(trianglesOf(gl))).toBeCloseTo(0.5);
    expect(findingsOf(gl)).toEqual([]);
  });

  it('applies a map that the program enabled itself', () => {
    const { gl, square } = withNurbs();
    gl.glMap2f(gl.GL_MAP2_TEXTURE_COORD_1, 0, 0.25, 1, 2, 0, 1, 1, 1, [0, 1]);
    gl.glEnable(gl.GL_MAP2_TEXTURE_COORD_1);
    square();
    expect(Math.max(...tessellate(gl.scene())[0].texCoords)).toBeCloseTo(4);
  });

  it('lets a display list copy the points, and read the state when it is called', () => {
    const { gl, square } = withNurbs();
    const points = [...UNIT_SQUARE];
    gl.glNewList(1, gl.GL_COMPILE);
    square(points);
    gl.glEndList();
    points.fill(0);
    expect(gl.scene().objects).toEqual([]);
    gl.glColor3f(1, 0, 0);
    gl.glCallList(1);
    gl.glCallList(1);
    expect(gl.scene().objects[1].appearance.color).toEqual([1, 0, 0, 1]);
    expect(areaOf(trianglesOf(gl))).toBeCloseTo(2);
  });

  it.each([
    ['GLU_FILL', false, 'triangles', undefined],
    ['GLU_OUTLINE_POLYGON', false, 'lines', undefined],
    ['GLU_OUTLINE_POLYGON', true, 'triangles', { front: 'lines', back: 'lines' }],
    ['GLU_OUTLINE_PATCH', true, 'lines', undefined],
  ])('follows %s, whatever the polygon mode (culling faces: %s)', (mode, isCulling, primitive, polygonMode) => {
    const { gl, square } = withNurbs({ GLU_DISPLAY_MODE: mode });
    gl.glPolygonMode(gl.GL_FRONT_AND_BACK, gl.GL_POINT);
    if (isCulling) gl.glEnable(gl.GL_CULL_FACE);
    square();
    const [mesh] = tessellate(gl.scene());
    expect([mesh.primitive, mesh.object.appearance.polygonMode]).toEqual([primitive, polygonMode]);
  });

  it('culls only what is wholly out of view', () => {
    const { gl, square } = withNurbs({ GLU_CULLING: 1 });
    for (const shift of [0.9, 0.2]) {
      gl.glTranslatef(shift, 0, 0);
      square();
    }
    expect(gl.scene().objects).toHaveLength(1);
  });
});

describe('sampling', () => {
  const KNOTS = [0, 0, 0, 0, 1, 2, 2.5, 4, 4, 4, 4];
  const NET = Array.from({ length: 49 }, (_, k) => [Math.floor(k / 7), k % 7]).map(([i, j]) => [
    i / 4 - 0.75,
    j / 5 - 0.6 + 0.1 * Math.sin(i),
    0.3 * Math.sin(i + 2 * j),
  ]);
  function sampled(properties) {
    const { gl, nurbs } = withNurbs(properties);
    gl.glViewport(0, 0, 300, 300);
    gl.gluNurbsSurface(nurbs, 11, KNOTS, 11, KNOTS, 21, 3, NET, 4, 4, gl.GL_MAP2_VERTEX_3);
    gl.gluNurbsCurve(nurbs, 11, KNOTS, 21, NET, 4, gl.GL_MAP1_VERTEX_3);
    const [surface, curve] = tessellate(gl.scene());
    return { triangles: surface.indices.length / 3, segments: curve.indices.length / 2 };
  }

  // The counts are from Mesa's GLU, given the same calls.
  it.each([
    ['GLU_PATH_LENGTH', 'GLU_SAMPLING_TOLERANCE', 10, 6464],
    ['GLU_PATH_LENGTH', 'GLU_SAMPLING_TOLERANCE', 90, 176],
    ['GLU_PARAMETRIC_ERROR', 'GLU_PARAMETRIC_TOLERANCE', 0.3, 1414],
    ['GLU_OBJECT_PATH_LENGTH', 'GLU_SAMPLING_TOLERANCE', 0.21, 1993],
    ['GLU_OBJECT_PARAMETRIC_ERROR', 'GLU_PARAMETRIC_TOLERANCE', 0.006, 4388],
  ])('%s with %s at %d makes within a quarter of as many triangles as Mesa', (method, name, value, count) => {
    const { triangles } = sampled({ GLU_SAMPLING_METHOD: method, [name]: value });
    expect(Math.abs(triangles / count - 1)).toBeLessThan(0.25);
  });

  it('steps along curves, and by domain distance, exactly as Mesa does', () => {
    expect([10, 30, 90].map((pixels) => sampled({ GLU_SAMPLING_TOLERANCE: pixels }).segments)).toEqual([33, 12, 8]);
    const byDomain = { GLU_SAMPLING_METHOD: 'GLU_DOMAIN_DISTANCE', GLU_U_STEP: 9, GLU_V_STEP: 5 };
    expect(sampled(byDomain)).toEqual({ triangles: 1330, segments: 39 });
  });

  it('uses loaded matrices only when it does not load its own', () => {
    const stepsWith = (isAutomatic) => {
      const { gl, nurbs } = withNurbs({ GLU_AUTO_LOAD_MATRIX: isAutomatic });
      const identity = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
      gl.glViewport(0, 0, 110, 110);
      gl.gluLoadSamplingMatrices(nurbs, identity, identity, [0, 0, 1010, 1010]);
      gl.gluNurbsCurve(nurbs, 8, CUBIC, 3, ARCH, 4, gl.GL_MAP1_VERTEX_3);
      return gl.scene().objects[0].sampling.steps;
    };
    // The fastest part of the net is 3 × 2 units, at half a viewport to the unit, in steps of 50 pixels.
    expect([1, 0].map(stepsWith)).toEqual([[[7]], [[61]]]);
  });

  it('stays bounded for an absurd tolerance', () => {
    const { gl, nurbs } = withNurbs({ GLU_SAMPLING_TOLERANCE: 1e-30 });
    gl.glViewport(0, 0, 300, 300);
    gl.gluNurbsSurface(nurbs, 11, KNOTS, 11, KNOTS, 21, 3, NET, 4, 4, gl.GL_MAP2_VERTEX_3);
    const [u, v] = gl.scene().objects[0].sampling.steps.map((spans) => spans.reduce((sum, count) => sum + count));
    expect(u * v).toBeLessThanOrEqual(2 ** 21);
  });
});

describe('tessellator mode', () => {
  it('hands over the vertices and draws nothing', () => {
    const { gl, nurbs, square } = withNurbs(TESSELLATING);
    const [events, vertices, normals] = [[], [], new Set()];
    gl.gluNurbsCallbackData(nurbs, 'mine');
    gl.gluNurbsCallback(nurbs, gl.GLU_NURBS_BEGIN, () => events.push('passed over'));
    gl.gluNurbsCallback(nurbs, gl.GLU_NURBS_BEGIN_DATA, (mode, data) => events.push(mode, data));
    gl.gluNurbsCallback(nurbs, gl.GLU_NURBS_NORMAL, (normal) => normals.add(normal.join()));
    gl.gluNurbsCallback(nurbs, gl.GLU_NURBS_VERTEX, (vertex) => vertices.push(vertex));
    gl.gluNurbsCallback(nurbs, gl.GLU_NURBS_END, () => events.push('end'));
    square();
    expect(events).toEqual([gl.GL_TRIANGLES, 'mine', 'end']);
    expect([...normals]).toEqual(['0,0,1']);
    expect(areaOf(vertices.flatMap((_, i) => (i % 3 ? [] : [vertices.slice(i, i + 3)])))).toBeCloseTo(1);
    expect(gl.scene().objects).toEqual([]);
  });

  it('gives a curve as one strip', () => {
    const { gl, nurbs } = withNurbs({ ...TESSELLATING, GLU_SAMPLING_METHOD: 'GLU_DOMAIN_DISTANCE', GLU_U_STEP: 1 });
    const events = [];
    gl.gluNurbsCallback(nurbs, gl.GLU_NURBS_BEGIN, (mode) => events.push(mode));
    gl.gluNurbsCallback(nurbs, gl.GLU_NURBS_VERTEX, (vertex) => events.push([...vertex]));
    gl.gluNurbsCurve(nurbs, 8, CUBIC, 3, ARCH, 4, gl.GL_MAP1_VERTEX_3);
    expect(events).toEqual([gl.GL_LINE_STRIP, [-1, 0, 0], [0, 0.75, 0], [1, 0, 0]]);
  });
});

describe('mistakes', () => {
  it.each([
    [[8, CUBIC, 3, ARCH, 25], [1], /the order is 25/],
    [[7, CUBIC, 3, ARCH, 4], [2], /knot count is 7, and order 4 needs 8/],
    [[8, [0, 0, 0, 1, 1, 2, 2, 2], 3, ARCH, 4], [3], /knot\[3\] = 1 to knot\[4\] = 1/],
    [[8, [0, 0, 0, 0, 1, 1, 0.5, 1], 3, ARCH, 4], [4], /decrease from knot\[5\] = 1 to knot\[6\] = 0.5/],
    [[6, [0, 0, 1e-6, 1, 2, 2], 3, ARCH, 2], [5], /comes 3 times, and order 2/],
    [[8, CUBIC, -3, ARCH, 4], [34], /stride is -3/],
    [[8, CUBIC, 3, null, 4], [36], /null/],
    [[9, CUBIC, 3, ARCH, 4], [], /knot count is 9, and the array has 8/],
    [
      [8, [0, 0, 0, 1, 2, 3, 3, 3], 3, ARCH, 3],
      [],
      /8 knots and order 3 make 5 points at stride 3.* 15 numbers.* has 12/,
    ],
    [[8, CUBIC, 3, [NaN, ...ARCH], 4], [], /NaN/],
  ])('refuses the curve %#, once', (values, codes, finding) => {
    const { gl, nurbs, errors } = withNurbs();
    gl.gluBeginCurve(nurbs);
    gl.gluNurbsCurve(nurbs, ...values, gl.GL_MAP1_VERTEX_3);
    gl.gluEndCurve(nurbs);
    expect([errors, findingsOf(gl), gl.scene().objects]).toEqual([codes, [expect.stringMatching(finding)], []]);
    expect(gl.glGetError()).toBe(0);
  });

  it('draws overlapping rows, and says what the stride should be', () => {
    const { gl, nurbs } = withNurbs();
    gl.gluNurbsSurface(nurbs, 4, LINEAR, 5, [0, 0, 1, 2, 2], 6, 3, [...ARCH, ...ARCH], 2, 2, gl.GL_MAP2_VERTEX_3);
    expect(findingsOf(gl)).toContainEqual(expect.stringMatching(/5 v knots and order 2 make 3 points.*should be 9/));
    expect(gl.scene().objects).toHaveLength(1);
  });

  it.each([
    [['gluEndCurve'], [7]],
    [['gluEndSurface'], [13]],
    [['gluBeginTrim'], [15]],
    [['gluEndTrim'], [17]],
    [['gluBeginSurface', 'gluBeginSurface'], [27]],
    [
      ['gluBeginSurface', 'gluBeginTrim', 'gluEndSurface'],
      [12, 18],
    ],
  ])('gives the codes of %j', (calls, codes) => {
    const { gl, nurbs, errors } = withNurbs();
    for (const call of calls) gl[call](nurbs);
    expect(errors).toEqual(codes);
  });

  it('keeps a property that is given a wrong value', () => {
    const { gl, nurbs, errors } = withNurbs({ GLU_DISPLAY_MODE: 'GL_LINE' });
    const out = [0];
    gl.gluGetNurbsProperty(nurbs, gl.GLU_DISPLAY_MODE, out);
    expect(out).toEqual([gl.GLU_FILL]);
    expect(gl.gluErrorString(errors[0] + gl.GLU_NURBS_ERROR1 - 1)).toBe('invalid value');
  });

  it('names a renderer that is null or deleted', () => {
    const { gl, nurbs } = withNurbs();
    gl.gluBeginSurface(null);
    gl.gluDeleteNurbsRenderer(nurbs);
    gl.gluBeginSurface(nurbs);
    expect(findingsOf(gl)).toEqual([expect.stringContaining('null'), expect.stringContaining('deleted')]);
  });
});

describe('a surface whose pieces differ in size', () => {
  /** A square of 400 pixels, whose first row and column of pieces flare out. */
  function drawn(tolerance) {
    const { gl, nurbs } = withNurbs({ GLU_SAMPLING_TOLERANCE: tolerance });
    const knots = [0, 0, 1, 2, 3, 3];
    const points = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => [i ? i / 8 : -j / 4, j ? j / 8 : -i / 4, 0]));
    gl.glViewport(0, 0, 400, 400);
    gl.gluNurbsSurface(nurbs, 6, knots, 6, knots, 12, 3, points, 2, 2, gl.GL_MAP2_VERTEX_3);
    return gl;
  }

  it('gives each piece the steps that it needs, and keeps them in a saved scene', () => {
    const gl = drawn(3);
    const scene = gl.scene();
    const { steps, pieceSteps } = scene.objects[0].sampling;
    // Piece (2, 2) is 25 pixels wide, at half the tolerance for a step.
    expect(pieceSteps[2][2]).toEqual([17, 17]);
    expect(steps[0]).toEqual(pieceSteps.map((strip) => Math.max(...strip.map(([u]) => u))));
    const [us, vs] = steps.map((spans) => spans.reduce((sum, count) => sum + count));
    expect(trianglesOf(gl).length).toBeLessThan(0.8 * 2 * us * vs);
    expect(readEvalMesh(writeEvalMesh(scene, 'a'), 'a').objects[0].sampling).toEqual(scene.objects[0].sampling);
  });

  it('has one grid where that is coarse', () => {
    expect(Object.keys(drawn(50).scene().objects[0].sampling)).toEqual(['kind', 'steps']);
  });
});
