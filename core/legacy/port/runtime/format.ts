// printf's conversions.

export type Printable = number | string | null;

const CONVERSION = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(?:hh|h|ll|l|L|z|j|t)?([diuoxXfFeEgGcs%])/g;
const MAX_DIGITS = 100;
const RADIX: Readonly<Record<string, number>> = { o: 8, x: 16 };

/** C takes an exact half to the even digit, where `toFixed` takes it up. */
function fixed(value: number, digits: number): string {
  if (value >= 1e21) return `${BigInt(value)}${(0).toFixed(digits).slice(1)}`;
  const exact = value.toFixed(MAX_DIGITS);
  const end = exact.indexOf('.') + 1 + digits;
  const kept = exact.slice(0, end).replace(/\.$/, '');
  return /^50*$/.test(exact.slice(end)) && /[02468]$/.test(kept) ? kept : value.toFixed(digits);
}

const exponential = (value: number, digits: number): string =>
  value.toExponential(digits).replace(/[+-](?=\d$)/, '$&0');

function general(value: number, digits: number, keepsZeros: boolean): string {
  const exponent = Number(value.toExponential(digits - 1).split('e')[1]);
  const text =
    exponent < -4 || exponent >= digits ? exponential(value, digits - 1) : fixed(value, digits - 1 - exponent);
  return keepsZeros || !text.includes('.') ? text : text.replace(/\.?0*(?=e|$)/, '');
}

function digitsOf(value: number, conversion: string, flags: string, precision?: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf';
  const digits = Math.min(precision ?? 6, MAX_DIGITS - 10);
  if (conversion === 'f') return fixed(value, digits);
  if (conversion === 'e') return exponential(value, digits);
  if (conversion === 'g') return general(value, digits || 1, flags.includes('#'));
  const prefix = flags.includes('#') && conversion === 'x' && value ? '0x' : '';
  return (
    prefix +
    Math.trunc(value)
      .toString(RADIX[conversion])
      .padStart(precision ?? 0, '0')
  );
}

/** Returns the text, where C's fills a buffer. */
export function sprintf(format: string, ...values: Printable[]): string {
  function convert(
    _: string,
    flags: string,
    widthText: string,
    precisionText: string | undefined,
    letter: string,
  ): string {
    if (letter === '%') return '%';
    const numberOf = (text: string): number => Number(text === '*' ? values.shift() : text);
    const width = numberOf(widthText);
    const precision = precisionText === undefined ? undefined : numberOf(precisionText);
    const padded = (text: string): string =>
      flags.includes('-') || width < 0 ? text.padEnd(Math.abs(width)) : text.padStart(width);
    const given = values.shift();
    if (letter === 's') return padded(String(given ?? '(null)').slice(0, precision));
    if (letter === 'c') return padded(String.fromCharCode(Number(given) & 0xff));

    const conversion = letter.toLowerCase();
    const value = 'uox'.includes(conversion) && Number(given) < 0 ? Number(given) >>> 0 : Number(given);
    const isNegative = value < 0 || ('feg'.includes(conversion) && Object.is(value, -0));
    const sign = isNegative ? '-' : (/\+/.exec(flags) ?? / /.exec(flags) ?? [''])[0];
    let digits = digitsOf(Math.abs(value), conversion, flags, precision);
    if (flags.includes('0') && !flags.includes('-')) digits = digits.padStart(width - sign.length, '0');
    return padded(sign + (letter === conversion ? digits : digits.toUpperCase()));
  }
  return format.replace(CONVERSION, convert);
}
