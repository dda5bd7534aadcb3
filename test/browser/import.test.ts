import { expect, test } from "vitest";
import { startServer } from "../fixtures/server.js";
import { inspect, signedIn } from "./browser.js";

const SCHEDULE = `Order,Customer,Mark,Leaf Size,Rough Size,Hand,STC,Louver,Cost
SO-7,Example Builders,101,35-3/4 x 83,,LH,45,L1,912
SO-7,Example Builders,102,,38 x 86,RH,,,800`;

test("the page asks once what the leaf sizes are, and prints only the columns that are ticked", async () => {
  const { address, api } = await startServer();
  const page = await signedIn(address);
  await page.goto("/import");
  await page.locator("#file").setInputFiles({ name: "doors.csv", mimeType: "text/csv", buffer: Buffer.from(SCHEDULE) });
  await page.getByLabel("Answer for leafSize").waitFor();
  await inspect(page, "import-leaf-size");
  await page.getByLabel("Answer for leafSize").selectOption("Net: the leaf itself");
  await page.getByRole("checkbox", { name: "STC" }).check();
  await page.getByRole("checkbox", { name: "Louver" }).check();
  await page.getByRole("button", { name: "Save the order" }).click();
  await page.getByText("doors.csv is imported.").waitFor();

  const { doors } = (await api.get("/v1/orders/SO-7")).body.order;
  expect(doors.map(({ sizeIs, details }) => [sizeIs, details])).toEqual([
    ["leaf", { STC: "45", Louver: "L1" }],
    ["rough", undefined],
  ]);
  const imported = await api.post("/v1/imports?leafSize=net&detail=STC&detail=Louver").send(SCHEDULE);
  expect(imported.body).toMatchObject({ order: { doors }, questions: [], unusedColumns: ["Cost"] });
});

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const valuesOf = (page, field) =>
  page.locator(`#rows [data-field="${field}"]`).evaluateAll((controls) => controls.map(({ value }) => value));

async function importing(headings, rows, options) {
  const { address, api, key } = await startServer();
  const page = await signedIn(address, { key: await key("sales"), ...options });
  await page.goto("/import");
  const text = [
    `Order,Customer,Mark,${headings}`,
    ...rows.map((row, i) => `SO-8,Example Builders,${i + 1},${row}`),
  ].join("\n");
  await page.locator("#file").setInputFiles({ name: "job.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await page.getByText("door lines in job.csv").waitFor();
  const saved = async () => {
    await press(page, "Save the order");
    await page.getByText("job.csv is imported.").waitFor();
    return (await api.get("/v1/orders/SO-8")).body.order.doors;
  };
  return { page, api, text, saved };
}

test("a bulk change says what it will touch, leaves no row selected, and can be undone", async () => {
  const { page } = await importing("Size,Hand", Array(103).fill("3070,"));
  const box = (row) => page.locator("[data-select]").nth(row - 1);
  const hands = (first, last) => [...Array(100).fill(first), ...Array(3).fill(last)];
  await box(1).click();
  await box(100).click({ modifiers: ["Shift"] });
  await page.locator('[data-set][value="RHR"]').click();
  await page.getByText(/^Set hand to RHR on 100 doors: 1, 2, .* and 88 more\.$/).waitFor();
  expect(await valuesOf(page, "hand")).toEqual(hands("", ""));
  await press(page, "Apply");

  for (const row of [101, 102, 103]) await box(row).click();
  await page.locator('[data-set][value="RH"]').click();
  await page.getByText("Set hand to RH on 3 doors: 101, 102, 103.").waitFor();
  await press(page, "Apply");
  expect(await valuesOf(page, "hand")).toEqual(hands("RHR", "RH"));

  await page.locator("#select-all").check();
  await page.locator('[data-set][value="RH"]').click();
  await page.getByText("This replaces another value on 100 doors.").waitFor();
  await press(page, "Cancel");
  await page.reload();
  await press(page, "Undo");
  expect(await valuesOf(page, "hand")).toEqual(hands("RHR", ""));
  await page.getByText("3 questions left").waitFor();
});

test("an unknown value is asked about once, codes are mapped and remembered, and any field is set in bulk", async () => {
  const { page, api, text, saved } = await importing(
    "Size,Hand,Frame,Type,Set No.",
    ["3070,LH,Softwood,N,E1", "3070,RH,Softwood,N,E1", "3070,LH,Softwood,P,E2", "3070,,Softwood,P,E2"],
    { refusals: [422] },
  );
  await page.getByText("2 questions left").waitFor();
  await page.getByLabel("Answer for frame Softwood").selectOption("wood");
  await page.getByLabel("Door type N").selectOption("style:half-glass");
  await page.getByLabel("Door type N").selectOption("style:narrow-lite");
  await page.getByLabel("Door type P").selectOption("operation:pocket");
  for (const part of ["closer", "deadbolt", "lever-lock"])
    await page.getByLabel("Hardware set E1").selectOption(`hardware:${part}`);
  await press(page, "Remove Deadbolt from E1");
  await page.getByText("Every question is answered.").waitFor();
  await page.getByLabel("Remember these codes").check();

  await page.locator("#select-all").check();
  await page.getByLabel("Field to set").selectOption("Finish");
  await page.getByLabel("Value for the selected rows").fill("Primed");
  await press(page, "Set");
  await inspect(page, "import-codes");
  await press(page, "Apply");
  await press(page, "Save the order");
  await page.getByLabel("Answer for slides").first().selectOption("left");
  await page.getByLabel("Answer for slides").last().selectOption("right");

  const common = { frame: "wood", finish: "Primed" };
  const glazed = { ...common, style: "narrow-lite", hardware: [{ part: "closer" }, { part: "lever-lock" }], notes: [] };
  const pocket = { ...common, operation: "pocket", hardware: [], notes: ["Hardware set: E2"] };
  expect(await saved()).toMatchObject([glazed, glazed, { ...pocket, slides: "left" }, { ...pocket, slides: "right" }]);

  const { order, questions } = (await api.post("/v1/imports").send(text)).body;
  const again = [glazed, glazed, pocket, pocket].map(({ finish, ...door }) => door);
  expect(order.doors).toMatchObject(again);
  expect(questions.map(({ field }) => field)).toEqual(["slides", "slides"]);
});

test("a file in an unknown code page shows its readings, and is saved in the one chosen", async () => {
  const { address, api } = await startServer();
  const page = await signedIn(address);
  await page.goto("/import");
  await page.locator("#file").setInputFiles("test/fixtures/misread/windows-1250.csv");
  await page.getByLabel("Order number").fill("SO-9");
  await press(page, "Save the order");
  await page.getByText("Answer the marked questions first.").waitFor();
  await inspect(page, "import-readings");
  await page.getByRole("radio", { name: /Central European/ }).check();
  await press(page, "Save the order");
  await page.getByText("windows-1250.csv is imported.").waitFor();
  expect((await api.get("/v1/orders/SO-9")).body.order.doors[0].notes).toEqual(["Dąb, łazienka"]);
});

test("a door that cannot be built is mended by its size, and a Hebrew name then reads from the right", async () => {
  const { address, api } = await startServer();
  const page = await signedIn(address);
  await page.goto("/import");
  const buffer = Buffer.from("Order,Customer,Mark,Width,Height,Hand,Style\nSO-3,דלתות כהן!,101,12,84,LH,six-panel");
  await page.locator("#file").setInputFiles({ name: "doors.csv", mimeType: "text/csv", buffer });
  await page.getByText("does not fit a leaf").waitFor();
  await page.getByLabel("Size of door 101").fill("3070");
  await press(page, "Save the order");
  await page.getByText("doors.csv is imported.").waitFor();
  expect((await api.get("/v1/orders/SO-3")).body.order.doors).toMatchObject([{ width: 36, style: "six-panel" }]);

  const name = page.getByText("דלתות כהן!").first();
  const [first, last] = await name.evaluate((element) => {
    const text = [...element.childNodes].find(({ data }) => data?.includes("!"));
    return ["ד", "!"].map((letter) => {
      const range = new Range();
      range.setStart(text, text.data.indexOf(letter));
      range.setEnd(text, text.data.indexOf(letter) + 1);
      return range.getBoundingClientRect().left;
    });
  });
  expect(last).toBeLessThan(first);
});
