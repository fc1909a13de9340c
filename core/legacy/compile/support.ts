import { TOOLKIT_SOURCE } from '../toolkits/files.ts';
import { commandWriters } from './command-writers.ts';
import support from './include/support.c?raw';

/** The C that is linked into every program. It is optimised, compiled once, and may include any of `headerFiles()`. */
export const supportSource = (): string => [support, commandWriters(), TOOLKIT_SOURCE].join('\n');
