import { type Command, InvalidArgumentError, Option } from "commander";
import type { Resources } from "../service/resources.js";
import type { ShopOptions } from "./environment.js";

export function withShopOptions(command: Command): Command {
  return command
    .option("--parts <folder>", "a shop's parts, laid over the shipped ones (default: DOORSHEET_PARTS)")
    .option("--shop <file>", "the shop's settings (default: DOORSHEET_SHOP)");
}

export function withServiceOption(command: Command): Command {
  return command.option("--service", "use the settings and parts that the service has stored in DOORSHEET_DATA");
}

/** Loaded only when asked for, since it brings in the database. */
export async function resourcesIfAsked(options: ShopOptions & { service?: boolean }): Promise<Resources | undefined> {
  return options.service ? (await import("./service-resources.js")).serviceResources(options) : undefined;
}

export function withOrderFile(command: Command): Command {
  return withShopOptions(command)
    .argument(
      "<file>",
      "JSON, a MAKE.LSP data file, an IFC model, or a schedule as CSV, TSV, XLSX, XLS, ODS or DBF; - for standard input",
    )
    .option("--number <text>", "the order's number, in place of the file's")
    .option("--customer <name>", "the customer's name, in place of the file's")
    .addOption(new Option("--units <units>", "the unit of bare numbers, and of the sheet").choices(["in", "mm"]))
    .addOption(new Option("--leaf-size <kind>", "what a schedule's leaf sizes are").choices(["net", "nominal"]))
    .addOption(
      new Option("--model-size <kind>", "what an IFC model's sizes measure").choices([
        "opening",
        "leaf",
        "unit",
        "rough",
      ]),
    )
    .option("--encoding <name>", "the code page of a file that is not Unicode, such as windows-1250")
    .option(
      "--detail <heading>",
      "print a schedule's unused column as a detail; may be repeated",
      (heading, earlier: string[] = []) => [...earlier, heading],
    );
}

export function wholeNumber(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Write a whole number, from 1.");
}
