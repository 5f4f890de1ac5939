import { expect, sharedWorkbench, test } from "./workbench";

const MARKUP = "<b>x</b>";

const bench = sharedWorkbench(async (fresh) => {
  fresh.write(
    "top.v",
    `module top (
  input \\${MARKUP} ,
  input other, d,
  output reg [1:0] p, q
);
  always @(posedge \\${MARKUP} ) p <= p + d;
  always @(posedge other) q <= q - d;
endmodule
`,
  );
  fresh.write("top.sdc", `set_false_path -from {p:d} -comment {${MARKUP}}\n`);
  fresh.weft("synth", "top.v", "-c", "top.sdc", "--freq", "900", "-o", "out");
  await fresh.view("out");
});

test("the log shows the warnings of its file, and each opens its line", async ({ page }) => {
  expect(bench().address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/);
  const warnings = bench().read("out/top.srr").match(/^@W/gm) ?? [];
  expect(warnings.length).toBeGreaterThan(2);
  await page.goto(bench().address);
  await page.getByRole("link", { name: /^Messages/ }).click();
  const rows = page.locator("[data-view=log] .message");
  await expect(rows).toHaveCount(warnings.length);

  await page.getByRole("button", { name: "Fold" }).click();
  await expect(rows.locator(".badge").first()).toHaveText("2");
  await page.goBack();
  await page.getByLabel("Filter by pattern").fill("inferred*other");
  await page.reload();
  await rows.locator(".message-body").click();
  await expect(page.locator(".cm-shown")).toHaveText("  input other, d,");
  await expect(page.locator(".cm-lint-marker-warning")).toHaveCount(2);
  await expect(page.locator("[data-view=source]")).toContainText("Read-only");
});

test("a name that looks like markup is shown as text", async ({ page }) => {
  await page.goto(bench().address);
  for (const place of [
    "summary",
    "log",
    "log&as=text",
    "source&file=top.v",
    "constraints&tab=delay-paths",
  ]) {
    await page.goto(`${bench().address}#view=${place}`);
    await expect(page.locator(".view:visible")).toContainText(MARKUP);
    await expect(page.locator("b")).toHaveCount(0);
  }
});

test("browser tabs share the selection, and the address restores it", async ({ page, context }) => {
  await page.goto(bench().address);
  const other = await context.newPage();
  await other.goto(`${bench().address}#view=log&beside.view=summary`);
  await expect(other.locator(".view:visible")).toHaveCount(2);

  await page.getByRole("tab", { name: "Tcl console" }).click();
  await page.getByLabel("Tcl command").fill(`select {n:${MARKUP}}`);
  await page.keyboard.press("Enter");
  await expect(other.getByTestId("selection")).toContainText(`n:${MARKUP}`);
  await other.reload();
  await other.getByRole("tab", { name: "Tcl console" }).click();
  await other.getByLabel("Tcl command").fill("analyst get_selected");
  await other.keyboard.press("Enter");
  await expect(other.getByRole("log").locator("[data-kind=output]")).toHaveText(`n:${MARKUP}`);
});
