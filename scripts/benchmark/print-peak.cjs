// Loaded into a timed process, to report its peak memory in kilobytes.
process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS));
