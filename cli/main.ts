#!/usr/bin/env node
// Each command loads its own code, so that `--help` and `open` do not wait for the library.
import { Command } from 'commander';
import { description, version } from '../package.json';
import { parseFrame, parsePort, parseSize, parsePositive } from './arguments.ts';
import { reportFailure } from './report.ts';

const INPUT = 'a scene or a geometry file';
const ANY_INPUT = 'a scene, a geometry file, a .trace recording, a C or C++ file, or a project’s folder or build file';
const EVENTS = ['--events <script>', 'played to a program, such as "key:r drag:10,10,50,80 tick"'] as const;
const ARGS = ['--args <words>', 'a program’s arguments, such as "teapot.bez 0.1"'] as const;
const STDIN = ['--stdin <file>', 'a program’s console input; - for the command’s own'] as const;
const FRAME = [
  '--frame <number>',
  'of a .trace recording, from 0 (default: its last whole frame)',
  parseFrame,
] as const;
const ENTRY = ['--entry <code>', 'statements to run as the display function, in place of main'] as const;
const SIZE = ['--size <WxH>', 'in pixels (default: the window of a program, or 1200x900)', parseSize] as const;
const OUTPUT = '-o, --output <path>';

const evalmesh = new Command('evalmesh').description(description).version(version);

/** One that takes a program or a recording among its inputs. */
function commandThatRuns(name: string): Command {
  return evalmesh
    .command(name)
    .option(...EVENTS)
    .option(...ARGS)
    .option(...STDIN)
    .option(...FRAME)
    .option(...ENTRY);
}

evalmesh
  .command('open', { isDefault: true })
  .description('open the app')
  .argument('[input]', INPUT)
  .option('--browser', 'use a web browser, even if Electron is available')
  .option('--port <number>', 'the loopback port for the browser', parsePort)
  .action(async (input, options) => (await import('./open.ts')).open(input, options));

commandThatRuns('render')
  .description('draw a PNG picture, with or without a display')
  .argument('<inputs...>', ANY_INPUT)
  .requiredOption(OUTPUT, 'the picture; for several inputs, a folder or a pattern such as "out/{name}.png"')
  .option(...SIZE)
  .action(async (inputs, options) => (await import('./convert.ts')).render(inputs, options));

commandThatRuns('convert')
  .description('write another format, chosen by the output’s extension')
  .argument('<inputs...>', ANY_INPUT)
  .requiredOption(OUTPUT, 'the file; for several inputs, a pattern such as "out/{name}.glb"')
  .option('--tolerance <length>', 'mesh every curve and surface to within this distance', parsePositive)
  .option('--free-form', 'write OBJ as curves and surfaces, not polygons')
  .option(...SIZE)
  .action(async (inputs, options) => (await import('./convert.ts')).convert(inputs, options));

commandThatRuns('info')
  .description('print counts, bounds, measures and joins')
  .argument('<input>', ANY_INPUT)
  .option('--json', 'print JSON')
  .option('--density <number>', 'for mass and inertia (default: 1)', parsePositive)
  .action(async (input, options) => (await import('./info.ts')).info(input, options));

commandThatRuns('check')
  .description('run a program and print each finding with its file and line')
  .argument('<program>', 'a .trace recording, a C or C++ file, or a project’s folder or build file')
  .action(async (input, options) => (await import('./check.ts')).check(input, options));

commandThatRuns('calls')
  .description('run a program and print its OpenGL calls, each with its file and line')
  .argument('<program>', 'a .trace recording, a C or C++ file, or a folder that holds one program')
  .option('--json', 'print JSON')
  .action(async (input, options) => (await import('./calls.ts')).calls(input, options));

evalmesh
  .command('port')
  .description('translate a GLUT program into a TypeScript project, and compare what the two draw')
  .argument('<program>', 'a C or C++ file, or a folder that holds one program')
  .requiredOption(OUTPUT, 'a new or empty folder')
  .option(...EVENTS)
  .option(...ARGS)
  .option(...STDIN)
  .option(...ENTRY)
  .option('--exact', 'round every float and wrap every integer as C does')
  .action(async (input, options) => (await import('./port/port.ts')).port(input, options));

// A reader such as `head` may leave early.
process.stdout.on('error', () => process.exit());
await evalmesh.parseAsync().catch(reportFailure);
