import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, sharedWorkbench, test } from "./workbench";

const DESIGNS = resolve(
  import.meta.dirname,
  "../../../../tools/analyst/src/test/resources/weft/analyst",
);

const bench = sharedWorkbench(async (bench) => {
  for (const name of ["lanes.v", "sequencer.v"]) {
    bench.write(name, readFileSync(resolve(DESIGNS, name)));
  }
  bench.write(
    "top.v",
    `module top (input clk, other, en, input [3:0] a, b, c, output [7:0] q, output [3:0] last, output busy);
      lanes u_lanes (.clk(clk), .en(en), .a(a), .b(b), .c(c), .q(q), .quiet(), .last(last));
      sequencer u_sequencer (other, en, last[0], last[1], a[2], busy);
    endmodule`,
  );
  bench.weft(
    "synth",
    "lanes.v",
    "sequencer.v",
    "top.v",
    "--top",
    "top",
    "--freq",
    "300",
    "-o",
    "out",
  );
  await bench.view("out");
});

const symbol = (page: Page, id: string) => page.locator(`.canvas:visible .node[data-id="${id}"]`);
const symbols = (page: Page) => page.locator(".canvas:visible .node");

/** Clicks the title of a symbol, clear of its pins. */
async function click(page: Page, id: string, clickCount = 1) {
  await symbol(page, id).locator("> .name").click({ clickCount });
}

test("Back undoes filter, dissolve and flatten, and a reload restores the view", async ({
  page,
}) => {
  await page.goto(`${bench().address}#view=rtl`);
  await click(page, "i:u_lanes", 2);
  await expect(page.locator(".canvas").getByText("<b>x</b>").first()).toBeVisible();
  const whole = await symbols(page).count();

  await click(page, "i:u_lanes.u_pair");
  await page.keyboard.press("s");
  await expect(symbol(page, "i:u_lanes.u_pair.u_low")).toBeVisible();
  await page.getByRole("button", { name: "More commands" }).click();
  await page.getByText("Flatten", { exact: true }).click();
  await click(page, "i:u_lanes.u_pair.u_low.q[3:0]");
  await page.keyboard.press("f");
  await expect(symbols(page)).toHaveCount(1);
  await page.keyboard.press("+");
  const zoom = await page.locator(".canvas svg.drawing").getAttribute("viewBox");
  await expect
    .poll(() => page.evaluate(() => sessionStorage.getItem("viewports")))
    .toContain("scale");

  await page.reload();
  await expect(symbol(page, "i:u_lanes.u_pair.u_low.q[3:0]")).toHaveClass(/selected/);
  await expect(symbols(page)).toHaveCount(1);
  await expect(page.locator(".canvas svg.drawing")).toHaveAttribute("viewBox", zoom ?? "");

  await page.goBack();
  await expect(symbol(page, "i:u_lanes.u_pair.u_high.q[3:0]")).toBeAttached();
  await page.goBack();
  await expect(symbol(page, "i:u_lanes.u_pair.u_high")).toBeAttached();
  await page.goBack();
  await expect(symbol(page, "i:u_lanes.u_pair")).toBeAttached();
  await expect(symbols(page)).toHaveCount(whole);
});

test("the worst path leads to its source, and a line back to its register", async ({ page }) => {
  await page.goto(`${bench().address}#view=timing`);
  const start = /Starting point: +(\S+)/.exec(bench().read("out/top.srr"))?.[1] ?? "";
  const stages = page.getByRole("table", { name: "Stages" });
  await expect(stages.getByRole("row").nth(1)).toContainText(start);
  await expect(page.locator(".canvas .wire.critical").first()).toBeAttached();
  await stages
    .getByRole("button", { name: /lanes\.v:\d+/ })
    .first()
    .click();

  await page.locator(".cm-line", { hasText: "if (en) q <= d;" }).waitFor({ state: "attached" });
  await page.locator(".cm-line", { hasText: "last <= mixed" }).click();
  await expect(page.getByTestId("selection")).toContainText("u_lanes.last[3:0]");
  await expect(page.getByRole("region", { name: "Mapped to" })).toContainText("last_reg[0]");
});

test("find skips a hidden instance, and agrees with the console", async ({ page }) => {
  await page.goto(`${bench().address}#view=technology&level=u_lanes.u_pair`);
  await symbol(page, "i:u_lanes.u_pair.u_low").waitFor();
  await page.keyboard.press("/");
  await page.getByRole("searchbox", { name: /Patterns/ }).fill("u_*.q*");
  await expect(page.getByText("8 results")).toBeVisible();
  await click(page, "i:u_lanes.u_pair.u_low");
  await page.keyboard.press("h");
  await expect(page.getByText("4 results")).toBeVisible();

  await page.getByRole("tab", { name: "Tcl console" }).click();
  await page
    .locator('[data-panel="console"]')
    .getByRole("textbox")
    .fill("select [find -hier -inst u_*.q*]");
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("selection")).toContainText("8 objects");
});

test("a state machine and two clocks have their views, and a drawing exports", async ({ page }) => {
  await page.goto(`${bench().address}#view=rtl&level=u_sequencer`);
  await click(page, "i:u_sequencer.state[2:0]", 2);
  await symbol(page, "s:RUN").click();
  await page.getByRole("button", { name: "Out of" }).click();
  await expect(page.locator(".canvas:visible .transition")).toHaveCount(3);
  await expect(page.getByRole("table", { name: "Transitions" })).toContainText("!error && ready");

  await page.getByRole("navigation", { name: "Views" }).getByText("Clocks").click();
  await expect(page.getByRole("table", { name: "Domains" }).getByText("inferred")).toHaveCount(2);
  await expect(page.getByRole("table", { name: "Crossings" })).toContainText("other");
  const saved = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByText("Export as PNG").click();
  expect(readFileSync(await (await saved).path(), "latin1").slice(1, 4)).toBe("PNG");
});
