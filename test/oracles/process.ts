import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const beside = (file) => fileURLToPath(new URL(file, import.meta.url));

/** Runs an oracle once over a whole batch, and gives the JSON that it prints. */
export function ask(command, args, input, debianPackage) {
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: 900_000,
  });
  if (error?.code === "ENOENT") {
    throw new Error(`This oracle needs ${command} on the PATH. On Debian: apt-get install ${debianPackage}`);
  }
  if (error || status !== 0) throw new Error(`${command} failed: ${error?.message ?? ""}\n${stderr}`);
  return JSON.parse(stdout);
}
