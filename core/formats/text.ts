function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] && bytes[1] === 0) return 'utf-16le';
  return bytes[0] === 0 && bytes[1] ? 'utf-16be' : 'utf-8';
}

/** Text as people save it, with `\n` for every kind of line end. What is not Unicode is read as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  return text.replace(/\r+\n?/g, '\n').replace('\x1a', '');
}
