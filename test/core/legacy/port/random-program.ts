// Seeded C programs of random expressions and loops, free of undefined behaviour, that print every value.
const INTEGERS = ['int', 'unsigned', 'short', 'unsigned short', 'char', 'unsigned char'];

export function randomProgram(seed, count, withFloats) {
  const below = (limit) => {
    seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
    return (seed >>> 8) % limit;
  };
  const pick = (list) => list[below(list.length)];
  const names = INTEGERS.map((_, index) => `n${index}`);

  // Signed results stay small, since their overflow is undefined. Unsigned ones may wrap.
  const small = (depth) => `(${integer(depth)} % 1000)`;
  function integer(depth) {
    if (depth === 0) return pick([...names, ...names, `${below(300)}`, `(-${below(300)})`, `${below(9000)}u`, "'a'"]);
    const [a, b] = [small(depth - 1), small(depth - 1)];
    const forms = [
      () => `(${a} ${pick(['+', '-', '*', '&', '|', '^', '<', '>=', '==', '&&', '||'])} ${b})`,
      () => `(${a} ${pick(['+', '-', '*'])} ${b})`,
      () => `(${a} ${pick(['/', '%'])} (${b} | 1))`,
      () => `(${integer(depth - 1)} >> ${below(12)})`,
      () => `((unsigned)${a} ${pick([`<< ${below(31)}`, '* 2654435761u'])})`,
      () => `(${pick(['-', '~', '!'])}${a})`,
      () => `((${pick(INTEGERS)})${integer(depth - 1)})`,
      () => `(${a} ? ${b} : ${small(depth - 1)})`,
      () => (withFloats ? `((int)(${real(depth - 1)} * 7))` : a),
    ];
    return pick(forms)();
  }
  function real(depth) {
    if (depth === 0)
      return pick(['f', 'd', `${below(50)}.${below(100)}f`, `0.${below(100)}`, `(float)(int)${small(0)}`]);
    const [a, b] = [real(depth - 1), real(depth - 1)];
    return pick([`(${a} + ${b})`, `(${a} - ${b})`, `(${a} * 0.3f)`, `(${a} / (fabs(${b}) + 1))`, `((float)${a})`]);
  }
  function statement() {
    const [name, step] = [pick(names), `0.${1 + below(30)}`.replace(/0\.(\d)$/, '0.0$1')];
    const forms = [
      () => `${name} = ${integer(3)};`,
      () => `${name} ${pick(['+=', '-=', '^=', '|='])} ${small(2)};`,
      () => `${pick(names.slice(1))}${pick(['++', '--', ' *= 77', ' >>= 1'])};`,
      () => `for (int i = ${below(9)}; i < 12; i += 2) { if (i % 3 == 0) continue; ${name} ^= ${small(1)} + i; }`,
      () => `n0 = 0; for (float t = 0; t <= ${1 + below(3)}; t += ${step}${pick(['', 'f'])}) n0++;`,
      () => `n0 = 0; do n0++; while (--n5 && n0 < 300);`,
      () => (withFloats ? `${pick(['f', 'd'])} = fmod(${real(3)}, 100);` : `${name} = ${integer(2)};`),
    ];
    return `${pick(forms)()} n0 %= 100000; show();`;
  }
  return `#include <GL/glut.h>
${INTEGERS.map((type, index) => `${type} ${names[index]} = ${below(100)};`).join('\n')}
float f = 0.1f;
double d = 2.7;
void show(void) { printf("%d %u %d %d %d %d %d\\n", ${names}, ${withFloats ? '(int)(f * 1e7) ^ (int)(d * 1e7)' : 0}); }
void display(void) { glClear(GL_COLOR_BUFFER_BIT); glFlush(); }
int main(void) {
${Array.from({ length: count }, statement).join('\n')}
  glutCreateWindow("Random"); glutDisplayFunc(display); glutMainLoop();
}`;
}
