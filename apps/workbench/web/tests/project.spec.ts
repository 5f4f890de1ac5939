import type { Page } from "@playwright/test";
import { expect, sharedWorkbench, test } from "./workbench";

const PROJECT = `# A counter\r
add_file top.v\r
add_file -constraint top.sdc\r
set_option -top_module top\r
set_option -frequency 50\r
`;

const CONSTRAINTS = `# Réglages\r
create_clock  -name sys -period 10  [get_ports clk] ;# the only clock\r
set_false_path -to {p:absent}
foreach port {step} { set_input_delay 1 -clock sys $port }\r
`;

const bench = sharedWorkbench(async (fresh) => {
  fresh.write(
    "top.v",
    `module top (input clk, input step, output reg [3:0] count);
  always @(posedge clk) count <= count + step;
endmodule
`,
  );
  fresh.write("top.sdc", Buffer.from(CONSTRAINTS, "latin1"));
  fresh.write("counter.prj", PROJECT);
  await fresh.view("counter.prj");
});

test.describe.configure({ mode: "serial" });

function cell(page: Page, row: number, column: string) {
  return page.locator(".sheet tbody tr").nth(row).locator(`[data-column=${column}]`);
}

async function save(page: Page) {
  await expect(page.getByRole("button", { name: "Save all" })).toBeVisible();
  await page.keyboard.press("Control+S");
  await expect(page.getByRole("button", { name: "Save all" })).toBeHidden();
}

test("an option is a command in the console and one line of the project", async ({ page }) => {
  await page.goto(`${bench().address}#view=options&panel=Constraints`);
  await page.getByLabel("Global frequency").fill("75");
  await page.keyboard.press("Enter");
  await page.getByRole("tab", { name: "Tcl console" }).click();
  await expect(page.getByRole("log")).toContainText("set_option -frequency 75");
  await save(page);
  expect(bench().read("counter.prj")).toBe(PROJECT.replace("50", "75"));

  await page.keyboard.press("Alt+2");
  await page.getByRole("button", { name: "Add files" }).click();
  await page.keyboard.type("gone [1].v\n");
  await expect(page.getByRole("row", { name: "gone [1].v" })).toContainText("Missing");
  await page.getByRole("button", { name: "Remove from the project" }).last().click();
  await expect(page.getByRole("button", { name: "Save all" })).toBeHidden();
});

test("the spreadsheet flags a row, and changes only what is edited", async ({ page }) => {
  await page.goto(`${bench().address}#view=constraints`);
  await page.getByRole("button", { name: "Check constraints" }).click();
  await expect(page.locator(".sheet .badge")).toHaveText("1 object");
  expect(bench().read("top.sdc")).toBe(CONSTRAINTS);

  await cell(page, 0, "frequency").click();
  await page.keyboard.type("125\n");
  await expect(cell(page, 0, "period")).toHaveText("8");
  await page.keyboard.press("Control+Z");
  await expect(cell(page, 0, "period")).toHaveText("10");
  await page.keyboard.press("Control+Y");
  await save(page);
  expect(bench().read("top.sdc")).toBe(CONSTRAINTS.replace("-period 10", "-period 8"));

  await page.getByRole("tab", { name: "Delay Paths" }).click();
  await expect(page.locator(".sheet .badge")).toHaveText("No match");
  await cell(page, 0, "to").click();
  await page.keyboard.type("p:cou");
  await page.getByRole("option", { name: "p:count[*]" }).click();
  await page.keyboard.press("F4");
  await expect(page.locator(".sheet .badge")).toHaveText("4 objects");
});

test("a block is pasted into new rows, and filled down", async ({ page }) => {
  await page.goto(`${bench().address}#view=constraints&tab=delay-paths`);
  await cell(page, 1, "type").click();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Max Delay\tp:step\t\t\t3\nMax Delay\tc:sys\n");
    document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  });
  await expect(cell(page, 2, "from")).toHaveText("c:sys");
  await cell(page, 2, "delay").click();
  await page.keyboard.press("Control+D");
  await expect(cell(page, 2, "delay")).toHaveText("3");
  await page.getByRole("tab", { name: "Tcl View" }).click();
  await expect(page.locator(".cm-content")).toContainText("set_max_delay 3 -from {c:sys}");
});

test("a run gives a summary, which an edit of the source makes stale", async ({ page }) => {
  await page.goto(bench().address);
  await page.getByRole("button", { name: "Synthesize", exact: true }).click();
  await expect(page.getByRole("log")).toContainText("mapping logic");
  await expect(page.getByRole("link", { name: /^Flip-flops 4/ })).toBeVisible();
  await expect(page.getByRole("alert")).toBeHidden();

  await page.keyboard.press("Control+K");
  await page.keyboard.type("top.v\n");
  await page.locator(".cm-content").click();
  await page.keyboard.type("// mine");
  await save(page);
  expect(bench().read("top.v")).toContain("// mine");
  await expect(page.getByRole("alert")).toContainText("Changed since the run: top.v");

  await page.keyboard.type(" again");
  bench().write("top.v", "// theirs\n");
  await page.keyboard.press("Control+S");
  await page.getByRole("button", { name: "Discard my edits and reload" }).click();
  await expect(page.locator(".cm-content")).toHaveText("// theirs");
  expect(bench().read("top.v")).toBe("// theirs\n");
});
