import { basename, resolve } from 'node:path';
import { watch } from 'chokidar';
import { isIgnoredName } from './disk.ts';

/** Editors save in several steps. */
const DEBOUNCE_MS = 80;

export interface Watcher {
  /** Resolves once every later change will be reported, or the watcher is closed. */
  readonly ready: Promise<void>;
  close(): void;
}

/**
 * Watches one file, or a folder and `depth` levels of folders below it. Each burst of changes is reported once, with
 * the paths that were added, changed or removed. A save that renames a new file over the old one is a change.
 * If given, `only` holds the files and folders that matter.
 */
export function watchPath(
  path: string,
  onChange: (paths: string[]) => void,
  depth = 0,
  only?: ReadonlySet<string>,
): Watcher {
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  function report(): void {
    const paths = [...changed];
    changed.clear();
    onChange(paths);
  }

  const watcher = watch(path, {
    depth,
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (other) =>
      other.length > path.length && (only ? !only.has(resolve(other)) : isIgnoredName(basename(other))),
  });
  watcher.on('all', (_event, changedPath) => {
    changed.add(changedPath);
    clearTimeout(timer);
    timer = setTimeout(report, DEBOUNCE_MS);
  });
  // The system may run out of watches. The files that it did accept are still watched.
  watcher.on('error', console.warn);
  let markReady: () => void;
  const ready = new Promise<void>((resolve) => {
    markReady = resolve;
    watcher.once('ready', resolve);
  });
  return {
    ready,
    close() {
      markReady();
      clearTimeout(timer);
      void watcher.close();
    },
  };
}
