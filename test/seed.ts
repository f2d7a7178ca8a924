import fc from "fast-check";

// A fixed seed makes a failure repeatable. `SEED=7 npm test` explores other inputs.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1971) });
