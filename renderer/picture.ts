// The headless page of `evalmesh render`. A worker draws, since a page's own thread would put off encoding the PNG
// until it is next idle, which in a page that shows nothing takes a second.
const worker = new Worker(new URL('./picture-worker.ts', import.meta.url), { type: 'module' });

// Should the command be killed, its server goes, and the browser follows.
worker.onmessage = () => window.close();
