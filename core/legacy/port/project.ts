// The Vite project around a translation.
import { format } from 'prettier/standalone';
import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { ARCHIVE_PATH } from './result.ts';

const STYLE = { printWidth: 120, singleQuote: true };

export const formatted = (text: string): Promise<string> =>
  format(text, { ...STYLE, parser: 'babel-ts', plugins: [babel, estree] });

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

const GL_SOURCE = `import { createGlutContext } from 'evalmesh/glut';

const canvas = document.querySelector('canvas')!;

/** OpenGL, GLU and GLUT, under their C names. */
export const gl = createGlutContext(canvas);

canvas.focus();
`;

/** All but the translation and its data. `name` has only letters, digits, `_` and `-`. */
export function projectFiles(name: string): Record<string, string> {
  return {
    'package.json': json({
      name:
        name
          .toLowerCase()
          .replace(/[^a-z\d-]+/g, '-')
          .replace(/^-+|-+$|^evalmesh$/g, '') || 'ported-program',
      private: true,
      type: 'module',
      scripts: { dev: 'vite', build: 'tsc && vite build --base ./' },
      dependencies: { evalmesh: `file:${ARCHIVE_PATH}` },
      devDependencies: { typescript: '^5.9.0', vite: '^8.0.0' },
      prettier: STYLE,
    }),
    'tsconfig.json': json({
      compilerOptions: {
        target: 'ES2022',
        lib: ['ES2023', 'DOM'],
        module: 'ESNext',
        moduleResolution: 'bundler',
        allowImportingTsExtensions: true,
        verbatimModuleSyntax: true,
        strict: true,
        skipLibCheck: true,
        noEmit: true,
        types: [],
      },
      include: ['src'],
    }),
    '.gitignore': 'node_modules\ndist\n',
    'index.html': `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <link rel="icon" href="data:," />
  <title>${name}</title>
  <style>
    body { margin: 0; }
    canvas { display: block; outline: none; }
  </style>
  <canvas></canvas>
  <script type="module" src="/src/${name}.ts"></script>
</html>
`,
    'src/gl.ts': GL_SOURCE,
  };
}
