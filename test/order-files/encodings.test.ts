import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeText } from "../../src/order-files/decode.js";
import { importOrder } from "../../src/order-files/read-order.js";
import { doorsheet } from "../fixtures/command.js";
import { projectFile } from "../fixtures/scratch.js";
import { startServer } from "../fixtures/server.js";

const POLISH = projectFile("test/fixtures/misread/windows-1250.csv");
const saved = (text, encoding) => iconv.encode(`Mark;Note\n1;${text}`, encoding);

test.each([
  ["windows-1252", "TÜR; Größe; São João; crème à côté; Søren; Þórður; hääyö; Peña; McCrée; D’Éon"],
  ["windows-1252", "Ø35; 2 m²; 90°C ±1; 1¾ × 3½in; Acme®; don’t – “x” …; £20; ¿Qué?; Nº 5; 25µm; ———"],
  ["windows-1251", "Дверь входная, дуб"],
  ["windows-1253", "Πόρτα εισόδου, δρυς"],
  ["windows-1254", "Giriş kapısı, meşe ağacı"],
  ["windows-1255", "דלת כניסה עץ אלון"],
  ["windows-1256", "باب خشب رئيسي"],
  ["gbk", "橡木门，卫生间"],
  ["big5", "橡木門 浴室"],
  ["shift_jis", "玄関ドア、木製"],
  ["macintosh", "Müller Größe"],
])("%s is told from %s", (encoding, text) => {
  const decoded = decodeText(saved(text, encoding));
  expect(decoded).toMatchObject({ text: `Mark;Note\n1;${text}`, warnings: [{ code: "encoding-assumed", line: 2 }] });
  expect(decoded.doubt).toBeUndefined();
});

test.each([
  ["windows-1250", "příčka"],
  ["windows-1257", "Durų ąžuolas"],
  ["euc-kr", "현관문 참나무"],
  ["cp850", "Müller Größe"],
])("%s is never misread in %s", (encoding, text) => {
  const { doubt, readings } = decodeText(saved(text, encoding));
  expect(doubt ? readings : readings.slice(0, 1)).toContainEqual(expect.objectContaining({ text }));
});

test("words that Windows-1252 also makes are read in it, and the warning shows the other reading", () => {
  expect(decodeText(saved("Dveře", "windows-1250")).warnings[0].detail).toMatch(/"Dveøe".*windows-1250 \("Dveře"\)/);
});

test("a file that is Unicode stays so, whatever is given", () => {
  expect(decodeText(Buffer.from("Dąb"), "windows-1250")).toEqual({ text: "Dąb", warnings: [] });
});

test.each([
  ["polish", /"polish" is not the name of an encoding.*windows-1250/],
  ["ascii", /not in "ascii"/],
  ["utf-16", /not in "utf-16".*windows-1250/],
  ["utf-8", /given as UTF-8, but this line is not.*windows-1250/],
])("%s is refused for a Polish file", async (encoding, message) => {
  await expect(importOrder(readFileSync(POLISH), { given: { encoding } })).rejects.toThrow(message);
});

test("text in doubt is asked about, cannot be ordered until then, and is answered by the option or the query", async () => {
  const { api } = await startServer();
  const send = (path) => api.post(path).type("text/csv").send(readFileSync(POLISH));
  const { body } = await send("/v1/imports?number=1");
  expect(body.questions).toMatchObject([{ field: "encoding", detail: expect.stringContaining("Dąb łazienka") }]);
  expect(body.readings[0]).toEqual({
    encoding: "windows-1250",
    name: "Central European",
    text: "Przykład Dąb łazienka",
  });
  await api.post("/v1/orders").send(body.order).expect(422);
  await send("/v1/orders?number=1").expect(422);

  const { order } = (await send("/v1/orders?number=1&encoding=windows-1250").expect(201)).body;
  expect(order).toMatchObject({ customer: { name: "Stolarnia Przykład" }, doors: [{ notes: ["Dąb, łazienka"] }] });
  const printed = doorsheet(["import", POLISH, "--number", "1", "--encoding", "cp1250"]).stdout;
  expect(JSON.parse(printed)).toMatchObject({ order, questions: [] });
});
