import { defineConfig } from "vite";

const server = "http://127.0.0.1:5839";

export default defineConfig({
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
