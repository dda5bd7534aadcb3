/** A DWG file as the text of a DXF, which holds only what our own reader uses; or why it cannot be read. */
export type Conversion = { readonly dxf: string; readonly unread: readonly string[] } | Refusal;

export interface Refusal {
  readonly refusal: string;
  readonly overLimit?: boolean;
}

export const DAMAGED: Refusal = {
  refusal: "This DWG file is damaged or cut short. Copy it again, or open it in your CAD program and save it as DXF.",
};

export const OVERSIZED: Refusal = {
  refusal: "This DWG file is over 10 MB. Save the part alone in a file of its own, with WBLOCK.",
  overLimit: true,
};

export const TOO_LARGE: Refusal = {
  refusal:
    "This DWG file holds too much to read. Save the part alone in a file of its own, with WBLOCK, or save it as DXF.",
  overLimit: true,
};
