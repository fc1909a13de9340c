import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError, writeScene } from '../../../core/index.ts';
import { iges, SQUARE } from './iges-kit.ts';
import { read, sceneOf, written } from './kit.ts';
import { OBJ_CUBE, SAMPLES } from './samples.ts';

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  const utf16 = (marked) => Buffer.from(marked, 'utf16le');

  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16', utf16(`\ufeff${text}`)],
    ['big-endian UTF-16 with no mark', utf16(text).swap16()],
    ['DOS line ends', `${text.replaceAll('\n', '\r\n')}\x1a`],
    ['old Macintosh line ends', text.replaceAll('\n', '\r')],
    ['a code fence', `\`\`\`text\n${text}\n\`\`\`\n`],
    ['blank lines', `\n \n${text.replaceAll('\n', '\n\n')}`],
  ])('reads the same with %s, under any name', (_, variant) => {
    for (const other of [name.toUpperCase(), 'bare', 'a.txt'])
      expect(sceneOf(variant, other)).toEqual(sceneOf(text, name));
  });

  const WORDS = [
    '',
    '0',
    '-1',
    '1',
    '2',
    '3',
    '7',
    '.5',
    '1e9',
    '1e29',
    '1e300',
    '-1e-300',
    'NaN',
    '1000000000',
    '\n',
    ',',
    ';',
    '"',
    '\\',
  ];
  const change = fc.record({
    at: fc.nat(),
    word: fc.constantFrom(...WORDS),
    cut: fc.oneof({ arbitrary: fc.constant(0), weight: 4 }, { arbitrary: fc.nat(90), weight: 1 }),
  });

  /** Puts a word in the place of a number, and keeps the columns of a card. */
  function changed(before, { at, word, cut }) {
    const numbers = [...before.matchAll(/-?[\d.]+/g)].filter(({ index }) => !name.endsWith('igs') || index % 81 < 64);
    if (numbers.length === 0) return before;
    const { index, 0: old } = numbers[at % numbers.length];
    const after = before.slice(0, index) + word + before.slice(index + old.length + cut);
    return after.replace(/^(\d.*;) *(?=.{8}P.{7}$)/gm, (_, fields) => fields.padEnd(64));
  }

  // EVALMESH_FUZZ_RUNS asks for a longer run.
  test('damage gives a message, or a scene that saves', async () => {
    const property = fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 3 }), async (changes) => {
      let scene;
      try {
        scene = sceneOf(changes.reduce(changed, text), name);
      } catch (error) {
        if (error instanceof InputError && error.place.file === name) return;
        throw error;
      }
      await writeScene(scene, 'a.evalmesh');
      const exported = await written(scene, 'a.obj', { freeForm: true }).catch((error) =>
        error instanceof InputError ? undefined : Promise.reject(error),
      );
      expect(exported?.text ?? '').not.toMatch(/^(?!o ).*(NaN|Infinity)/m);
    });
    await fc.assert(property, { seed: 7, numRuns: Number(process.env.EVALMESH_FUZZ_RUNS ?? 150) });
  }, 0);
});

test.each([
  ['Théière', [0x54, 0x68, 0xe9, 0x69, 0xe8, 0x72, 0x65]],
  ['крышка чайника', [0xea, 0xf0, 0xfb, 0xf8, 0xea, 0xe0, 0x20, 0xf7, 0xe0, 0xe9, 0xed, 0xe8, 0xea, 0xe0]],
  ['茶壶盖子', [0xb2, 0xe8, 0xba, 0xf8, 0xb8, 0xc7, 0xd7, 0xd3]],
  ['주전자', [0xc1, 0xd6, 0xc0, 0xfc, 0xc0, 0xda]],
  ['ポットのふた', [0x83, 0x7c, 0x83, 0x62, 0x83, 0x67, 0x82, 0xcc, 0x82, 0xd3, 0x82, 0xbd]],
])('the name %s is read from its code page', (name, bytes) => {
  const file = Buffer.concat([Buffer.from('o '), Buffer.from(bytes), Buffer.from(`\n${OBJ_CUBE}`)]);
  expect(sceneOf(file).objects[0].name).toBe(name);
});

test.each([
  ['', 'the file is empty'],
  ['Dear reader,\nthis is no model.', 'this is no format that EvalMesh reads'],
  [
    'solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid',
    'this is no format',
  ],
  ['OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2', 'this is no format'],
  ['ply\nformat ascii 1.0\nend_header\n0 0 0\n1 0 0\n0 1 0\n1 1 1', 'this is no format'],
])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));

test('subfigures that multiply without end are refused by name', () => {
  const levels = Array.from({ length: 20 }, (_, n) => [
    `308,0,,4,${Array(4).fill(`$${2 * n + 2}`)}`,
    `408,$${2 * n + 3}`,
  ]);
  expect(() => read(iges(['408,$1', ...levels.flat().slice(0, -1), SQUARE]))).toThrow(/past the limit of \d+ objects/);
});

test('a name in UTF-8 survives a letter of Windows-1252 beside it', () => {
  const bytes = Buffer.concat([Buffer.from('o Mu\xeb ', 'latin1'), Buffer.from('Dâlö €\nv 0 0 0\np 1')]);
  expect(sceneOf(bytes).objects[0].name).toBe('Muë Dâlö €');
});

test.each([
  ['{"format": "evalmesh",\n"version": NaN}', /:2:12: .*JSON has no "NaN"/],
  ['{"format": "evalmesh",\n}', /:2:1: .*JSON has no comma before "}"/],
  ['{"format": "evalmesh" // mine\n}', /:1:23: .*JSON has no comments/],
])('what other dialects of JSON allow is named: %s', (text, message) => expect(() => read(text)).toThrow(message));
