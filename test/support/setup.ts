import fc from "fast-check";

// Seeded, so that a failure comes back on every machine. SEED=… explores further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261221), numRuns: 100 });
