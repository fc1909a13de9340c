import { FilePlus, FolderOpen, Keyboard } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { documentNumber, documentOrigin } from '../../document/state.ts';
import { runCommand } from '../../widgets/command.ts';
import { shortcutText } from '../../widgets/key-names.ts';
import { EXAMPLE_GROUPS, examplesIn, FILE } from '../files/commands.ts';
import { HELP, welcomeShown } from './commands.ts';
import { ProgramGallery } from './ProgramGallery.tsx';
import { paintThumbnails, THUMBNAIL_SIZE } from './thumbnails.ts';
import './welcome.css';

const STARTS = [
  { command: FILE.new, Icon: FilePlus, title: 'New scene', note: 'Draw curves, and build surfaces from them' },
  { command: FILE.open, Icon: FolderOpen, title: 'Open a file', note: 'A scene, a model or a C program' },
  { command: HELP.keys, Icon: Keyboard, title: 'Mouse and keys', note: 'How to look around and edit' },
];

function Gallery({ group }: { group: string }): JSX.Element {
  return (
    <>
      <h3>{group}</h3>
      <div class="gallery">
        {examplesIn(group).map((command) => (
          <button key={command.label} class="card" onClick={() => runCommand(command)}>
            <canvas {...THUMBNAIL_SIZE} data-example={command.label} aria-hidden />
            <span>{command.label}</span>
          </button>
        ))}
      </div>
    </>
  );
}

export function Welcome(): JSX.Element {
  const page = useRef<HTMLElement>(null);
  useEffect(() => paintThumbnails(page.current!.querySelectorAll<HTMLCanvasElement>('[data-example]')), []);
  const [first, ...others] = EXAMPLE_GROUPS.map((group) => <Gallery key={group} group={group} />);
  return (
    <section ref={page} class="welcome" aria-label="Welcome">
      <div>
        <div class="masthead">
          <img src="icon.svg" alt="" />
          <div>
            <h2>EvalMesh</h2>
            <p>Model with splines, see how they work, and bring OpenGL evaluator programs back to life.</p>
          </div>
          {documentNumber.value > 0 && (
            <button class="button" onClick={() => (welcomeShown.value = false)}>
              Back to {documentOrigin.value.name}
            </button>
          )}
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
        {first}
        <ProgramGallery />
        {others}
      </div>
    </section>
  );
}
