import { expect, test } from "vitest";
import { orderOf } from "../fixtures/draw.js";
import { boxEntities, dxfOf } from "../fixtures/parts-folder.js";
import { eventually, startMailServer } from "../fixtures/peers.js";
import { startServer } from "../fixtures/server.js";
import { inspect, signedIn, tabTo } from "./browser.js";

const SCHEDULE = `Door schedule
Mark,Width,Height,Hand,Fire rating,Room
101,3'-0",7'-0",RH,NR,Office
102,3'-0",7'-0",,90 MIN,Stair
103,2'-8",6'-8",,--,Store
104,6'-0",7'-0",left outswing,NR,Gym
105,3'-0",7'-0",,50,Plant
`;

test("a schedule with missing hands is imported by answering its questions", async () => {
  const { address, api } = await startServer();
  const page = await signedIn(address, { refusals: [400] });
  await page.getByRole("link", { name: "Import a schedule" }).click();
  await page.getByLabel("Drop a door schedule").waitFor();
  await inspect(page, "import-empty");
  await page
    .locator("#file")
    .setInputFiles({ name: "plan.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF-1.4\n\0") });
  await page.getByRole("alert").getByText("plan.pdf").waitFor();
  const dataTransfer = await page.evaluateHandle((text) => {
    const dropped = new DataTransfer();
    dropped.items.add(new File([text], "doors.csv"));
    return dropped;
  }, SCHEDULE);
  await page.dispatchEvent("#drop", "drop", { dataTransfer });
  await page.getByText("5 door lines in doors.csv").waitFor();
  await page.getByRole("button", { name: "Save the order" }).click();
  await page.getByText("Answer the marked questions first.").waitFor();
  await page.getByLabel("Order number").fill("IMP-1");
  await page.getByLabel("Customer").fill("Example Builders");
  await page.getByLabel("102", { exact: true }).click();
  await page.getByLabel("105", { exact: true }).click({ modifiers: ["Shift"] });
  await inspect(page, "import");

  await tabTo(page, page.getByRole("button", { name: /^LHR/ }));
  await page.keyboard.press("Enter");
  // The focus is now on Apply.
  await page.keyboard.press("Enter");
  await page.getByLabel("Leaves of door 104").selectOption("Pair");
  await page.reload();
  await page.getByText("1 question left").waitFor();
  await page.getByLabel("Answer for fireRating").selectOption("60");
  await page.getByRole("button", { name: "Save the order" }).click();
  await page.getByText("doors.csv is imported.").waitFor();
  await inspect(page, "order-many");
  expect((await api.get("/v1/orders/IMP-1")).body.order.doors).toMatchObject([
    { mark: "101", hand: "RH" },
    { mark: "102", hand: "LHR", fireRating: 90 },
    { mark: "103", hand: "LHR", width: 32 },
    { mark: "104", hand: "LHR", leaves: 2 },
    { mark: "105", hand: "LHR", fireRating: 60 },
  ]);
});

test("an import asks for its units, and for what only drawing it can show", async () => {
  const { address, api } = await startServer();
  const page = await signedIn(address, { refusals: [422] });
  await page.goto("/import");
  const schedule = `Order No:,IMP-2
Customer:,Example Builders
Mark,Width,Height,Hand,Accessible,Style,Hardware
1,900,2100,RH,maybe,Flush,"Closer, Gizmo, Lever Lock"
2,320,2100,LH,no,Half Glass,Exit Device`;
  await page
    .locator("#file")
    .setInputFiles({ name: "metric.csv", mimeType: "text/csv", buffer: Buffer.from(schedule) });
  await page.getByText("have no unit").waitFor();
  await page.reload();
  expect(await page.getByLabel("Bare numbers are in").inputValue()).toBe("");
  await page.getByLabel("Bare numbers are in").selectOption("Millimetres");
  await page.getByLabel("Answer for accessible").selectOption("true");
  await page.locator('[data-skips^="/doors/0/hardware"]').check();
  await page.getByRole("button", { name: "Save the order" }).click();
  await page.getByText("Nothing was saved.").waitFor();
  await inspect(page, "import-refused");
  await page.getByLabel("Size of door 2").fill("920 x 2100");
  await page.getByRole("button", { name: "Save the order" }).click();
  await page.getByText("metric.csv is imported.").waitFor();
  expect((await api.get("/v1/orders/IMP-2")).body.order).toMatchObject({
    units: "mm",
    doors: [
      { width: 900, accessible: true, hardware: [{ part: "closer" }, { part: "lever-lock" }] },
      { width: 920, style: "half-glass" },
    ],
  });
});

test("the list loads the examples, puts what needs attention first, searches and filters", async () => {
  const { url } = await startMailServer({ recipient: (address) => (address.startsWith("gone") ? 550 : undefined) });
  const { address, api } = await startServer({ smtpUrl: url });
  const page = await signedIn(address, { refusals: [422] });
  await page.getByRole("button", { name: "Load the example orders" }).click();
  await page.getByRole("link", { name: "EXAMPLE-2" }).click();
  await page.getByLabel("Fax to").fill("12");
  await page.getByRole("button", { name: "Send fax" }).click();
  await page.getByText("is not a fax number").waitFor();
  await page.getByLabel("Email to").fill("gone@example.com");
  await page.getByRole("button", { name: "Send email" }).click();
  await page.getByRole("heading", { name: "Email of revision A to gone@example.com failed" }).waitFor();
  await api.post("/v1/orders/EXAMPLE-1/deliveries").send({ channel: "email" });
  await api
    .post("/v1/orders/EXAMPLE-3/decisions")
    .send({ revision: "A", decision: "request-changes", name: "The buyer", comment: "Wider" });
  await eventually(async () => (await api.get("/v1/orders/EXAMPLE-1")).body.status).toBe("sent");

  await page.goto("/");
  const numbers = (name) => page.getByRole("region", { name }).getByRole("link").allTextContents();
  expect(await numbers("Needs attention")).toEqual(["EXAMPLE-3", "EXAMPLE-2", "EXAMPLE-1"]);
  await inspect(page, "orders");
  await page.getByLabel("Search orders").fill("example");
  await page.getByText("Filters").click();
  await page.getByLabel("Part").selectOption("Louver");
  await page.getByRole("button", { name: "Apply" }).click();
  await page.getByRole("heading", { name: "Results" }).waitFor();
  expect(await numbers("Results")).toEqual(["EXAMPLE-2"]);
  await inspect(page, "orders-filtered");

  await page.getByRole("link", { name: "EXAMPLE-2" }).click();
  await page.getByText("Cancel this order").click();
  await page.getByRole("button", { name: "Cancel order EXAMPLE-2" }).click();
  await page.getByRole("heading", { name: "EXAMPLE-2 Rev A Cancelled" }).waitFor();
  expect(await page.getByRole("main").getByRole("button").allTextContents()).toEqual(["Reinstate"]);
  await page.getByRole("button", { name: "Sign out" }).click();
  await page.getByLabel("Your key").waitFor();
});

test("an admin uploads a part, and it shows up in the form by itself", async () => {
  const { address } = await startServer();
  const page = await signedIn(address, { refusals: [400, 422] });
  await page.getByRole("link", { name: "Parts" }).click();
  await page.getByText("Upload a part").click();
  const upload = async (name, content) => {
    await page
      .getByLabel("DWG or DXF file")
      .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
    await page.getByRole("button", { name: "Check and upload" }).click();
  };
  await page.getByLabel("Kind").selectOption("Hardware");
  await page.getByLabel("Description").fill("Mail slot");
  await upload("Mail-Slot.dwg", "AC1032\0\0\0\0\0");
  await page.getByText(/save it as DXF/i).waitFor();
  await inspect(page, "parts");
  await upload("Mail-Slot.dxf", dxfOf(boxEntities(12, 28, 24, 31)));
  await page.getByText('The part "mail-slot" is in the library.').waitFor();
  await page.getByRole("link", { name: "New order" }).click();
  await page.getByRole("checkbox", { name: "Mail slot" }).waitFor();
});

test("engineering can find and download, and is offered nothing that changes an order", async () => {
  const { address, api, key } = await startServer();
  await api.post("/v1/orders").send(orderOf());
  await api.put("/v1/orders/SO-1042").send(orderOf({ hand: "LH" }));
  const page = await signedIn(address, { key: await key("engineering") });
  expect(await page.getByRole("navigation", { name: "Main" }).getByRole("link").allTextContents()).toEqual([
    "Orders",
    "Parts",
  ]);
  await page.getByLabel("Search orders").fill("SO-1042-A.pdf");
  await page.keyboard.press("Enter");
  await page.getByText("Replaced by B").waitFor();
  await page.getByRole("link", { name: "SO-1042" }).click();
  await page.getByText("Do not build from it.").waitFor();
  await page.getByRole("link", { name: "See revision B" }).click();
  await page.getByRole("heading", { name: "Rev B" }).waitFor();
  expect(await page.getByRole("main").getByRole("button").count()).toBe(0);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Package" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("SO-1042-B.zip");
});
