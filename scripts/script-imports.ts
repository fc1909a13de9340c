// Lets a module import another as the text of a self-contained script, to be written into a web page.
import { dirname, join } from 'node:path';
import { build, type Plugin, type Rolldown } from 'vite';

const PREFIX = 'script:';
const RESOLVED = '\0script:';

/** The module's exports are the members of a global, `page`. */
export async function scriptOf(entry: string): Promise<string> {
  const lib = { entry, name: 'page', formats: ['iife' as const] };
  const built = await build({ configFile: false, logLevel: 'warn', build: { lib, target: 'chrome114', write: false } });
  return (built as Rolldown.RolldownOutput[])[0].output[0].code;
}

export const scriptImports = (): Plugin => ({
  name: 'script-imports',
  enforce: 'pre',
  resolveId: (id, importer = '') =>
    id.startsWith(PREFIX) ? RESOLVED + join(dirname(importer), id.slice(PREFIX.length)) : undefined,
  async load(id) {
    if (!id.startsWith(RESOLVED)) return undefined;
    // Either would change where an HTML parser takes the script to end.
    const text = (await scriptOf(id.slice(RESOLVED.length))).replace(/<(?=\/script|!--)/gi, '\\x3c');
    return `export const text = ${JSON.stringify(text)};`;
  },
});
