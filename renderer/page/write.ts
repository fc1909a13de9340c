// Writes a scene or a compiled program as one web page that needs nothing else.
import { Report } from '../../core/formats/report.ts';
import { type Executable, isCode } from '../../core/legacy/program.ts';
import type { Scene } from '../../core/scene/types.ts';
import type { NamedBytes } from '../host.ts';
import { contentElement } from './content.ts';
import { filesNamedBy } from '../../core/legacy/data-files.ts';
import { hasOwnLoop, SUSPENSION } from '../../core/legacy/host/own-loop.ts';
import { text as player } from 'script:./player.ts';
import style from './style.css?raw';
import { text as viewer } from 'script:./viewer.ts';

/** As `writeScene` gives. */
export interface WrittenPage {
  readonly files: NamedBytes[];
  readonly warnings: string[];
}

/** regl compiles its commands from strings. Nothing may be fetched. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'";
const HINT = 'Drag to orbit · Shift-drag to pan · Scroll to zoom · Double-click to reset';

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function pageFile(name: string, body: string, content: Scene | Executable, script: string): NamedBytes {
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="generator" content="EvalMesh">
<title>${escaped(name.replace(/^.*[\\/]|\.[^.]*$/g, ''))}</title>
<style>${style}</style>
${body}
${contentElement(content)}
<script>${script}</script>
</html>
`;
  return { name, bytes: new TextEncoder().encode(html) };
}

export function writeScenePage(scene: Scene, file: string): WrittenPage {
  const body = `<main class="viewer"><canvas role="img" aria-label="The scene"></canvas></main>
<footer><span>${escaped(scene.credit ?? '')}</span><span>${HINT}</span></footer>`;
  return { files: [pageFile(file, body, scene, viewer)], warnings: [] };
}

export async function writeProgramPage(executable: Executable, file: string): Promise<WrittenPage> {
  const others = executable.files.filter(({ name }) => !isCode(name));
  const files = filesNamedBy(executable.wasm, others, executable);
  const report = new Report();
  report.note(`data files built into the page: ${files.map(({ name }) => name).join(', ')}`, files.length);
  report.leaveOut('files beside the program that it does not name', others.length - files.length);
  const { warnings } = report;
  if (hasOwnLoop(await WebAssembly.compile(executable.wasm as BufferSource)))
    warnings.push(`the program has a loop of its own, so its page needs a browser with ${SUSPENSION}`);
  const body = `<main class="player"><canvas role="application" aria-label="The program's window"></canvas>
<pre role="log" aria-label="Console" tabindex="0"></pre></main>`;
  return { files: [pageFile(file, body, { ...executable, files }, player)], warnings };
}
