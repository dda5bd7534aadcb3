import { Typeface } from "../drawing/typeface.js";
import type { Resources } from "../generator/context.js";
import { usedLayers } from "../generator/parts/check-library.js";
import { InputError } from "../orders/faults.js";
import type { PartsLayer } from "../parts-library/folder.js";
import { openLibrary } from "../parts-library/library.js";
import { entrySchema } from "../parts-library/manifest.js";
import type { Shop } from "../shop/shop.js";

/** Plain data from which any thread can open the same resources. */
export interface ResourceSettings {
  readonly shop: Shop;
  readonly layers: readonly PartsLayer[];
}

export type { Resources };

export const SETTINGS_SOURCE = "settings";

export function openResources({ shop, layers }: ResourceSettings): Resources {
  const typeface = openTypeface(shop.fallbackFont);
  return withShop({ shop, typeface, library: openLibrary(usedLayers(layers, shop, typeface), typeface) }, shop);
}

/** With these settings, and their saved faces among the styles. A part of the same name comes first. */
export function withShop(resources: Resources, shop: Shop): Resources {
  const { library } = resources;
  const faces = Object.entries(shop.faces)
    .filter(([name]) => (library.file(name)?.source ?? SETTINGS_SOURCE) === SETTINGS_SOURCE)
    .map(([name, design]) => {
      const description = name.charAt(0).toUpperCase() + name.slice(1).replace(/[-_]/g, " ");
      const entry = entrySchema.parse({ kind: "style", description, design });
      return { name, source: SETTINGS_SOURCE, entry, bytes: new Uint8Array() };
    });
  // A new library even with no faces, since pictures of parts are kept by library and depend on the defaults.
  return { ...resources, shop, library: library.with(faces) };
}

/** `withShop`, giving the same object for as long as neither the parts nor the settings change. */
export function rememberingShop(): typeof withShop {
  let last: { parts: Resources; shop: Shop; resources: Resources } | undefined;
  return (parts, shop) => {
    if (last?.parts !== parts || last.shop !== shop) last = { parts, shop, resources: withShop(parts, shop) };
    return last.resources;
  };
}

export function openTypeface(fallbackFont: string | undefined): Typeface {
  try {
    return new Typeface(fallbackFont);
  } catch (error) {
    if (fallbackFont === undefined) throw error;
    const detail = `${fallbackFont} cannot be read as a font. Name a TrueType or OpenType file.`;
    throw new InputError("invalid", [{ pointer: "/fallbackFont", detail }]);
  }
}
