// C's decimal numbers, read and written.

const NUMBER = /^([-+]?)\s*((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)[fl]?$/i;

export const numberIn = (text: string): number | undefined => {
  const match = NUMBER.exec(text);
  return match ? Number(match[1] + match[2]) : undefined;
};

/** In the style of `old`: with its suffix, its sign and at least its decimals. */
export function literalLike(old: string, value: number, needsPoint = false): string {
  const [, plus, whole, fraction, exponent, suffix] = /^(\+)?-?\s*(\d*)(\.\d*)?(e[-+]?\d+)?([fl]?)$/i.exec(old)!;
  const rounded = Number(Math.abs(value).toPrecision(7));
  let digits = exponent ? rounded.toExponential() : String(rounded);
  if (exponent?.startsWith('E')) digits = digits.toUpperCase();
  if (!/e/i.test(digits)) {
    const [integer, decimals = ''] = digits.split('.');
    const padded = decimals.padEnd(fraction ? fraction.length - 1 : Number(needsPoint), '0');
    digits = padded || fraction ? `${!whole && integer === '0' ? '' : integer}.${padded}` : integer;
  }
  return (value < 0 && rounded > 0 ? '-' : (plus ?? '')) + digits + suffix;
}
