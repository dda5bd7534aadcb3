import type { Fault, Warning } from "../orders/faults.js";
import type { Reading } from "./code-pages.js";
import type { Question } from "./questions.js";

/** What the reader of one kind of file hands to `parseOrder`. */
export interface OrderFile {
  input: unknown;
  /** Faults in the file's own layout, which no answer can mend. */
  faults: Fault[];
  /** What the reader would not decide. Each takes the place of any other fault of its field. */
  doubts?: Doubt[];
  /** The fields that those faults and doubts left out of `input`, which need no fault of their own. */
  explained: string[];
  warnings: Warning[];
  /** A schedule's columns that could be taken as details. */
  unusedColumns?: string[];
  /** Of a file that is not Unicode: its text in each code page. */
  readings?: Reading[];
  /** Where a field of `input` came from, and its text there if `input` holds something else. */
  sourceOf(pointer: string): Pick<Question, "line" | "row" | "given">;
}

export type Doubt = Pick<Question, "pointer" | "detail" | "line" | "row" | "given" | "choices">;
