import { FilePlus, FolderOpen, Keyboard } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { type Command, runCommand } from '../commands/command.ts';
import { FILE, OPEN_EXAMPLE } from '../commands/file.ts';
import { HELP } from '../commands/help.ts';
import { shortcutText } from '../commands/shortcuts.ts';
import { ProgramGallery } from '../program/ProgramGallery.tsx';
import { attempt } from '../state.ts';
import { paintThumbnails, THUMBNAIL_SIZE } from './thumbnails.ts';

const STARTS = [
  { command: FILE.new, Icon: FilePlus, title: 'New scene', note: 'Draw curves, and build surfaces from them' },
  { command: FILE.open, Icon: FolderOpen, title: 'Open a file', note: 'A scene, a model or a C program' },
  { command: HELP.controls, Icon: Keyboard, title: 'Mouse and keys', note: 'How to look around and edit' },
];

function Card({ command }: { command: Command }): JSX.Element {
  return (
    <button class="card" onClick={() => runCommand(command)}>
      <canvas {...THUMBNAIL_SIZE} aria-hidden />
      <span>{command.label}</span>
    </button>
  );
}

export function Welcome(): JSX.Element {
  const gallery = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const controller = new AbortController();
    const canvases = [...gallery.current!.querySelectorAll('canvas')];
    void attempt(() =>
      paintThumbnails(
        canvases.map((canvas, i) => [canvas, EXAMPLES[i].scene]),
        controller.signal,
      ),
    );
    return () => controller.abort();
  }, []);
  return (
    <section class="welcome" aria-label="Welcome">
      <div>
        <div class="masthead">
          <img src="icon.svg" alt="" />
          <div>
            <h2>EvalMesh</h2>
            <p>Model with splines, see how they work, and bring OpenGL evaluator programs back to life.</p>
          </div>
        </div>
        <div class="starts">
          {STARTS.map(({ command, Icon, title, note }) => (
            <button key={title} class="card" onClick={() => runCommand(command)}>
              <Icon size={20} aria-hidden />
              <b>{title}</b>
              <kbd>{shortcutText(command.shortcut)}</kbd>
              <small>{note}</small>
            </button>
          ))}
        </div>
        <h3>Examples</h3>
        <div class="gallery" ref={gallery}>
          {OPEN_EXAMPLE.map((command) => (
            <Card key={command.label} command={command} />
          ))}
        </div>
        <ProgramGallery />
      </div>
    </section>
  );
}
