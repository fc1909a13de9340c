import { portProgram } from '../../../../core/legacy/port/port.ts';
import type { PortJob, PortReply } from '../../../../core/legacy/port/supervise.ts';
import { findingsOfError } from '../../../../core/legacy/program.ts';
import { browserCompileHost } from '../../../program/compile-host.ts';

const reply = (message: PortReply): void => postMessage(message);

addEventListener('message', ({ data: { program, options } }: MessageEvent<PortJob>) => {
  portProgram(program, browserCompileHost, options, reply).then(
    (port) => reply({ port }),
    (error: unknown) => reply({ errors: findingsOfError(error) }),
  );
});
