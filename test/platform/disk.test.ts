import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  watch,
} from 'node:fs';
import { expect, test } from 'vitest';
import { fileError, readInput, writeAtomically } from '../../platform/disk.ts';
import { scratchFolder } from '../scratch-folder.ts';

const posix = process.platform !== 'win32';
const DISK = JSON.stringify(new URL('../../platform/disk.ts', import.meta.url).href);
const nodeWith = (code: string) => [
  '--import',
  'tsx',
  '--input-type=module',
  '-e',
  `import { writeAtomically } from ${DISK}; ${code}`,
];

test('a missing file and an oversized one are refused by name', async () => {
  const at = scratchFolder({ 'huge.bpt': '' });
  truncateSync(at('huge.bpt'), 2 ** 31);
  await expect(readInput(at('none'))).rejects.toThrow(/none: cannot be read: there is no such file/);
  await expect(readInput(at('huge.bpt'))).rejects.toThrow(/file size limit of \d+ MB/);
});

test('a vanished folder is reported, not made anew', async () => {
  const at = scratchFolder();
  await expect(writeAtomically(at('drive/a.evalmesh'), 'new')).rejects.toThrow(/cannot be written: there is no such/);
  expect(existsSync(at('drive'))).toBe(false);
});

test.runIf(posix)('saving keeps a link a link, and a private file private', async () => {
  const at = scratchFolder({ real: 'old' });
  chmodSync(at('real'), 0o600);
  symlinkSync(at('real'), at('link'));
  await writeAtomically(at('link'), 'new');
  expect([readFileSync(at('real'), 'utf8'), lstatSync(at('link')).isSymbolicLink()]).toEqual(['new', true]);
  expect(statSync(at('real')).mode & 0o777).toBe(0o600);
});

test.runIf(posix)('a write that runs out of room leaves the old file and nothing else', () => {
  const at = scratchFolder({ scene: 'old' });
  const code = `process.on('SIGXFSZ', () => {}); await writeAtomically(process.argv[1], new Uint8Array(2 ** 24)).catch((e) => console.log(e.message));`;
  const { stdout } = spawnSync('sh', [
    '-c',
    'ulimit -f 2048; exec "$@"',
    'sh',
    process.execPath,
    ...nodeWith(code),
    at('scene'),
  ]);
  expect(String(stdout)).toMatch(/scene: cannot be written: the file is larger/);
  expect([readdirSync(at()), readFileSync(at('scene'), 'latin1').slice(0, 9)]).toEqual([['scene'], 'old']);
});

test.runIf(posix)('a read-only folder, or file, is reported and left as it was', () => {
  const at = scratchFolder({ 'locked/a': 'old', 'open/b': 'old' });
  for (const [name, mode] of Object.entries({
    '': 0o755,
    locked: 0o555,
    'locked/a': 0o666,
    open: 0o777,
    'open/b': 0o444,
  }))
    chmodSync(at(name), mode);
  // Root may write anywhere.
  const code = `if (process.getuid() === 0) process.setuid(65534);
    for (const path of process.argv.slice(1)) await writeAtomically(path, 'new').catch((e) => console.log(e.reason));`;
  const { stdout } = spawnSync(process.execPath, [...nodeWith(code), at('locked/a'), at('open/b')]);
  chmodSync(at('locked'), 0o755);
  expect(String(stdout)).toBe('cannot be written: permission is denied\n'.repeat(2));
  expect(['locked/a', 'open/b'].map((name) => readFileSync(at(name), 'utf8'))).toEqual(['old', 'old']);
});

test('a kill during a save leaves the old file or the new', async () => {
  const at = scratchFolder({ scene: 'old' });
  const watcher = watch(at());
  const child = spawn(process.execPath, [
    ...nodeWith('await writeAtomically(process.argv[1], new Uint8Array(2 ** 27));'),
    at('scene'),
  ]);
  const exited = once(child, 'exit');
  await once(watcher, 'change');
  child.kill('SIGKILL');
  watcher.close();
  await exited;
  expect([3, 2 ** 27]).toContain(statSync(at('scene')).size);
});

test.each([
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the drive is read-only'],
  ['EACCES', 'permission is denied'],
])('%s is put in plain words', (code, words) => {
  expect(fileError({ code }, 'written', 'a.obj').message).toBe(`a.obj: cannot be written: ${words}`);
});
