import { expect, test } from "vitest";
import { understandDoor } from "../../src/orders/fields/understand.js";
import { suggestName } from "../../src/orders/nearest.js";
import { parseOrder } from "../../src/orders/parse-order.js";
import { wordsOf } from "../../src/store/terms.js";
import { catalog, doorOf, faultsOf, orderWith } from "./orders.js";

const UNEQUAL = `5'-0" (2'-0" & 3'-0") x 7'-0"`;
const TURNED = "1981 x 762 mm";
const MM = { units: "mm" };
const sliding = (operation, more) => ({ hand: null, operation, ...more });

test.each([
  [
    { size: "6070", hand: "LHR/RHRA" },
    { hand: "RHR", leaves: 2 },
  ],
  [
    { size: "6070", hand: "DELHR" },
    { operation: "double-egress", hand: "LHR", leaves: 2 },
  ],
  [{ size: "6070", hand: "de-rh", operation: "double egress" }, { hand: "RH" }],
  [{ hand: "DIN R", opens: "in" }, { hand: "LH" }],
  [{ hand: "DIN rechts", opens: "out" }, { hand: "RHR" }],
  [{ hand: "DIN links", opens: "in" }, { hand: "RH" }],
  [{ hand: "DIN-L", opens: "out" }, { hand: "LHR" }],
  [{ size: `3' 0" x 7' 0" x 1 3/4"` }, { width: 36, height: 84, thickness: 1.75 }],
  [
    { size: "3070 x 1-3/8", thickness: 1.375 },
    { width: 36, thickness: 1.375 },
  ],
  [{ size: "914.4 x 2032 x 50.8 mm" }, { width: 36, height: 80, thickness: 2 }],
  [
    { size: UNEQUAL, hand: "LHR" },
    { width: 60, leaves: 2, activeWidth: 36 },
  ],
  [{ size: UNEQUAL, hand: "RHRA/LHR" }, { activeWidth: 36 }],
  [{ size: UNEQUAL, hand: "LHA", activeWidth: 24 }, { activeWidth: 24 }],
  [{ size: "63-5/8 x 82", sizeIs: "unit", sidelites: [{ side: "both", width: 12 }] }, { leaves: 1 }],
  [
    { size: "50 x 82", sizeIs: "rough" },
    { width: 50, leaves: 1 },
  ],
  [
    { size: "PR 35 x 83", sizeIs: "leaf" },
    { width: 70, leaves: 2 },
  ],
  [{ size: "78 x 30", leaves: 1 }, { width: 78 }],
  ...Object.entries({
    FD30: 30,
    FD60S: 60,
    "2 hr": 120,
    "1-1/2 HR": 90,
    "1½ hours": 90,
    "3/4 hr": 45,
    EI30: 30,
    "EI2 60-C": 60,
  }).map(([fireRating, minutes]) => [{ fireRating }, { fireRating: minutes }]),
])("%j is %j, and its normal form reads the same", (written, meant) => {
  const door = doorOf(written);
  expect(door).toMatchObject(meant);
  expect(JSON.stringify(doorOf({}, { doors: [door] }))).toBe(JSON.stringify(door));
});

test.each([
  [{ hand: "DIN L" }, "opens", "RH (hinges on your right, opens away from you) if it opens in"],
  [{ hand: "DIN L", operation: "double-acting" }, "hand", "only the hinges' side"],
  [{ hand: "DELHR", operation: "pivot" }, "hand", "the operation is pivot"],
  [{ hand: null, operation: "pivot" }, "hand", "pivot on your left"],
  [{ hand: null, operation: "double-egress" }, "hand", "opposite ways"],
  [{ size: "36 x 84 x 2", thickness: 1.75 }, "thickness", '2" in size'],
  [{ size: UNEQUAL, hand: "LHA" }, "activeWidth", '24" or 36"'],
  [{ size: UNEQUAL, activeWidth: 30 }, "activeWidth", '24" and 36"'],
  [{ size: UNEQUAL, hand: "DELHR" }, "size", "are equal"],
  [{ size: "PR 3070", sizeIs: "rough" }, "size", "whole rough size"],
  [{ size: "76 x 86", sizeIs: "unit" }, "leaves", `about 6'-0" wide`],
  [{ fireRating: "EI 30/60" }, "fireRating", "minutes"],
  [{ hand: "none", casing: "brickmould" }, "casing", "bare slab"],
  [{ casingWidth: 6 }, "casingWidth", "Name the casing"],
  [{ gauge: 18 }, "gauge", '"details"'],
  ...[
    {},
    { leaves: 1 },
    { hand: "none" },
    { operation: "dutch" },
    { operation: "pivot" },
    sliding("pocket", { slides: "left" }),
    sliding("barn", { slides: "left", mounted: "inside" }),
    sliding("bifold", { slides: "left", opens: "out" }),
  ].map((door) => [{ size: TURNED, ...door }, "size", "762 mm wide and 1981 mm high, or 1981 mm wide and 762 mm high"]),
])("%j is asked about at %s", (door, field, words) => {
  expect(faultsOf(orderWith(door))).toEqual({ [`/doors/0/${field}`]: expect.stringContaining(words) });
});

test.each([
  [{ size: TURNED, width: 762, height: 1981 }, 762],
  [{ size: TURNED, width: 1981, height: 762, leaves: 1 }, 1981],
  [{ size: null, width: 1981, height: 762, leaves: 1 }, 1981],
  [{ size: "1981 mm wide x 762 mm high", leaves: 1 }, 1981],
  [{ size: "2400 x 2100", leaves: 2 }, 2400],
  [{ size: "2400 x 2100", hand: "RHA" }, 2400],
  [{ size: "2400 x 2100", ...sliding("sliding", { arrangement: "XO" }) }, 2400],
  [{ size: "2400 x 2100", ...sliding("overhead") }, 2400],
  [{ size: "2400 x 2100", ...sliding("bifold", { arrangement: "3L1R", opens: "out" }) }, 2400],
])("%j leaves no doubt which side is the width", (door, width) => expect(doorOf(door, MM).width).toBe(width));

test("bare numbers in a metric order may be height first too", () => {
  expect(Object.keys(faultsOf(orderWith({ size: "2040 x 820" }, MM)))).toEqual(["/doors/0/size"]);
});

test("a set is found in any letter case, may be empty, and keeps its zeros", () => {
  const hardwareSets = { HW1: [], "01": ["closer"], 2: [] };
  expect(doorOf({ hardwareSet: "hw1" }, { hardwareSets }).hardwareSet).toBe("HW1");
  expect(faultsOf(orderWith({ hardwareSet: 1 }, { hardwareSets }))["/doors/0/hardwareSet"]).toContain('mean "01"');
});

test("a line with no size keeps its details, in order", () => {
  const details = { Gauge: "18", Core: "Foam" };
  const line = doorOf({}, { doors: [{ parts: ["nts-single"], details }] });
  expect(Object.entries(line.details)).toEqual(Object.entries(details));
});

test("the preview says which size it read", () => {
  const { lengths } = understandDoor({ size: "38 x 82", sizeIs: "rough" }, "in");
  expect(lengths["/size"]).toBe(`Rough opening 3'-2" wide, 6'-10" high`);
});

test("a family's name offers all of it", () => {
  const styles = ["flush", "french-10-lite", "french-15-lite"];
  expect(suggestName("French", styles)).toBe('Did you mean "french-10-lite" or "french-15-lite"?');
});

test("aluminium is aluminum, unless the shop has a frame of that name", () => {
  const frameIn = (frame) => parseOrder(orderWith({ frame: "Aluminium" }), { ...catalog, frame }).doors[0].frame;
  expect([frameIn(["aluminum"]), frameIn(["aluminum", "aluminium"])]).toEqual(["aluminum", "aluminium"]);
});

test("rooms, glass, sets, makers and models can be searched for", () => {
  const door = { outside: "Lobby", inside: "Vault", glass: "Wired", hardware: [{ part: "closer", maker: "Acme" }] };
  const order = parseOrder(orderWith(door, { hardwareSets: { HW7: [{ description: "Core", model: "K-40" }] } }));
  expect(wordsOf(order)).toEqual(expect.arrayContaining(["lobby", "vault", "wired", "acme", "hw7", "k40"]));
});
