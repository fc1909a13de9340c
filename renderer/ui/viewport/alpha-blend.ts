export const ALPHA_BLEND = { source: 'src-alpha', destination: 'one-minus-src-alpha' } as const;
