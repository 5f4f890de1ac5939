import { defineConfig } from "@playwright/test";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The system's own browser; Playwright is never asked to download one. */
function chromium(): string {
  const folders = (process.env["PATH"] ?? "").split(delimiter);
  const onPath = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  const found = process.env["WEFT_CHROMIUM"] ?? onPath;
  if (!found) {
    throw new Error("The browser tests need Chromium on the PATH, or its path in WEFT_CHROMIUM");
  }
  return found;
}

export default defineConfig({
  testDir: "tests",
  outputDir: "target/test-results",
  reporter: "list",
  workers: 1,
  // Generous, so that a busy machine fails nothing; the first test may also wait for a build.
  timeout: 300_000,
  expect: { timeout: 30_000 },
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1440, height: 900 },
    launchOptions: {
      executablePath: chromium(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
      ],
    },
  },
});
