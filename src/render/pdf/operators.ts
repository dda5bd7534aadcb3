export const POINTS_PER_INCH = 72;
/** Hundredths of a point. */
const LARGEST = 2e9;
const [SPACE, MINUS, DOT, ZERO] = [32, 45, 46, 48];

/** A content stream, written straight to bytes: building it of strings takes twice as long. */
export class Operators {
  #bytes = Buffer.allocUnsafe(2048);
  #length = 0;

  /** Each character is one byte. */
  text(text: string): this {
    const bytes = this.#withRoom(text.length);
    for (let i = 0; i < text.length; i++) bytes[this.#length + i] = text.charCodeAt(i);
    this.#length += text.length;
    return this;
  }

  /** In points, to a hundredth, and then a space. */
  length(inches: number): this {
    const hundredths = Math.min(LARGEST, Math.round(Math.abs(inches) * POINTS_PER_INCH * 100)) | 0;
    const whole = (hundredths / 100) | 0;
    const fraction = hundredths % 100;
    const bytes = this.#withRoom(16);
    let at = this.#length;
    if (inches < 0 && hundredths > 0) bytes[at++] = MINUS;
    let place = 1;
    while (place * 10 <= whole) place *= 10;
    for (; place >= 1; place = (place / 10) | 0) bytes[at++] = ZERO + (((whole / place) | 0) % 10);
    if (fraction > 0) {
      bytes[at++] = DOT;
      bytes[at++] = ZERO + ((fraction / 10) | 0);
      if (fraction % 10 > 0) bytes[at++] = ZERO + (fraction % 10);
    }
    bytes[at++] = SPACE;
    this.#length = at;
    return this;
  }

  point(at: readonly [number, number]): this {
    return this.length(at[0]).length(at[1]);
  }

  toBytes(): Buffer {
    return this.#bytes.subarray(0, this.#length);
  }

  #withRoom(more: number): Buffer {
    if (this.#length + more > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], 4 * (this.#length + more));
    return this.#bytes;
  }
}
