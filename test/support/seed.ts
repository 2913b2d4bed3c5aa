import fc from "fast-check";

// SEED and RUNS widen the search by hand; the suite itself always tries the same cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20240229), numRuns: Number(process.env.RUNS ?? 200) });
