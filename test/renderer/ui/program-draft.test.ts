import { expect, test } from 'vitest';
import { draftOfFile, editedFiles, rebased, textOf, withText } from '../../../renderer/ui/document/program-draft.ts';

const filesOf = (texts: Record<string, string>) =>
  Object.entries(texts).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));

function edited(bytes: Buffer, change: (text: string) => string) {
  const draft = draftOfFile([{ name: 'a.c', bytes }], 'a.c');
  return Buffer.from(editedFiles(withText(draft, 'a.c', change(textOf(draft, 'a.c'))))[0].bytes);
}

const comment = (hex: string) => (code: string) =>
  Buffer.concat([Buffer.from(`${code}\r\n// `), Buffer.from(hex, 'hex'), Buffer.from('\r\n')]);

test.each<[string, (code: string) => Buffer]>([
  ['UTF-8', (code) => Buffer.from(`${code}\n// Bézier\n`)],
  ['UTF-8 with a mark', (code) => Buffer.from(`\ufeff${code}\r\n`)],
  ['UTF-16', (code) => Buffer.from(`\ufeff${code}\r\n// 曲线\r\n`, 'utf16le')],
  ['big-endian UTF-16', (code) => Buffer.from(`\ufeff${code}\r`, 'utf16le').swap16()],
  ['mixed line ends and DOS’s end mark', (code) => Buffer.from(`${code}\r\n//\n//\r\n\x1a`)],
  ['Latin-1', comment('42e97a696572')],
  ['Windows-1251', comment('eaf0e8e2e0ff20c1e5e7fce520e820e5b820eeefeef0edfbe520f2eef7eae8')],
  ['GBK', comment('bbe6d6c6c7facfdfbacdbfd8d6c6b5e3b5c4d2bbb8f6baafcafd')],
])('an edit keeps the bytes of %s around it', (_name, saved) => {
  expect(edited(saved('int a = 1;'), (text) => text.replace('1', '22'))).toEqual(saved('int a = 22;'));
});

test('a character that the code page lacks makes the file UTF-8', () => {
  expect(edited(Buffer.from('// é', 'latin1'), (text) => `${text} 曲`)).toEqual(Buffer.from('\ufeff// é 曲'));
});

test('changes on the disk come in, and only those under an edit conflict', () => {
  let draft = draftOfFile(filesOf({ 'a.c': 'a', 'b.h': 'b', 'c.h': 'c', 'd.h': 'd', 'e.h': 'e' }), 'a.c');
  for (const name of ['a.c', 'c.h', 'd.h', 'e.h']) draft = withText(draft, name, 'mine');
  draft = rebased(draft, filesOf({ 'a.c': 'theirs', 'b.h': 'theirs', 'c.h': 'c', 'd.h': 'mine' }));
  expect(draft.conflicts).toEqual(['a.c']);
  expect([...draft.edits.keys()]).toEqual(['a.c', 'c.h', 'e.h']);
  expect(editedFiles(draft).map(({ bytes }) => Buffer.from(bytes).toString())).toEqual([
    'mine',
    'theirs',
    'mine',
    'mine',
    'mine',
  ]);
  expect(withText(draft, 'a.c').conflicts).toEqual([]);
});
