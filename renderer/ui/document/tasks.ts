// Long work, which the status bar shows with a button to cancel it.
import { signal } from '@preact/signals';
import { history } from './state.ts';

export interface Task {
  readonly label: string;
  /** From 0 to 1, if the work can tell. */
  readonly progress?: number;
  cancel(): void;
}

export const tasks = signal<readonly Task[]>([]);

/** Work whose result is not on the screen, such as an export, says so until the user goes on. */
export const statusMessage = signal('');
history.subscribe(() => (statusMessage.value = ''));

/** How much of the scene the viewport has meshed. The editor works meanwhile, so there is nothing to cancel. */
export const meshingProgress = signal(1);

/** Gives undefined as soon as the user cancels. The work should then stop, as `signal` tells it. */
export async function runTask<T>(
  label: string,
  work: (signal: AbortSignal, report: (progress: number | undefined) => void) => Promise<T>,
): Promise<T | undefined> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const cancelled = new Promise<undefined>((resolve) =>
    controller.signal.addEventListener('abort', () => resolve(undefined)),
  );
  const report = (progress: number | undefined): void => {
    tasks.value = tasks.value.map((task) => (task.cancel === cancel ? { ...task, progress } : task));
  };
  tasks.value = [...tasks.peek(), { label, cancel }];
  try {
    return await Promise.race([cancelled, work(controller.signal, report)]);
  } finally {
    tasks.value = tasks.value.filter((task) => task.cancel !== cancel);
  }
}
