import { describe, expect, it } from 'vitest';
import { compileProgram } from '../../../core/legacy/compile/compile.ts';
import { CLANG_VERSION } from '../../../core/legacy/compile/toolchain.ts';
import { playScript } from '../../../core/legacy/host/script.ts';
import { dependencies } from '../../../package.json';
import { memoryHost, programOf } from './memory-host.ts';

const withMain = (body, before = '') => `${before}
int main() { glutCreateWindow("t"); ${body} glClear(GL_COLOR_BUFFER_BIT); glFlush(); }`;

/** What the program prints, and the steps of its build that the cache did not spare. */
async function run(texts, host = memoryHost()) {
  const steps = [];
  let output = '';
  const executable = await compileProgram(programOf(texts), host, (step) => steps.push(step));
  await playScript(executable, { events: [] }, (text) => (output += text));
  return { output, steps: steps.filter((step) => step !== 'Loading the compiler') };
}

it('names the version of Clang that is installed', () => {
  expect(dependencies['@yowasp/clang']).toBe(CLANG_VERSION);
});

describe('a call that disagrees with its function', () => {
  it('is made as native C makes it', async () => {
    const { output } = await run({
      'main.c': withMain(
        `nothing(1); ignored(2); fewer(3); fewer(4, 5); more(6, 7, 8); mixed(0.5, 9); mixed(10, 1.5); wide(11);
printf("%d ", declared(12)); printf("%d ", time(0) >= 0); say("%d %g ", 13, 2.5); also("%s ", "x"); other();`,
        'extern void ignored(int); int declared(int); void also();',
      ),
      'other.c': 'void other() { more(14); }',
      'functions.c': `void nothing(int a) { printf("%d ", a); }
double ignored(int a) { return printf("%d ", a); }
int fewer(int a, int unused, float neither) { return printf("%d ", a); }
void more(int a) { printf("%d ", a); }
void mixed(int a, double b) { printf("%d %g ", a, b); }
void wide(long long a) { printf("%lld ", a); }
long long declared(int a) { return a; }
void say(const char *format, ...) { va_list rest; va_start(rest, format); vprintf(format, rest); }
void also(const char *format, ...) { va_list rest; va_start(rest, format); vprintf(format, rest); }`,
    });
    expect(output).toBe('1 2 3 4 6 9 0.5 10 1.5 11 12 1 13 2.5 x 14 ');
  });

  it('is made through a pointer of another type', async () => {
    const before = `int one(int a) { return printf("%d ", a); } void none() { printf("none "); }
float half(float x) { return x / 2; } void (*table[])(int, int) = { (void *)one, (void *)none };`;
    const body = 'table[0](1, 2); table[1](3, 4); printf("%g", ((double (*)(double))half)(5));';
    expect((await run({ 'a.c': withMain(body, before) })).output).toBe('1 none 2.5');
  });

  it('is made in C++, where a name does not hold its return type', async () => {
    const { output } = await run({
      'main.cpp': withMain('draw(1.5f);', 'void draw(float);'),
      'draw.cpp': 'bool draw(float x) { return printf("%g", x); }',
    });
    expect(output).toBe('1.5');
  });
});

describe('the cache', () => {
  const part = (number, value) => `#include "part${number}.h"\nint part${number}(void) { return ${value}; }`;
  const project = {
    // BYTE has no declaration, so each build starts with a repair.
    'main.c': withMain('BYTE sum = part1() + part2() + part3(); printf("%d", sum);'),
    'part1.c': part(1, 'SHARED'),
    'part2.c': part(2, 'SHARED'),
    'part3.c': part(3, 100),
    'part1.h': '#include "shared.h"',
    'part2.h': '#include "shared.h"',
    'part3.h': '',
    'shared.h': '#define SHARED 1',
  };

  it('leaves to compile only what an edit reaches, and mends itself', async () => {
    const entries = new Map();
    const host = memoryHost(entries);
    expect((await run(project, host)).output).toBe('102');
    expect(await run({ ...project, 'part3.c': part(3, 200) }, host)).toEqual({
      output: '202',
      steps: ['Compiling part3.c'],
    });
    expect(await run({ ...project, 'shared.h': '#define SHARED 2' }, host)).toEqual({
      output: '104',
      steps: ['Compiling part1.c', 'Compiling part2.c'],
    });
    for (const [key, entry] of entries) entries.set(key, entry.subarray(0, -9));
    expect((await run(project, host)).output).toBe('102');
  });

  it('follows an include that a macro names', async () => {
    const host = memoryHost();
    const texts = (value) => ({
      'main.c': withMain('printf("%d", other());', '#include "value.h"'),
      'other.c': '#define HEADER "value.h"\n#include HEADER\nint other(void) { return VALUE; }',
      'value.h': `#define VALUE ${value}`,
    });
    expect([(await run(texts(1), host)).output, (await run(texts(2), host)).output]).toEqual(['1', '2']);
  });
});

describe('precompiled code', () => {
  it('spares a first C++ program all but its own source', async () => {
    const source = withMain('std::cout << std::vector<int>(3).size();', '#include <iostream>\n#include <vector>');
    expect(await run({ 'a.cpp': source })).toEqual({ output: '3', steps: ['Compiling a.cpp'] });
  });

  it('does not take a name from a program that never included its header', async () => {
    const before = '#include <algorithm>\nusing namespace std;\nstruct vector { int x; };';
    expect((await run({ 'a.cpp': withMain('vector v = {4}; printf("%d", v.x);', before) })).output).toBe('4');
  });

  it('does not add overloads to a program that includes only C’s headers', async () => {
    const before = '#include <cmath>\nusing namespace std;\nint distance(const int *a, const int *b) { return 7; }';
    const source = withMain('int p[2]; printf("%d", (int)distance(p, p + 1));', before);
    expect((await run({ 'a.cpp': source })).output).toBe('7');
  });

  it('serves an error whose notes lie in the library', async () => {
    const before = '#include <iostream>\nstruct A {}; struct B {}; void operator<<(std::ostream &, A);';
    const steps = [];
    const built = compileProgram(programOf({ 'a.cpp': withMain('std::cout << B();', before) }), memoryHost(), (step) =>
      steps.push(step),
    );
    await expect(built).rejects.toThrow(/^a\.cpp:3:\d+: invalid operands/);
    expect(steps.filter((step) => step.startsWith('Compiling'))).toHaveLength(1);
  });
});
