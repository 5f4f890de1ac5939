import { readFileSync } from "node:fs";
import { expect, sharedWorkbench, test } from "./workbench";

const SOURCE = `module gate(input e, d, output reg q);
  wire spare = d;
  always @* if (e) q = d;
endmodule
`;

const bench = sharedWorkbench(async (made) => {
  made.write("gate.v", SOURCE);
  made.weft("lint", "gate.v", "--format", "json", "-o", "lint.json");
  await made.view("lint.json");
});

test("a finding opens beside its source, with its rule's explanation", async ({ page }) => {
  await page.goto(bench().address);
  await expect(page.locator(".lint-group")).toHaveText([/latch/, /unused-signal/]);
  await page.getByRole("button", { name: "By file" }).click();
  await expect(page.locator(".lint-group")).toHaveText([/gate\.v2/]);
  await page.locator(".lint-finding", { hasText: "latch" }).click();
  await expect(page.getByRole("region", { name: "Finding" })).toContainText("Why");
  await expect(page.getByText("always @* if (e) q = d;")).toBeVisible();
});

test("the rule selector saves a configuration", async ({ page }) => {
  await page.goto(`${bench().address}#view=rules`);
  await page.getByLabel("latch", { exact: true }).uncheck();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("button", { name: "Save" })).toBeDisabled();
  const config = await page.locator(".toolbar [title$='weft-lint.tcl']").innerText();
  expect(readFileSync(config, "utf8")).toContain("rule_deselect -rule latch\n");
});
