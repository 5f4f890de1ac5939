import { defineConfig } from "vite";

export default defineConfig({
  // The page is served below a token, so every address in it is relative.
  base: "./",
  build: {
    outDir: "target/classes/weft/workbench/page",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    license: { fileName: "licences.txt" },
  },
  worker: { format: "es" },
});
