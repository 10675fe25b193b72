import { readFileSync, readdirSync } from "node:fs";
import { defineConfig } from "vite";

const server = "http://127.0.0.1:5839";

/** Blockly fetches its images by name, from its own site unless it is given a folder. */
const blocklyMedia = {
  name: "blockly-media",
  generateBundle() {
    const { version } = JSON.parse(readFileSync("node_modules/blockly/package.json", "utf8"));
    for (const name of readdirSync("node_modules/blockly/media")) {
      if (name.endsWith(".mp3")) continue;
      this.emitFile({
        type: "asset",
        fileName: `assets/blockly-${version.replaceAll(".", "-")}/${name}`,
        source: readFileSync(`node_modules/blockly/media/${name}`),
      });
    }
  },
};

export default defineConfig({
  plugins: [blocklyMedia],
  build: {
    outDir: "../target/classes/org/lib5839/dashboard/page",
    emptyOutDir: true,
    // The page's content policy allows no data: fonts.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
    license: { fileName: "assets/licenses.md" },
    reportCompressedSize: false,
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
  // `npm run dev` serves the page from source, and the API from a running `./robot sim`.
  server: { proxy: { "/api": { target: server, ws: true } } },
});
