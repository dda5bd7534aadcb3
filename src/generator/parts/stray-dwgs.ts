import type { Typeface } from "../../drawing/typeface.js";
import type { PartsLayer } from "../../parts-library/folder.js";
import { PartsLibrary } from "../../parts-library/library.js";
import { overlay } from "../../parts-library/overlay.js";
import type { Shop } from "../../shop/shop.js";
import type { Resources } from "../context.js";
import type { Finding } from "./finding.js";

/**
 * A folder may hold a DWG that was never meant as a part. So one that has a fault is left out with a warning,
 * unless the folder has a fault without it too, as when an entry was written for it.
 */
export function withoutStrayDwgs(
  layers: readonly PartsLayer[],
  { shop, typeface }: { shop: Shop; typeface: Typeface },
  check: (name: string, setting: Resources) => Finding[],
): readonly PartsLayer[] {
  const faultOf = (name: string, tried: readonly PartsLayer[]) => {
    const { files, faults } = overlay(tried);
    const library = new PartsLibrary(files, typeface);
    if (!library.file(name))
      return faults.find((detail) => [`"${name}"`, `"${name}.`].some((it) => detail.includes(it)));
    return check(name, { library, shop, typeface }).find(({ severity }) => severity === "fault")?.detail;
  };
  let kept = layers;
  for (const { source, dwgs } of layers) {
    for (const [name, { path }] of dwgs) {
      const cause = faultOf(name, kept);
      if (cause === undefined) continue;
      const rest = kept.map((layer) =>
        layer.source === source ? without(layer, name, `${path} is not used. ${cause}`) : layer,
      );
      if (faultOf(name, rest) === undefined) kept = rest;
    }
  }
  return kept;
}

function without(layer: PartsLayer, name: string, warning: string): PartsLayer {
  const others = <Value>(map: ReadonlyMap<string, Value>) => new Map([...map].filter(([key]) => key !== name));
  return { ...layer, files: others(layer.files), dwgs: others(layer.dwgs), warnings: [...layer.warnings, warning] };
}
