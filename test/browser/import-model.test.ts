import { expect, test } from "vitest";
import { startServer } from "../fixtures/server.js";
import { DOOR, ifcModel } from "../order-files/ifc/model.js";
import { inspect, signedIn } from "./browser.js";

const MODEL = ifcModel([
  { ...DOOR, name: "D0", operation: "REVOLVING" },
  { ...DOOR, name: "D1" },
  { ...DOOR, name: "D2", operation: "SINGLE_SWING_RIGHT" },
]);

test("a model's door is offered two hands in words, which a bulk change keeps to, or is left out", async () => {
  const { address, api } = await startServer();
  const page = await signedIn(address);
  await page.goto("/import");
  await page.locator("#file").setInputFiles({ name: "house.ifc", mimeType: "", buffer: Buffer.from(MODEL) });
  await page.getByLabel("Answer for modelSize").selectOption("The rough opening in the wall");
  expect(await page.getByLabel("Hand of door D2").locator("option").allTextContents()).toEqual([
    "Hand?",
    "RH: hinges right, opens away",
    "LHR: hinges left, opens toward you",
  ]);
  await page.getByLabel("Answer for operation").selectOption("Leave this door out of the order");
  for (const name of ["D1", "D2"]) await page.getByRole("checkbox", { name }).check();
  await page.locator('[data-set][value="LH"]').click();
  await page.getByText(/^Set hand to LH on 1 door: D1\. Not changed: 1 .* hinged the other way/).waitFor();
  await page.getByRole("button", { name: "Apply" }).click();
  await page.getByLabel("Hand of door D2").selectOption("LHR");
  await inspect(page, "import-model");
  await page.getByLabel("Order number").fill("M-1");
  await page.getByLabel("Customer", { exact: true }).fill("Example Builders");
  await page.getByRole("button", { name: "Save the order" }).click();
  await page.getByText("house.ifc is imported.").waitFor();
  expect((await api.get("/v1/orders/M-1")).body.order.doors).toMatchObject([
    { hand: "LH", sizeIs: "rough", width: 900 },
    { hand: "LHR", sizeIs: "rough" },
  ]);
});
