// Installs and builds whatever is missing or stale, so that every npm script works on a fresh clone.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** @type {(path: string) => number} */
function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))));
}

/** @type {(command: string) => void} */
function run(command) {
  // Progress goes to standard error, to keep the product's own output clean.
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (lastChange("node_modules/.package-lock.json") < lastChange("package-lock.json")) {
  run("npm ci --include=dev --ignore-scripts --no-audit --no-fund");
}
const inputs = ["src", "grammars", "scripts", "package.json", "package-lock.json"];
const stale = lastChange("dist/scopelab.js") < Math.max(...inputs.map(lastChange));
if (stale || process.argv.includes("--force")) run("node scripts/build.mjs");
