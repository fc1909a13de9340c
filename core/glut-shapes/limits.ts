export const MAX_SPONGE_LEVELS = 8;
