// From a file's bytes to its text, in whichever encoding it was saved.

import { COMMON_HANGUL, COMMON_HANZI, OF_PARTS } from './common-characters.ts';

const SAMPLE_BYTES = 4096;

/** What a word looks like in each. A model holds a few names, which is too little for detection by statistics. */
const CODE_PAGES: readonly (readonly [encoding: string, word: RegExp])[] = [
  ['windows-1251', /^[«№]?([А-ЯЁІЇЄ]+|[А-ЯЁІЇЄ]?[а-яёіїє]*)[»°]?$/],
  ['shift_jis', /^[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]+$/],
  ['euc-kr', /^[가-힣]+$/],
  ['gb18030', /^[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]+$/],
];

function unicodeEncodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, the zero halves of ASCII characters tell.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 4) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** 1 or more if the bytes spell everyday characters, and less for each rare one. */
function familiarity(bytes: Uint8Array, encoding: string, common: string): number {
  const characters = new TextDecoder(encoding).decode(bytes).match(/\P{ASCII}/gu)!;
  const known = characters.filter((character) => common.includes(character));
  return (known.length + known.filter((character) => OF_PARTS.includes(character)).length / 10) / characters.length;
}

/** A few Chinese words in GBK are valid UTF-8 too, where they are letters that hardly any language has. */
function isGbkAfterAll(bytes: Uint8Array, asUtf8: string): boolean {
  const isAscii = asUtf8.length === bytes.length;
  if (isAscii) return false;
  const hasRareLetters = /[\u0180-\u02ff\u0460-\u052f]/.test(asUtf8) && !/[\u0800-\uffff]/.test(asUtf8);
  return hasRareLetters && familiarity(bytes, 'gb18030', COMMON_HANZI) >= 1;
}

/** Western text has an accent here and there; other scripts have whole words past ASCII. */
function codePageOf(bytes: Uint8Array): string {
  const sample: number[] = [];
  let [run, longestRun] = [0, 0];
  for (let at = 0; at < bytes.length && (sample.length < SAMPLE_BYTES || run > 0); at++) {
    run = bytes[at] > 127 ? run + 1 : 0;
    longestRun = Math.max(longestRun, run);
    if (run > 0 || bytes[at - 1] > 127) sample.push(bytes[at]);
  }
  const spellsWords = ([encoding, word]: readonly [string, RegExp]): boolean => {
    const text = new TextDecoder(encoding).decode(Uint8Array.from(sample));
    return text.match(/\P{ASCII}+/gu)!.every((one) => word.test(one));
  };
  const dense = longestRun > 3 || sample.filter((byte) => byte >= 0x81 && byte <= 0x83).length > 1;
  const candidates = dense ? CODE_PAGES.filter(spellsWords).map(([encoding]) => encoding) : [];
  if (!candidates.includes('gb18030')) return candidates[0] ?? 'windows-1252';

  // Chinese, Korean and Cyrillic capitals share most pairs of bytes, and only one reading gives everyday characters.
  const chinese = familiarity(Uint8Array.from(sample), 'gb18030', COMMON_HANZI);
  if (candidates[0] === 'euc-kr')
    return familiarity(Uint8Array.from(sample), 'euc-kr', COMMON_HANGUL) > chinese ? 'euc-kr' : 'gb18030';
  return chinese >= 1 ? 'gb18030' : candidates[0];
}

export function decode(bytes: Uint8Array): { text: string; encoding: string } {
  const readAs = (decoder: TextDecoder): ReturnType<typeof decode> => ({
    text: decoder.decode(bytes),
    encoding: decoder.encoding,
  });
  const encoding = unicodeEncodingOf(bytes);
  try {
    const decoded = readAs(new TextDecoder(encoding, { fatal: encoding === 'utf-8' }));
    return encoding === 'utf-8' && isGbkAfterAll(bytes, decoded.text) ? readAs(new TextDecoder('gb18030')) : decoded;
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return readAs(new TextDecoder(marked ? 'utf-8' : codePageOf(bytes)));
  }
}

const UTF8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** Mends UTF-8 that was read as Windows-1252 because an editor left a few letters of that code page in it. */
function withUtf8Restored(text: string, bytes: Uint8Array): string {
  // Windows-1252 has a character for each byte, so places in the text are places in the bytes.
  const asBytes = text.replace(/\P{ASCII}/gu, (_, at: number) => String.fromCharCode(bytes[at]));
  const characters = [...asBytes.matchAll(UTF8_CHARACTER)];
  const strays = asBytes.replace(UTF8_CHARACTER, '').match(/\P{ASCII}/gu) ?? [];
  if (characters.length < strays.length) return text;
  const decoder = new TextDecoder();
  let restored = '';
  let done = 0;
  for (const { 0: character, index } of characters) {
    restored += text.slice(done, index);
    done = index + character.length;
    restored += decoder.decode(bytes.subarray(index, done));
  }
  return restored + text.slice(done);
}

/** Text as people save it, with `\n` for every kind of line end, and without the marks of DOS and of joined files. */
export function decodeText(bytes: Uint8Array): string {
  const { text, encoding } = decode(bytes);
  return (encoding === 'windows-1252' ? withUtf8Restored(text, bytes) : text)
    .replace(/\r\r\n|\r\n?/g, '\n')
    .replaceAll('\x1a', '')
    .replaceAll('\ufeff', '');
}
