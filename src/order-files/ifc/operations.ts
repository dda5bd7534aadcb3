// IFC gives left and right as seen along the door's own axis, and does not say which side is outside.
import { HAND_FACTS, type Hand } from "../../orders/hand.js";
import { type OperationName, operationIn } from "../../orders/operation.js";
import { handAdvice } from "../../orders/parse-hand.js";
import { quote } from "../../orders/text.js";
import type { Doubt } from "../order-file.js";

/** Fields of a door line. The doubt's pointer counts from the line. */
export interface Movement {
  readonly values: { operation?: string; leaves?: number; slides?: string };
  readonly doubt?: Doubt;
}

function swinging(inward: Hand, outward: Hand): Movement {
  const [away, toward] = [inward, outward].map((hand) => `hinged on your ${HAND_FACTS[hand].hinges} (${hand})`);
  const question = `Standing outside, does the door open away from you, ${away}, or toward you, ${toward}?`;
  const detail = `The model does not say which side is outside. ${question}`;
  return { values: { leaves: 1 }, doubt: { pointer: "/hand", detail, choices: [inward, outward] } };
}

function bothWays(operation: OperationName, leaves: number): Movement {
  return {
    values: { operation, leaves },
    doubt: { pointer: "/hand", detail: handAdvice(operation), choices: ["LH", "RH"] },
  };
}

/** The operation stays as words that are none of ours, so that the door cannot pass for a swinging one. */
function asked(operation: string, detail: string, choices?: OperationName[]): Movement {
  return { values: { operation }, doubt: { pointer: "/operation", detail, choices } };
}

const ONE_SLIDING = asked(
  "one sliding leaf",
  "The model has one sliding leaf. Does it slide into the wall (pocket), over the wall (barn) or past a fixed panel (sliding)?",
  ["pocket", "barn", "sliding"],
);
const WITH_FIXED_PANEL = asked(
  "swinging, with a fixed panel",
  "The model has a swinging leaf and a fixed panel within this width. Give the operation as swing, and the panel as a sidelite or as a second leaf.",
  ["swing"],
);

const MOVEMENTS = new Map<string, Movement>(
  Object.entries({
    SINGLE_SWING_LEFT: swinging("LH", "RHR"),
    SINGLE_SWING_RIGHT: swinging("RH", "LHR"),
    // Nor does it say which leaf is active, so any hand could be right.
    DOUBLE_DOOR_SINGLE_SWING: { values: { leaves: 2 } },
    DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT: bothWays("double-egress", 2),
    DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT: bothWays("double-egress", 2),
    DOUBLE_SWING_LEFT: bothWays("double-acting", 1),
    DOUBLE_SWING_RIGHT: bothWays("double-acting", 1),
    DOUBLE_DOOR_DOUBLE_SWING: bothWays("double-acting", 2),
    SLIDING_TO_LEFT: ONE_SLIDING,
    SLIDING_TO_RIGHT: ONE_SLIDING,
    DOUBLE_DOOR_SLIDING: { values: { operation: "sliding", leaves: 2 } },
    FOLDING_TO_LEFT: { values: { operation: "bifold" } },
    FOLDING_TO_RIGHT: { values: { operation: "bifold" } },
    DOUBLE_DOOR_FOLDING: { values: { operation: "bifold", slides: "both" } },
    SWING_FIXED_LEFT: WITH_FIXED_PANEL,
    SWING_FIXED_RIGHT: WITH_FIXED_PANEL,
  }),
);

export function movementOf(operations: readonly string[]): Movement {
  const [first, second] = operations;
  if (!first || (first === "USERDEFINED" && !second)) {
    return asked("not stated", "The model does not say how this door opens. Give its operation.");
  }
  if (second) {
    const both = `${quote(first)} for the door's type and ${quote(second)} for the door`;
    return asked(`${first} or ${second}?`, `The model has ${both}. Give its operation.`);
  }
  const operation = operationIn(first);
  const advice = "Give the operation that will be built, or take the door out of the order.";
  return (
    MOVEMENTS.get(first) ??
    (operation
      ? { values: { operation } }
      : asked(first, `The model's operation is ${quote(first)}, which cannot be drawn. ${advice}`))
  );
}
