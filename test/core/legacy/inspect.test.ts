import { describe, expect, it, vi } from 'vitest';
import { sceneOfFrames } from '../../../core/batch/scene-builder.ts';
import { compileProgram } from '../../../core/legacy/compile/compile.ts';
import { playScript } from '../../../core/legacy/host/script.ts';
import { startProgram } from '../../../core/legacy/host/start.ts';
import { callText, groupCalls } from '../../../core/legacy/inspect/calls.ts';
import { fixOf } from '../../../core/legacy/inspect/fixes.ts';
import { FrameLog, inspectionOf } from '../../../core/legacy/inspect/frame-log.ts';
import { literalLike } from '../../../core/legacy/inspect/literals.ts';
import { glNetOf, netText } from '../../../core/legacy/inspect/nets.ts';
import { InspectedFrame } from '../../../core/legacy/inspect/objects.ts';
import { SourceMap } from '../../../core/legacy/inspect/source-map.ts';
import { stateReport } from '../../../core/legacy/inspect/state-report.ts';
import { applyEdits } from '../../../core/legacy/inspect/text-edits.ts';
import { refusalOf, writeBack } from '../../../core/legacy/inspect/write-back.ts';
import { memoryHost, programOf } from './memory-host.ts';

vi.setConfig({ testTimeout: 240_000 });

const host = memoryHost();
const edited = (texts, edits) => ({
  ...texts,
  ...Object.fromEntries(applyEdits(new Map(Object.entries(texts)), edits)),
});

async function inspect(texts) {
  const executable = await compileProgram(programOf(texts), host);
  const log = new FrameLog();
  const frames = [];
  const quiet = { write() {}, read: () => '', now: () => 0, sleep() {}, poll: () => [] };
  const { findings } = await startProgram(executable, {
    ...quiet,
    present: (frame) => frames.push(frame),
    onCall: log.onCall,
  });
  const frame = new InspectedFrame(sceneOfFrames(frames), inspectionOf(frames, log), SourceMap.of(executable));
  return { frame, findings, executable };
}

const withDisplay = (before, body) => `#include <GL/glut.h>
${before}
void display(void) {
  glClear(GL_COLOR_BUFFER_BIT);
${body}
  glFlush();
}
int main(int argc, char **argv) { glutCreateWindow("t"); glMatrixMode(GL_PROJECTION); glOrtho(-9, 9, -9, 9, -9, 9); glMatrixMode(GL_MODELVIEW); glutDisplayFunc(display); glutMainLoop(); }`;

const BOAT = {
  'shapes.h': 'static GLfloat hull[2][2][3] = {{{0, 0, 0}, {0, 1.50f, 0}}, /* bow */ {{1, 0, 0}, {1, 1, -.5}}};\n',
  'main.c': withDisplay(
    `#include "shapes.h"
#define W 0.5
GLfloat deck[2][2][3] = {{{1, 0, 0}, {1, 1, -.5}}, {{2, 0}, {2, 1}}};
GLfloat table[][3] = {{5, 5, 1}, {6, 7, 1}, {8, 5, 1}}, moved[] = {1, 2, 3, 4, 5, 6}, wave[2][3], twin[] = {1, 2, 3, 4, 5, 6};
int picks[] = {2, 0, 1};
void patch(GLfloat *net) {
  glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2,
          0, 1, 6, 2, net);
  glEvalMesh2(GL_FILL, 0, 2, 0, 2);
}
void curve(GLfloat *p, int order) { glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, order, p); glEvalMesh1(GL_LINE, 0, 2); }
void drawSail(void) { glBegin(GL_LINES); glColor3f(.1, 0, 0); glVertex2f(0, 0); glVertex2f(1, 1); glEnd(); }
void drawArc(void) {
  GLfloat arc[] = {1, 0, 0, 1, 99,  2 * W, 2 * W, 0, W, 99,  0, 3, 0, 1, 99,  -1, 4, 0, 1};
  static GLfloat knots[] = {0, 0, 0, 0.5, 1, 1, 1};
  GLUnurbs *nurbs = gluNewNurbsRenderer();
  glNewList(1, GL_COMPILE);
  gluBeginCurve(nurbs); gluNurbsCurve(nurbs, 7, knots, 5, arc, 3, GL_MAP1_VERTEX_4); gluEndCurve(nurbs);
  glEndList();
  glCallList(1);
}`,
    `  GLfloat gathered[3][3];
  int i;
  glEnable(GL_MAP2_VERTEX_3); glEnable(GL_MAP1_VERTEX_3); glMapGrid2f(2, 0, 1, 2, 0, 1); glMapGrid1f(2, 0, 1);
  patch(&hull[0][0][0]);
  patch(deck[0][0]);
  glPushMatrix(); glTranslatef(0, 2, 0); drawSail(); glPopMatrix();
  drawArc();
  for (i = 0; i < 9; i++) gathered[i / 3][i % 3] = table[picks[i / 3]][i % 3];
  curve(gathered[0], 3);
  for (i = 0; i < 6; i++) wave[i / 3][i % 3] = i * 0.37;
  glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, wave[0]); glEvalMesh1(GL_LINE, 0, 2);
  moved[0] = 7.25; moved[3] = 4;
  glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, moved); glEvalMesh1(GL_LINE, 0, 2);`,
  ),
};
const [HULL, DECK, SAIL, ARC, GATHERED, WAVE, MOVED] = [0, 1, 2, 3, 4, 5, 6];
const { frame, executable } = await inspect(BOAT);
const textOf = ({ file, from, to }) => BOAT[file].slice(from, to);
const lineOf = (text) => BOAT['main.c'].split('\n').findIndex((line) => line.includes(text)) + 1;

describe('calls', () => {
  it('are listed from the start, with enums by name and the numbers of arrays', async () => {
    const { calls } = await playScript(executable, { events: [], listsCalls: true }, () => {});
    expect(calls.map((call) => callText(call))).toEqual(
      expect.arrayContaining([
        'glutCreateWindow("t")',
        'glClear(GL_COLOR_BUFFER_BIT)',
        'glBegin(GL_LINES)',
        'glColor3f(0.1, 0, 0)',
        'glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, {0, 0, 0, 0, 1.5, 0, 1, 0, 0, 1, 1, -0.5})',
      ]),
    );
    expect(calls.find(({ name }) => name === 'glVertex2f')).toMatchObject({
      file: 'main.c',
      line: lineOf('void drawSail'),
    });
  });

  it('are grouped, and tied to what they drew and changed', () => {
    const { log } = frame.inspection;
    const at = (name) => log.calls.findIndex((call) => call.name === name);
    const { depths, ends } = groupCalls(log.calls);
    expect([depths[at('glVertex2f')], ends[at('glPushMatrix')], ends[at('glCallList')]]).toEqual([
      2,
      at('glPopMatrix'),
      at('glCallList') + 1,
    ]);
    expect([HULL, SAIL, ARC].map((object) => log.drawnBy[object])).toEqual([
      at('glEvalMesh2'),
      at('glEnd'),
      at('glCallList') + 1,
    ]);
    const changedBy = (name) =>
      stateReport(log, at(name), at(name) - 1).flatMap(({ rows }) =>
        rows.filter((row) => row.hasChanged).map((row) => `${row.name} ${row.text}`),
      );
    expect(changedBy('glMap2f')).toEqual([
      'GL_MAP2_VERTEX_3 u: 0 to 1, stride 3, order 2\nv: 0 to 1, stride 6, order 2',
    ]);
    expect(changedBy('glTranslatef')).toEqual([expect.stringMatching(/^GL_MODELVIEW_MATRIX/)]);
    expect(changedBy('glColor3f')).toEqual(['GL_CURRENT_COLOR 0.1, 0, 0, 1']);
  });
});

describe('the source of an object', () => {
  it('gives its name', () => {
    expect(frame.namedScene().objects.map(({ name }) => name)).toEqual([
      'hull',
      'deck',
      'drawSail',
      'arc',
      'table',
      'wave',
      'moved',
    ]);
  });

  it('is its two calls and its array', () => {
    const { draw, map, array } = frame.sourceOf(HULL);
    expect([draw, map, array[0], array[2]].map(textOf)).toEqual([
      'glEvalMesh2(GL_FILL, 0, 2, 0, 2)',
      expect.stringMatching(/^glMap2f[^]*net\)$/),
      'hull',
      '1, 0, 0',
    ]);
    expect(frame.labelOf(HULL, 1)).toBe('[1][0]');
  });

  it.each([
    ['glEvalMesh2', [HULL, DECK]],
    ['glVertex2f', [SAIL]],
    ['patch(deck', [DECK]],
    ['glCallList', [ARC]],
    ['deck[2]', [DECK]],
    ['glClear', []],
  ])('leads back from %s', (text, objects) => {
    expect(frame.objectsAt('main.c', BOAT['main.c'].indexOf(text) + 1)).toEqual(objects);
  });
});

describe('write-back', () => {
  const write = (change) => writeBack(frame, change, async (edits) => (await inspect(edited(BOAT, edits))).frame.scene);

  it.each([
    [
      'a point of two patches in two files',
      { object: HULL, index: 3, values: [1, 1.25, 0.75] },
      '{1, 1, -.5}',
      '{1, 1.25, .75}',
    ],
    ['a number that was left out', { object: DECK, index: 1, values: [2, 0, -1] }, '{2, 0}', '{2, 0, -1}'],
    [
      'a weighted point of a flat local array',
      { object: ARC, index: 1, values: [1.5, 1, 0, 0.5] },
      '99,  2 * W',
      '99,  3.0 * W',
    ],
    ['a knot', { object: ARC, knots: 0, index: 3, values: [0.25] }, '0, 0.5, 1', '0, 0.25, 1'],
    [
      'a point that is copied from a table',
      { object: GATHERED, index: 0, values: [8, 4, 1] },
      '{8, 5, 1}',
      '{8, 4, 1}',
    ],
  ])('changes only %s', async (_, change, before, after) => {
    const expected = Object.entries(BOAT).map(([name, text]) => [name, text.replace(before, after)]);
    expect(edited(BOAT, await write(change))).toEqual(Object.fromEntries(expected));
  });

  it('says why and where it cannot', async () => {
    expect(refusalOf(frame, { object: WAVE, index: 0 })).toEqual({
      reason: 'The numbers in wave are computed.',
      place: { file: 'main.c', line: lineOf('i * 0.37') },
    });
    expect(refusalOf(frame, { object: MOVED, index: 0 })).toMatchObject({
      reason: expect.stringContaining('changed after'),
      place: { line: lineOf('7.25') },
    });
    expect((await write({ object: ARC, index: 1, values: [2, 2, 0, 1] })).reason).toBe(
      'W is an expression, not a literal.',
    );
    expect(netText(frame.inspection.netCalls[WAVE], glNetOf(frame.scene.objects[WAVE].geometry), 'wave')).toBe(
      'GLfloat wave[2][3] = {\n  {0, 0.37, 0.74},\n  {1.11, 1.48, 1.85},\n};\n',
    );
  });

  it.each(['float *p = net[1];', 'load(net);', 'fscanf(file, "%f", &net[0][0]);', 'in >> net[0][0];'])(
    'finds where %s may set an array',
    (code) => {
      const source = new SourceMap(new Map([['a.cpp', `void f() {\n${code}\n}`]]));
      const [found] = source.writesTo(['net']);
      expect([source.file('a.cpp').lineAt(found.from), found.isInput]).toEqual([2, /scanf|>>/.test(code)]);
    },
  );

  it('refuses a literal that only looks right', async () => {
    expect((await write({ object: MOVED, index: 1, values: [4.5, 5, 6] })).reason).toContain(
      'does not draw the dragged net',
    );
  });

  it.each([
    ['1.50f', 2, '2.00f'],
    ['-3', 0.25, '0.25'],
    ['+1.', -2, '-2.'],
    ['1.0E2', 250, '2.5E+2'],
    ['.5F', -0.125, '-.125F'],
  ])('keeps the style of %s', (old, value, expected) => expect(literalLike(old, value)).toBe(expected));
});

it('fixes each finding that has one remedy', async () => {
  let texts = {
    'main.c': withDisplay(
      'GLfloat p[2][2][3] = {{{0, 0, 0}, {0, 6, 1}}, {{6, 0, 1}, {6, 6, 0}}}; GLdouble d[] = {1, 2, 3, 4, 5, 6};',
      `  glEnable(GL_LIGHTING); glEnable(GL_LIGHT0); glMapGrid2f(2, 0, 1, 2, 0, 1);
  glMap2f(GL_MAP2_VERTEX_3, 0, 1, 1, 2, 0, 1, 2, 2, p[0][0]);
  glMap2f(GL_MAP2_VERTEX_3, 0, 1, 12, 2, 0, 1, 24, 2, p[0][0]);
  glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 4, 2, p[0][0]);
  glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, (GLfloat *)d);
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
  if (p) glEvalMesh2(GL_FILL, 0, 2, 0, 2);`,
    ),
  };
  const labels = [];
  for (let run = await inspect(texts); run.findings.length > 0; run = await inspect(texts)) {
    const fixes = run.findings.map((finding) => fixOf(run.frame.source, finding));
    labels.push(...fixes.map(({ label }) => label));
    texts = edited(
      texts,
      fixes.flatMap(({ edits }) => edits),
    );
  }
  expect(labels).toEqual([
    'Make the strides 3 and 6',
    'Make the strides 3 and 6',
    'Make the stride 6',
    'Call glMap1d',
    'Add glEnable(GL_MAP2_VERTEX_3)',
    'Add glEnable(GL_AUTO_NORMAL)',
    'Add glFrontFace(GL_CW)',
  ]);
  expect(texts['main.c']).toContain('\n  glEnable(GL_AUTO_NORMAL);\n  glFrontFace(GL_CW);\n  if (p) glEvalMesh2');
});
