// Programs written against a release must work in every later one. A snapshot may gain lines; losing one is a break.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, test } from 'vitest';
import { createContext } from '../core/index.ts';
import { exports } from '../package.json';
import { libraryReference } from '../scripts/library-reference.ts';
import { scratchFolder } from './scratch-folder.ts';

function declarationsOf(entry) {
  const at = scratchFolder();
  const compilerOptions = { strict: true, skipLibCheck: true, target: 'es2022', module: 'preserve', types: [] };
  const configObject = {
    projectFolder: resolve('.'),
    mainEntryPointFilePath: resolve(entry),
    newlineKind: 'lf',
    compiler: { overrideTsconfig: { compilerOptions, files: [resolve(entry)] } },
    apiReport: {
      enabled: true,
      reportFileName: 'report',
      reportFolder: at(),
      reportTempFolder: at(),
      includeForgottenExports: entry === exports['.'].types,
    },
  };
  const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath: resolve('package.json') });
  Extractor.invoke(config, { localBuild: true, messageCallback: (message) => (message.handled = true) });
  const code = /```ts\n(.*)```/s.exec(readFileSync(at('report.api.md'), 'utf8'))[1];
  return code.replace(/^\s*\/\/.*\n/gm, '').replace(/\n+/g, '\n');
}

test.each(Object.entries(exports))(
  'the declarations of %s are as released',
  async (name, { types }) => {
    await expect(declarationsOf(types)).toMatchFileSnapshot(
      `api/${name.replace('.', 'evalmesh').replace('/', '-')}.txt`,
    );
  },
  180_000,
);

test('the reference is that of the declarations', async () => {
  await expect(await libraryReference()).toMatchFileSnapshot('../docs/reference.md');
});

test('the context has the functions and constants that were released', async () => {
  const members = Object.entries(createContext()).map(([name, value]) =>
    typeof value === 'number' ? `${name} ${value}\n` : `${name}\n`,
  );
  await expect(members.sort().join('')).toMatchFileSnapshot('api/context.txt');
});

test('the command has the subcommands and flags that were released', async () => {
  const help = (...words) =>
    execFileSync(process.execPath, ['dist/cli/main.js', ...words, '--help'], { encoding: 'utf8' });
  const terms = (text) => [...text.matchAll(/^ {2}(\S.*?)(?: {2}|$)/gm)].map(([, term]) => term);
  const commands = terms(help().split('Commands:')[1].split('\n\n')[0]).filter((term) => !term.startsWith('help'));
  const lines = commands.flatMap((usage) => [
    usage,
    ...terms(help(usage.split(' ')[0]))
      .filter((term) => term.startsWith('-'))
      .map((flag) => `  ${flag}`),
  ]);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('api/command.txt');
});
