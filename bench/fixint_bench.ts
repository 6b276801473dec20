import workloads from "./workloads.ts";

for (const { name, contenders } of workloads) {
  for (const [contender, run] of Object.entries(contenders)) {
    // `--filter` looks only at a benchmark's own name, so that repeats the workload's.
    const options = { group: name, baseline: contender === "fixint" };
    Deno.bench(`${name}: ${contender}`, options, () => void run());
  }
}
