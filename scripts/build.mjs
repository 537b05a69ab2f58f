// Builds dist/: the command and the library, each with its dependencies bundled, and the library's types.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { BUNDLE } from "./bundle.mjs";
import { compileGrammars } from "./grammars.mjs";
import { buildLazyPackages, lazyImports } from "./lazy.mjs";

compileGrammars();
rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
  stdio: "inherit",
});

const lazy = await buildLazyPackages();
const { metafile } = await build({
  ...BUNDLE,
  plugins: [...BUNDLE.plugins, lazyImports],
  entryPoints: { index: "src/index.ts", scopelab: "src/cli/main.ts" },
  outdir: "dist",
  // A command loads only the chunks that it needs; most never load React.
  splitting: true,
  metafile: true,
});
chmodSync("dist/scopelab.js", 0o755);

const bundled = Object.keys({ ...metafile.inputs, ...lazy.metafile.inputs }).flatMap(
  (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
);
const notices = [...new Set(bundled)].sort().map((folder) => {
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `== ${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : ""}`;
});
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", notices.join("\n"));
