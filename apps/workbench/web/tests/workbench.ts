import { test as base, expect } from "@playwright/test";
import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";

export { expect };

/** The command under test: the checkout's launcher, unless the environment names another. */
const [PROGRAM = "", ...FIRST_WORDS] = process.env["WEFT_COMMAND"]?.split(" ") ?? [
  resolve(import.meta.dirname, "../../../../weft"),
];

/** A scratch folder, in which Weft is run as a user would run it. */
export class Workbench {
  readonly folder = mkdtempSync(join(tmpdir(), "weft-page-"));
  /** What the last call of view printed. */
  address = "";
  private readonly servers: ChildProcess[] = [];

  write(name: string, content: string | Buffer): void {
    writeFileSync(join(this.folder, name), content);
  }

  /** A file's bytes, each as one character. */
  read(name: string): string {
    return readFileSync(join(this.folder, name), "latin1");
  }

  /** Runs a command to its end, which must be a success. */
  weft(...words: string[]): void {
    const run = spawnSync(PROGRAM, [...FIRST_WORDS, ...words], {
      cwd: this.folder,
      encoding: "utf8",
    });
    expect(run.status, run.stderr).toBe(0);
  }

  /** Starts the workbench on a folder or file, and returns its address. */
  async view(subject: string): Promise<string> {
    const server = spawn(PROGRAM, [...FIRST_WORDS, "view", subject], { cwd: this.folder });
    this.servers.push(server);
    let errors = "";
    server.stderr.on("data", (text) => (errors += text));
    for await (const line of createInterface(server.stdout)) {
      return (this.address = line);
    }
    throw new Error(`weft view printed no address: ${errors}`);
  }

  async close(): Promise<void> {
    for (const server of this.servers.filter(({ exitCode }) => exitCode === null)) {
      server.kill();
      await once(server, "exit");
    }
    rmSync(this.folder, { recursive: true });
  }
}

/** Any test fails if its page throws, or asks for anything from another host. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    page.on("request", (request) => {
      if (!/^(blob:)?http:\/\/127\.0\.0\.1:|^data:/.test(request.url())) {
        faults.push(`a request for ${request.url()}`);
      }
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** One workbench for all the tests of a file, as starting one costs more than most tests. */
export function sharedWorkbench(prepare: (bench: Workbench) => Promise<unknown>): () => Workbench {
  let bench: Workbench;
  test.beforeAll(async () => {
    bench = new Workbench();
    await prepare(bench);
  });
  test.afterAll(() => bench.close());
  return () => bench;
}
