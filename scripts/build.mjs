// Builds dist/: the command and the library, each with its dependencies bundled, and the library's types.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { compileGrammars } from "./grammars.mjs";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

compileGrammars();
rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
  stdio: "inherit",
});

const { metafile } = await build({
  entryPoints: { index: "src/index.ts", scopelab: "src/cli/main.ts" },
  outdir: "dist",
  bundle: true,
  // A command loads only the chunks that it needs; most never load React.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: "none",
  metafile: true,
  define: {
    "process.env.NODE_ENV": '"production"',
    "process.env.DEV": '"false"',
    "process.env.SCOPELAB_VERSION": JSON.stringify(version),
  },
  // Ink imports this only for debugging, and does not install it.
  external: ["react-devtools-core"],
  // Bundled CommonJS packages call `require` for Node's own modules.
  banner: {
    js: 'import{createRequire as __require_of}from"node:module";const require=__require_of(import.meta.url);',
  },
  logLevel: "warning",
});
chmodSync("dist/scopelab.js", 0o755);

const bundled = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
);
const notices = [...new Set(bundled)].sort().map((folder) => {
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `== ${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : ""}`;
});
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", notices.join("\n"));
