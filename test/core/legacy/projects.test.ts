import { describe, expect, it, vi } from 'vitest';
import { compileProgram } from '../../../core/legacy/compile/compile.ts';
import { entryPointsOf, programsOf } from '../../../core/legacy/compile/entry-points.ts';
import { playScript } from '../../../core/legacy/host/script.ts';
import { memoryHost, programOf } from './memory-host.ts';

vi.setConfig({ testTimeout: 240_000 });

const withMain = (body, before = '') => `${before}
int main() { glutCreateWindow("t"); glRectf(0, 0, 1, 1); glFlush();
${body} }`;
const CURVE = 'glEvalMesh1(GL_LINE, 0, 1);';

async function run(texts, settings = {}) {
  const compiled = [];
  let output = '';
  const executable = await compileProgram({ ...programOf(texts), ...settings }, memoryHost(), (step) =>
    compiled.push(...(/^Compiling (.*)/.exec(step)?.slice(1) ?? [])),
  );
  const { findings } = await playScript(executable, { events: [] }, (text) => (output += text));
  return { output, compiled, findings: findings.map(({ file, line, message }) => `${file}:${line}: ${message}`) };
}

describe('the choice of a program', () => {
  const project = programOf({
    'a/main.c': withMain('curve();'),
    'b/main.c': withMain(''),
    'a/curve.c': `void curve() { ${CURVE} }`,
    'a/alone.c': 'void alone() {}',
    'a/glm/detail/dummy.cpp': 'int main() {}',
  });

  it('passes over vendored mains, and prefers evaluators', () => {
    expect(programsOf(project)).toEqual({ all: ['a/main.c', 'b/main.c'], likeliest: ['a/main.c'] });
  });

  it('follows what was opened', () => {
    const opened = [{ entry: 'a/curve.c' }, { entry: 'a/alone.c' }, { opened: 'b' }];
    expect(opened.map((each) => programsOf({ ...project, ...each }).all)).toEqual([['a/main.c'], [], ['b/main.c']]);
  });
});

describe('what is missing', () => {
  it('is a finding if nothing of it is used or reached', async () => {
    const before = `#include <winsock2.h>
#include <boost/any.hpp>
GLuint glCreateShader(GLenum); void later(int); boost::any anything;
struct Base; struct Part : boost::noncopyable { Part() : noncopyable(), n(3) {} int n; boost::any a; };`;
    const body =
      'Part p; if (p.n > 3) { later(1); glCreateShader(0); } else if (!p.n) boost::f(p.a); else printf("%d", p.n);';
    const { output, findings } = await run({ 'a.cpp': withMain(body, before) });
    expect([output, ...findings]).toEqual([
      '3',
      expect.stringMatching(/^a\.cpp:1: winsock2\.h .*Nothing of it is used/),
      expect.stringMatching(/^a\.cpp:2: boost\/any\.hpp .*when it is reached/),
    ]);
  });

  it('stops the program by name when it is reached', async () => {
    await expect(run({ 'a.cpp': withMain('Net().send(1);', 'struct Net { void send(int); };') })).rejects.toThrow(
      /^a\.cpp:3: .*Net::send\(int\)/,
    );
    await expect(
      run({ 'a.c': withMain('FT_Face face = 0;', '#include <ft2build.h>\n#include FT_GLYPH_H') }),
    ).rejects.toThrow(/^a\.c:4: .*FT_Face[^]*ft2build\.h/);
  });

  it('may be a variable, or the type of an exception', async () => {
    const before = '#include <absent.h>\nextern int count; struct Net { static float scale; };';
    const body = `try { printf("%d", &count != 0); } catch (Absent &e) { e.tell(); } catch (const Other e) {} catch (...) {}
if (time(0) < 0) do { count = Net::scale; } while (Absent::more());`;
    expect((await run({ 'a.cpp': withMain(body, before) })).output).toBe('1');
    await expect(run({ 'a.c': withMain('count++;', 'extern int count;') })).rejects.toThrow(
      /crashed.*\na\.c:3: It probably used count, which no source/,
    );
  });

  it('does not hide the error of a source that is needed', async () => {
    const texts = { 'a.c': withMain('part();'), 'part.c': 'void part() { int x = ; }' };
    await expect(run(texts)).rejects.toThrow(/^part\.c:1:\d+: expected expression/);
  });

  it('may be a part of Win32', async () => {
    const source = withMain(
      `OPENFILENAME file; if (!printf("ran")) GetOpenFileName(&file);
switch (CreateWindow(WC_BUTTON, "", WS_CHILD | BS_ICON, 0, 0, 9, 9, 0, 0, 0, 0) == 0) { case CB_ADDSTRING: case BM_CLICK: abort(); }
DrawMenuBar(0);`,
      '#include <windows.h>',
    );
    const { output, findings } = await run({
      'a.c': source.replace('main()', 'WinMain(void *a, void *b, char *c, int d)'),
    });
    expect([output, ...findings]).toEqual([
      'ran',
      expect.stringMatching(/^a\.c:3: windows\.h is supported only in part/),
      expect.stringMatching(/^a\.c:5: DrawMenuBar is not supported/),
    ]);
  });

  it('names GLUI', async () => {
    await expect(run({ 'a.cpp': withMain('GLUI_Master.create_glui("");') })).rejects.toThrow(/^a\.cpp:3: GLUI/);
  });
});

it('takes the templates, defaults, overloads and lambdas that other compilers take', async () => {
  const before = `template <class T> struct Pair { T x; template <class T> Pair(T given) { x = (T)given; }
void unused() { noSuchFunction(); } };
struct Box { static const int w = 3; int area(int w = w); }; int Box::area(int w) { return w; }
void glVertex3d(const Pair<int> &pair); void set(void (*&hook)()) { hook = [&] {}; }
int &fill(int a, int &result) { return result = a; } int zero = fill(0, int());
#include <time.h>
int local(tm *to, time_t now) { return localtime_s(to, &now); }
class Image { friend Image *load(int size); }; Image *first() { return load(1); }
import <numbers>;
int three = std::numbers::pi;`;
  expect((await run({ 'a.cpp': withMain('printf("%d", Pair<int>(2.5).x * Box().area());', before) })).output).toBe('6');
});

it('repairs one unit without compiling the others again, and lets a tentative definition give way', async () => {
  const { output, compiled } = await run({
    'a.c': withMain('printf("%d", steps + part());', 'int steps;'),
    'b.c': 'int steps = 5; int part() { BYTE one = 1; return one; }',
  });
  expect([output, compiled]).toEqual(['6', ['a.c', 'b.c', 'b.c']]);
});

it.each([{}, { entry: 'a.c', entryCode: 'printf("%d", load());' }])(
  'finds the source that turns on a header’s definitions, with %o',
  async (settings) => {
    const texts = {
      'a.c': withMain('printf("%d", load());', '#include <image.h>'),
      'on.c': '#define IMAGE_IMPLEMENTATION\n#include "image.h"',
      'vendor/image.h':
        '/* Write:\n#define IMAGE_IMPLEMENTATION\n*/\n#ifdef IMAGE_IMPLEMENTATION\nint load() { return 4; }\n#endif',
    };
    expect((await run(texts, settings)).output).toBe('4');
  },
);

describe('an entry', () => {
  const texts = {
    'net.h':
      'namespace geo { class Net { void map(); void other(); public: Net(int n); void init(); void draw(float t); }; }',
    'net.cpp': `#include "net.h"
extern int scale; void unused();
namespace geo { Net::Net(int n) {} void Net::init() {} void Net::other() { unused(); }
void Net::map() { printf("%d", scale); if (!scale) ${CURVE} }
void Net::draw(float t) { map(); } }`,
    'main.cpp': 'int scale = 7; int main() { abort(); }',
    'unused.cpp': 'void unused() {}',
  };

  it('is offered for each function that reaches evaluators', () => {
    expect(entryPointsOf(programOf(texts), 'net.cpp')).toEqual([
      { name: 'Net::map', line: 4, code: 'static Net object(10);\nobject.init();\nobject.map();' },
      { name: 'Net::draw', line: 5, code: 'static Net object(10);\nobject.init();\nobject.draw(1);' },
    ]);
  });

  it('passes over a widget’s calls of its base', async () => {
    const view = `#include <QGLWidget>
struct View : QGLWidget { void show() { this->setMinimumSize(9, 9); QGLWidget::paintGL(); update(); printf("shown"); } };`;
    expect((await run({ 'v.cpp': view }, { entry: 'v.cpp', entryCode: 'View().show()' })).output).toBe('shown');
  });

  it('compiles only what it needs, and has its own lines', async () => {
    const { output, compiled } = await run(texts, { entry: 'net.cpp', entryCode: 'Net(1).map()' });
    expect([output, compiled]).toEqual(['7', ['net.cpp', 'main.cpp']]);
    await expect(run(texts, { entry: 'net.h', entryCode: '\nNet(1).typo();' })).rejects.toThrow(
      /^--entry:2:8: no member/,
    );
  });
});
