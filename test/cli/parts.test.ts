import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readDxf } from "../../src/parts-library/dxf/read-dxf.js";
import { doorsheet, startProcess } from "../fixtures/command.js";
import { orderOf, typeface } from "../fixtures/draw.js";
import { boxEntities, dxfOf, lineEntity, partsFolder } from "../fixtures/parts-folder.js";
import { projectFile, scratchFolder } from "../fixtures/scratch.js";

test("check fails on a fault, and not on a warning", () => {
  const check = (folder) => doorsheet(["parts", "check", "--parts", folder]);
  expect(check(projectFile("examples/parts"))).toMatchObject({ status: 0, stderr: "" });
  const near = dxfOf(boxEntities(-0.2, 1, 2, 2));
  expect(check(partsFolder({ "near.dxf": near }))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("0 faults, 1 warning"),
  });
  expect(check(partsFolder({ "bad.dxf": "junk" }))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"bad"'),
  });
});

test("preview fits a picture to the page, and leaves a DXF where it is", () => {
  const cwd = scratchFolder();
  const input = dxfOf(lineEntity(1000, 50, 3000, 50), [0, "POINT"]);
  const preview = (name) => {
    const { stderr } = doorsheet(["parts", "preview", "-", "-o", name], { cwd, input });
    expect(stderr).toBe("warning: Not drawn: 1 POINT.\n");
    return readFileSync(join(cwd, name));
  };
  expect(preview("a.svg").toString()).toContain('d="M50 425L1050 425"');
  expect(preview("a.pdf").toString("latin1")).toMatch(/^%PDF/);
  expect(readDxf(preview("a.dxf"), typeface).shapes.map(({ points }) => points.join(" "))).toEqual(["1000,50 3000,50"]);
});

test("from-points makes a part that passes the check and goes on a door", () => {
  const input = Buffer.from("\ufeffNo;X;Y\r\n3;24;20\r\n1;12;8\r\n2;24;8,5\r\n", "utf16le");
  const args = ["parts", "from-points", "-", "--text-height", "1.5", "--connect", "1,2,3,1", "--connect", "1,3"];
  const { stdout } = doorsheet(args, { input });
  const { shapes } = readDxf(Buffer.from(stdout), typeface);
  expect(shapes.slice(0, 2).map(({ points, closed }) => [points.join(" "), Boolean(closed)])).toEqual([
    ["12,8 24,8.5 24,20", true],
    ["12,8 24,20", false],
  ]);
  expect(shapes.slice(2, 4)).toMatchObject([{ center: [12, 8] }, { text: "1", height: 1.5 }]);

  const cwd = partsFolder({ "cut.dxf": stdout, "manifest.json": { cut: { kind: "hardware" } } });
  writeFileSync(join(cwd, "order.json"), JSON.stringify(orderOf({ hardware: ["cut"] })));
  expect(doorsheet(["parts", "check", "--parts", cwd]).status).toBe(0);
  expect(doorsheet(["make", "order.json", "-o", "a.svg", "--parts", cwd], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, "a.svg"), "utf8")).toContain('data-block="cut"');
  expect(doorsheet([...args, "--connect", "1,9"], { input })).toMatchObject({ status: 1, stdout: "" });
});

test("a DWG that cannot be read is named by make and serve, and the folder still opens", async () => {
  const parts = partsFolder({ "title-block.dwg": "not a drawing" });
  const warning = /^warning: .*title-block\.dwg is not used\./m;
  const made = doorsheet(["make", projectFile("examples/order.json"), "--parts", parts, "-o", "sheet.pdf"]);
  expect(made).toMatchObject({ status: 0, stderr: expect.stringMatching(warning) });
  const { output, stop } = await startProcess({ PARTS: parts });
  await stop();
  expect(output.stderr).toMatch(warning);
});
