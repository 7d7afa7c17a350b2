// Preloaded into each measured process.
process.on("exit", () => console.error(`peak-kb=${process.resourceUsage().maxRSS}`));
