import { type Command, InvalidArgumentError, Option } from "commander";
import type { Layout } from "../parts-library/points/read-points.js";
import { resourcesIfAsked, withServiceOption, withShopOptions } from "./options.js";

export function addPartsCommands(program: Command): void {
  const parts = program.command("parts").description("work with the parts library");
  withServiceOption(withShopOptions(parts.command("list")))
    .description("list every part")
    .action(async (options) => (await import("./parts.js")).listParts(options, await resourcesIfAsked(options)));
  withShopOptions(parts.command("check"))
    .description("report every fault in the parts and their manifest")
    .action(async (options) => (await import("./parts.js")).checkParts(options));
  parts
    .command("preview")
    .description("show any DXF or DWG as Doorsheet reads it")
    .argument("<file>", "a DXF or DWG; - for standard input")
    .requiredOption("-o, --output <file>", ".pdf or .svg, fitted to the page; or .dxf, in the file's own coordinates")
    .action(async (file, options) => (await import("./parts.js")).previewPart(file, options));
  parts
    .command("from-points")
    .description("make a part from numbered X, Y points")
    .argument("<file>", "a number, X and Y on each line; - for standard input")
    .option("-o, --output <file>", "the DXF to write (default: standard output)")
    .option("--connect <numbers>", "join points in this order, as in 1,2,3,1; may be repeated", addRun)
    .option(
      "--text-height <height>",
      "of the numbers (default: 0.1, or more on a figure larger than a sheet)",
      positive,
    )
    .option("--scale <n>", "draw at 1:n", positive)
    .option(
      "--columns <names>",
      "what each column holds, as in x,y,z,number (default: by the header, or number,x,y)",
      columnOrder,
    )
    .addOption(
      new Option("--fixed <columns>", "fixed columns by start and length, as in number=1:4,x=5:10,y=15:10")
        .argParser(fixedColumns)
        .conflicts("columns"),
    )
    .action(async (file, options) => (await import("./parts.js")).partFromPoints(file, options));
}

function positive(text: string): number {
  if (Number(text) >= 1e-6 && Number(text) <= 1e6) return Number(text);
  throw new InvalidArgumentError("Write a number above 0, such as 0.125.");
}

function addRun(text: string, earlier: string[][] = []): string[][] {
  const run = text.split(/[\s,]+/).filter(Boolean);
  if (run.length < 2) throw new InvalidArgumentError("Name two points or more, as in 1,2,3,1.");
  return [...earlier, run];
}

function columnOrder(text: string): string[] {
  const names = text
    .toLowerCase()
    .split(",")
    .map((name) => name.trim());
  if (["number", "x", "y"].every((column) => names.filter((name) => name === column).length === 1)) return names;
  throw new InvalidArgumentError("Name number, x and y once each, as in x,y,number.");
}

function fixedColumns(text: string): Layout["fixed"] {
  const column = (name: string) => {
    const [, start, length] = new RegExp(`(?:^|,) *${name}=([1-9]\\d*):([1-9]\\d*) *(?:,|$)`, "i").exec(text) ?? [];
    if (start && length) return { start: Number(start), length: Number(length) };
    throw new InvalidArgumentError(`Give ${name}=START:LENGTH, counting from 1, as in number=1:4,x=5:10,y=15:10.`);
  };
  return { number: column("number"), x: column("x"), y: column("y") };
}
