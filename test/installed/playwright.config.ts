import { defineConfig } from '@playwright/test';

// Slow checks of what users install: the packaged app, the npm archive and a git URL. They need a finished build.
export default defineConfig({ timeout: 480_000, expect: { timeout: 60_000 }, workers: 1, reporter: 'list' });
