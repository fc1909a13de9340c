import { execSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { expect, test } from '../e2e/harness.ts';
import { isCopper, measure, writeFlatPatch } from '../samples.ts';

const CONSUMER = `import { createContext, tessellate } from 'evalmesh';
import { createRenderer } from 'evalmesh/renderer';
const gl = createContext();
gl.glMap1d(gl.GL_MAP1_VERTEX_3, 0, 1, 3, 2, [0, 0, 0, 4, 0, 0]);
gl.glEnable(gl.GL_MAP1_VERTEX_3);
gl.glMapGrid1d(2, 0, 1);
gl.glEvalMesh1(gl.GL_LINE, 0, 2);
const [{ positions }] = tessellate(gl.scene());
// @ts-expect-error: this line compiles only if the types have decayed to any.
const wrong: string = positions;
console.log(String(positions[3]), typeof createRenderer);
`;

const shell = (commandLine: string, cwd: string) =>
  execSync(commandLine, {
    cwd,
    env: { ...process.env, XDG_CACHE_HOME: join(cwd, '.cache') },
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();

const SOURCES: Record<string, (folder: string) => string> = {
  'npm pack': (folder) =>
    `./${shell(`npm pack --silent --ignore-scripts --pack-destination "${folder}"`, PACKAGE_FOLDER).split('\n').pop()}`,
  'a git URL': () => `git+${pathToFileURL(PACKAGE_FOLDER)}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the library imports with its types and the command renders a scene and a program`, ({
    folder,
  }) => {
    const patch = writeFlatPatch(folder);
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'consumer.ts'), CONSUMER);
    shell(`npm install --no-audit --no-fund --prefer-offline "${source(folder)}"`, folder);

    const tsc = join(PACKAGE_FOLDER, 'node_modules', '.bin', 'tsc');
    shell(`"${tsc}" --strict --module nodenext --target es2022 consumer.ts`, folder);
    expect(shell('node consumer.js', folder)).toBe('2 function');

    shell(`npx --no evalmesh convert "${patch}" -o flat.evalmesh`, folder);
    shell(`npx --no evalmesh render flat.evalmesh -o .`, folder);
    expect(measure(readFileSync(join(folder, 'flat.png')), isCopper).share).toBeGreaterThan(0.05);
    copyFileSync(join(PACKAGE_FOLDER, 'assets', 'programs', 'lit-patch.c'), join(folder, 'lit-patch.c'));
    shell(`npx --no evalmesh render lit-patch.c -o .`, folder);
    expect(measure(readFileSync(join(folder, 'lit-patch.png')), isCopper).share).toBeGreaterThan(0.05);
    shell(`npx --no evalmesh convert flat.evalmesh -o flat.html`, folder);
    expect(readFileSync(join(folder, 'flat.html'), 'utf8')).toContain('<script');
  });
}
