import { statSync } from 'node:fs';
import { extname, join, parse, resolve } from 'node:path';
import { InputError } from '../core/errors.ts';
import { reportFailure } from './report.ts';

export interface Job {
  readonly input: string;
  readonly output: string;
}

const NAME = '{name}';

function patternOf(output: string, several: boolean, extension: string | undefined): string {
  if (output.includes(NAME)) return output;
  const isFolder =
    /[/\\]$/.test(output) ||
    statSync(output, { throwIfNoEntry: false })?.isDirectory() ||
    (several && !extname(output));
  if (isFolder && extension) return join(output, NAME + extension);
  if (!isFolder && !several) return output;
  const example = isFolder ? join(output, `${NAME}.evalmesh`) : join(parse(output).dir, NAME + extname(output));
  const problem = isFolder ? 'a folder does not say which format to write' : 'several inputs cannot share one output';
  throw new InputError(`${problem}. Give a pattern, as in -o "${example}"`, { file: output });
}

/** Names an output for each input. `extension` serves where the output is a folder. Names that repeat are numbered. */
export function planJobs(inputs: readonly string[], output: string, extension?: string): Job[] {
  const pattern = patternOf(output, inputs.length > 1, extension);
  const taken = new Set<string>();
  return inputs.map((input) => {
    const stem = parse(resolve(input)).name;
    let name = stem;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
    taken.add(name.toLowerCase());
    return { input, output: pattern.replaceAll(NAME, () => name) };
  });
}

/** The file itself, by whichever name or link. Undefined if there is none. */
function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino ? `${dev} ${ino}` : resolve(path);
  } catch {
    return undefined;
  }
}

/** A conversion loses something, be it only a program's source. Only a scene may be written over itself. */
function refuseToOverwriteInput({ input, output }: Job, inputs: ReadonlySet<string | undefined>): void {
  const target = identityOf(output);
  const isSameScene = extname(output).toLowerCase() === '.evalmesh' && target === identityOf(input);
  if (target && inputs.has(target) && !isSameScene) {
    throw new InputError('is an input, and would be overwritten. Name another output', { file: output });
  }
}

/** An error that names no file is the input's. */
const withInputFile = (error: unknown, file: string): unknown =>
  error instanceof InputError && !error.place.file ? new InputError(error.reason, { ...error.place, file }) : error;

/** Goes on past a job that fails, and leaves the failure in the exit code. */
export async function runJobs(jobs: readonly Job[], work: (job: Job) => Promise<void>): Promise<void> {
  const inputs = new Set(jobs.map(({ input }) => identityOf(input)));
  let failures = 0;
  for (const [index, job] of jobs.entries()) {
    if (jobs.length > 1) console.error(`[${index + 1}/${jobs.length}] ${job.input} → ${job.output}`);
    try {
      refuseToOverwriteInput(job, inputs);
      await work(job);
    } catch (error) {
      failures++;
      reportFailure(withInputFile(error, job.input));
    }
  }
  if (jobs.length > 1) console.error(`${jobs.length - failures} written, ${failures} failed`);
}
