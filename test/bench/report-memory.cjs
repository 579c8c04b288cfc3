// Loaded with `node --require`: on exit, writes the peak memory in kilobytes and the CPU time in microseconds
// to descriptor 3.
process.on('exit', () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  process.getBuiltinModule('node:fs').writeSync(3, `${maxRSS} ${userCPUTime + systemCPUTime}`);
});
