// Loaded with `node --require`: on exit, writes the peak memory in kilobytes to descriptor 3.
process.on('exit', () =>
  process.getBuiltinModule('node:fs').writeSync(3, String(process.resourceUsage().maxRSS)),
);
