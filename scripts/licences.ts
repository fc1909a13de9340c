// The licences of the packages that are bundled, which ask to go wherever their code goes.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { PACKAGE_FOLDER } from '../platform/installation.ts';

/** The app takes Clang's files from its package, and none of its code. */
const packageFolders = new Set([join(PACKAGE_FOLDER, 'node_modules', '@yowasp', 'clang')]);

/** Notes each package that a bundle takes code from. */
export function collectBundledPackages(): Plugin {
  return {
    name: 'collect-bundled-packages',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const folder = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
        if (folder) packageFolders.add(folder);
      }
    },
  };
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((one) => /^(licen[cs]e|copying)/i.test(one));
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : `Licence: ${license?.type ?? license}`;
  return `== ${name} ${version}\n\n${text}\n`;
}

export function writeLicences(path: string): void {
  writeFileSync(path, [...packageFolders].map(noticeOf).sort().join('\n'));
}
