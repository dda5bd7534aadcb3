import type { Warning } from "../orders/faults.js";
import { pointerStep } from "../orders/fields/field.js";
import type { Order } from "../orders/order.js";
import { quote } from "../orders/text.js";

const MOST_WARNINGS = 20;

/** `<B>` may be a door's type, so a tag of one letter counts only by its end or its attributes. */
const TAG = String.raw`<(?:p|br|hr|div|span|strong|em|ul|ol|li|h[1-6]|table|html|body) ?/?>|</[a-z][a-z\d:]*>|<[a-z][a-z\d]*\s+[a-z-]+=["'][^<>]*>`;
const ENTITY = String.raw`&(?:amp|lt|gt|le|ge|quot|apos|nbsp|[nm]dash|[lr][sd]quo|hellip|bull|deg|times|plusmn|prime|frac\d\d|sup\d|reg|copy|trade|euro|pound|szlig|[a-z](?:acute|grave|uml|circ|tilde|cedil|slash|ring)|#\d{2,7}|#x[\da-f]{2,6});`;
const HTML = new RegExp(`${TAG}|${ENTITY}`, "i");

/** An order system's rich text is printed as it came: to strip it might drop words that matter. */
export function htmlInText({ metadata: _, ...printed }: Order): Warning[] {
  // Nearly every order has neither sign, and is spared the walk.
  if (!/[<&]/.test(JSON.stringify(printed))) return [];
  const warnings: Warning[] = [];
  const visit = (value: unknown, path: string[]): void => {
    if (typeof value === "object" && value !== null) {
      for (const [step, item] of Object.entries(value)) visit(item, [...path, step]);
    }
    const found = typeof value === "string" && warnings.length < MOST_WARNINGS && HTML.exec(value)?.[0];
    if (!found) return;
    // It names no `door`, since a door's warnings are shown to the customer.
    warnings.push({
      code: "html-in-text",
      pointer: path.map((step) => `/${pointerStep(step)}`).join(""),
      detail: `This text holds HTML, such as ${quote(found)}, which prints just as it is written. Send plain text.`,
    });
  };
  visit(printed, []);
  return warnings;
}
