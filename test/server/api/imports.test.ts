import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { client } from "../../fixtures/client.js";
import { doorsheet } from "../../fixtures/command.js";
import { example, projectFile } from "../../fixtures/scratch.js";
import { startServer } from "../../fixtures/server.js";

const SCHEDULE = example("schedule.csv");
const METRIC = "Mark,Width,Height,Hand\n1,900,2100,RH\n";
const upload = (request, file) => request.type("application/octet-stream").send(Buffer.from(file));

test("every route and the command ask the same questions, and the answers complete the order", async () => {
  const { api, address, key } = await startServer();
  const { body } = await upload(client(address, await key("engineering")).post("/v1/imports"), SCHEDULE).expect(200);
  expect(body.questions).toMatchObject(
    ["103", "105", "106"].map((door) => ({ door, field: "hand", choices: ["LH", "RH", "LHR", "RHR"] })),
  );
  expect(JSON.parse(doorsheet(["import", projectFile("examples/schedule.csv")]).stdout)).toEqual(body);
  for (const send of [
    () => api.post("/v1/orders"),
    () => api.post("/v1/previews"),
    () => api.put("/v1/orders/SO-1043"),
  ]) {
    expect((await upload(send(), SCHEDULE).expect(422)).body.errors).toEqual(body.questions);
  }
  const workbook = readFileSync(projectFile("test/fixtures/schedules/openpyxl.xlsx"));
  expect((await upload(api.post("/v1/imports"), workbook)).body.order).toEqual(body.order);
  await api.get("/v1/orders/SO-1043").expect(404);

  for (const { pointer } of body.questions) body.order.doors[pointer.split("/")[2]].hand = "LH";
  const placed = await api.post("/v1/orders").send(body.order).expect(201);
  const again = await api.post("/v1/imports").send(body.order);
  expect(again.body).toEqual({ order: placed.body.order, questions: [], warnings: [] });
});

test("the query gives what the file lacks, and the address gives a revision its number", async () => {
  const { api } = await startServer();
  const { body } = await upload(api.post("/v1/imports"), METRIC);
  expect(body.questions.map(({ field }) => field)).toEqual(["number", "customer", "units"]);
  expect(body.order.doors).toMatchObject([{ width: 900, height: 2100 }]);
  await upload(api.post("/v1/orders?number=M1&customer=Acme&units=mm"), METRIC).expect(201);
  const revised = await upload(api.put("/v1/orders/M1?customer=Acme&units=mm"), METRIC.replace("RH", "LH"));
  expect(revised.body).toMatchObject({ revision: "B", order: { number: "M1", units: "mm" } });
  const flags = ["--number", "M1", "--customer", "Acme", "--units", "mm"];
  expect(doorsheet(["make", "-", "-o", "door.pdf", ...flags], { input: METRIC }).status).toBe(0);
});

test("a given number wins with a warning, but other units are a question", async () => {
  const { api } = await startServer();
  const order = { ...JSON.parse(example("order.json")), units: "in" };
  expect((await api.post("/v1/imports?number=N2&units=mm").send(order)).body).toMatchObject({
    order: { number: "N2" },
    questions: [{ field: "units", given: "in" }],
    warnings: [{ code: "file-overridden", pointer: "/number" }],
  });
});

test("JSON and data files come back as far as they were understood", async () => {
  const { api } = await startServer();
  const doors = [null, { size: "3070", hand: "left", hardware: ["closr", "closer"] }];
  const { body } = await api.post("/v1/imports").send({ number: "J1", customer: { name: "Acme" }, doors });
  expect(body.order.doors).toMatchObject([null, { width: 36, height: 84, hardware: ["closr", "closer"] }]);
  expect(body.questions).toMatchObject([
    { pointer: "/doors/0" },
    { pointer: "/doors/1/hand", door: "2", given: "left" },
    { pointer: "/doors/1/hardware/0", field: "hardware", given: "closr" },
  ]);
  const dataFile = await upload(api.post("/v1/imports"), example("door.dat").toString().replace("SO-0917", ""));
  expect(dataFile.body.questions).toMatchObject([{ field: "number", line: 13 }]);
});

test("the OpenAPI document describes the files", async () => {
  const { paths } = (await (await startServer()).api.get("/openapi.json")).body;
  for (const { post } of [paths["/v1/imports"], paths["/v1/orders"], paths["/v1/previews"]]) {
    expect(Object.keys(post.requestBody.content)).toEqual(expect.arrayContaining(["application/json", "text/csv"]));
  }
});

test("an import says which doors cannot be built, even before their hands are known", async () => {
  const { api } = await startServer();
  const tooHigh = { size: "3070", hardware: [{ part: "viewer", height: 90 }] };
  const doors = [{ size: "3070", hand: "LH" }, { ...tooHigh, hand: "RH" }, tooHigh, { ...tooHigh, size: "wide" }];
  const order = { number: "SO-1", customer: { name: "Example Builders" }, doors };
  const { questions } = (await api.post("/v1/imports").send(order).expect(200)).body;
  const unbuildable = questions.filter((question) => question.unbuildable);
  expect(unbuildable.map(({ door }) => door)).toEqual(["2", "3"]);
  const refused = await api.post("/v1/orders").send({ ...order, doors: doors.slice(0, 2) });
  expect([unbuildable[0]]).toMatchObject(refused.body.errors);
});
