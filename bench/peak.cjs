// Preloaded into every process of a run, to note its peak memory in KiB as it ends.
const { appendFileSync } = require('node:fs');

process.on('exit', () =>
  appendFileSync(process.env.PEAK_FILE, `${process.resourceUsage().maxRSS}\n`),
);
