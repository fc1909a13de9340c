// The C functions that append commands to the program's buffer. core/legacy/host/command-buffer.ts reads it.
import { type Command, COMMAND_LENGTH, COMMANDS, PADDING } from '../../gl/commands.ts';
import { parsePrototype } from '../../gl/prototype.ts';
import { BUFFERED_COMMANDS, LINES_IN_A_FILE } from '../api.ts';

const BUFFER = `
#include <evalmesh/gl.h>

/* The margins keep a program that strays past the end of its own array from meeting the commands. */
static struct {
  char before[4096];
  struct { int count, room; double commands[${BUFFERED_COMMANDS}][${COMMAND_LENGTH}]; } buffer;
  char after[4096];
} memory;

/* The first call tells the host where the buffer is, and is given its room. */
__attribute__((import_module("host"), import_name("flush"))) void evalmesh_flush(void *buffer);

__attribute__((noinline)) static void append(const char *file, int line, int index, double a, double b, double c, double d) {
  if (memory.buffer.count >= memory.buffer.room) evalmesh_flush(&memory.buffer);
  double *command = memory.buffer.commands[memory.buffer.count++];
  command[0] = index;
  command[1] = (unsigned)file * ${LINES_IN_A_FILE}.0 + line % ${LINES_IN_A_FILE};
  command[2] = a, command[3] = b, command[4] = c, command[5] = d;
}`;

function writerOf({ name, prototype, size, isVector, unit }: Command, index: number): string {
  const { parameters } = parsePrototype(prototype);
  const list = ['const char *file', 'int line', ...parameters.map(({ text }) => text)].join(', ');
  const valueAt = (at: number): string => (isVector ? `${parameters[0].name}[${at}]` : parameters[at].name!);
  const values = PADDING.map((padding, at) => (at < size ? `${valueAt(at)} / ${unit}.0` : padding));
  const append = `append(file, line, ${index}, ${values.join(', ')});`;
  if (!isVector) return `void evalmesh_at_${name}(${list}) { ${append} }`;
  // The host says what is wrong with a null array.
  return `EVALMESH_GL(at_${name}) void evalmesh_report_${name}(${list});
void evalmesh_at_${name}(${list}) { if (${parameters[0].name}) ${append} else evalmesh_report_${name}(file, line, 0); }`;
}

export const commandWriters = (): string => [BUFFER, ...COMMANDS.map(writerOf)].join('\n');
