// Preloaded into a measured process, which then reports its peak memory in kilobytes.
process.on("exit", () => process.stderr.write(String(process.resourceUsage().maxRSS)));
