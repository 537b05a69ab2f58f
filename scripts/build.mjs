// Builds dist/: the command and the library, each with its dependencies bundled, and the library's types.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { BUNDLE } from "./bundle.mjs";
import { compileGrammars } from "./grammars.mjs";

compileGrammars();
rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
  stdio: "inherit",
});

// string-width spends a fifth of a short run on Unicode tables, and most runs never meet a wide
// character. So it gets a file of its own, which is loaded when it is first called.
const widths = await build({
  ...BUNDLE,
  entryPoints: ["string-width"],
  outfile: "dist/string-width.cjs",
  format: "cjs",
  banner: {},
  metafile: true,
});
/** @type {import("esbuild").Plugin} */
const lazyWidths = {
  name: "lazy-widths",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^string-width$/ }, ({ path, importer }) =>
      importer.endsWith("styled.ts") ? { path, namespace: "lazy" } : undefined,
    );
    onLoad({ filter: /./, namespace: "lazy" }, () => ({
      contents: 'let real; export default (text) => (real ??= require("./string-width.cjs").default)(text);',
    }));
  },
};

const { metafile } = await build({
  ...BUNDLE,
  plugins: [...BUNDLE.plugins, lazyWidths],
  external: ["./string-width.cjs"],
  entryPoints: { index: "src/index.ts", scopelab: "src/cli/main.ts" },
  outdir: "dist",
  // A command loads only the chunks that it needs; most never load React.
  splitting: true,
  metafile: true,
});
chmodSync("dist/scopelab.js", 0o755);

const bundled = Object.keys({ ...metafile.inputs, ...widths.metafile.inputs }).flatMap(
  (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
);
const notices = [...new Set(bundled)].sort().map((folder) => {
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `== ${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : ""}`;
});
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", notices.join("\n"));
