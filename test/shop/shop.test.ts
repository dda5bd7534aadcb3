import { join } from "node:path";
import { expect, it } from "vitest";
import { loadShop } from "../../src/service/shop-file.js";
import { parseShop } from "../../src/shop/shop.js";
import { partsFolder } from "../fixtures/parts-folder.js";

it("reads a file that Windows saved, and finds its font beside it", () => {
  const settings = JSON.stringify({
    company: "Türen Müller",
    defaults: { thickness: "44.45 mm" },
    fallbackFont: "extra.ttf",
  });
  const folder = partsFolder({ "shop.json": Buffer.from(`\ufeff${settings}`, "utf16le"), "extra.ttf": "" });
  const shop = loadShop(join(folder, "shop.json"));
  expect(shop).toMatchObject({ company: "Türen Müller", fallbackFont: join(folder, "extra.ttf") });
  expect(shop.defaults.thickness).toBeCloseTo(1.75);
});

it.each([
  [{ timeZone: "Central" }, /timeZone: write an IANA time zone/],
  [{ clearances: { jamb: 3 } }, /clearances.jamb: write a length from 0 to 1 in/],
  [{ compnay: "x" }, /"compnay" is not known here. Did you mean "company"/],
  [{ defaults: { thicknes: 2 } }, /Did you mean "thickness"/],
  [{ phone: 5550100 }, /phone: Write text in double quotes/],
  [[], /Write an object/],
])("refuses %j", (settings, message) => {
  expect(() => parseShop(settings)).toThrow(message);
});

it("takes an empty or null setting as absent", () => {
  const shop = loadShop("test/fixtures/misread/shop-blank-fax.json");
  expect(shop).toEqual(parseShop({ company: "X" }));
  expect(parseShop({ company: null, email: " ", defaults: { frame: "" }, faces: null })).toEqual(parseShop({}));
});

it("reads a code page that leaves no doubt, and refuses one that does", () => {
  const said = [];
  const shop = loadShop("test/fixtures/misread/shop-cp1251.json", (faults) => said.push(...faults));
  expect([shop.company, said]).toMatchObject(["Гупу Земипо", [{ code: "encoding-assumed", line: 2 }]]);
  const folder = partsFolder({ "shop.json": Buffer.from('{"company":"D\xb9b Przyk\xb3ad"}', "latin1") });
  expect(() => loadShop(join(folder, "shop.json"))).toThrow(/windows-1250 \("Dąb Przykład"\).*Save it as UTF-8/);
});

it("warns of a setting that is given twice", () => {
  const said = [];
  const folder = partsFolder({ "shop.json": '{"fax":"1",\n"fax":"2"}' });
  loadShop(join(folder, "shop.json"), (faults) => said.push(...faults));
  expect(said).toMatchObject([{ pointer: "/fax", line: 2 }]);
});
