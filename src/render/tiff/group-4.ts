import type { Bitmap } from "./bitmap.js";

/** Each code is kept behind a leading 1, which marks its length. */
const codes = (bits: string) => bits.split(/\s+/).map((code) => Number.parseInt(`1${code}`, 2));

/** From ITU-T T.4: runs of 0 to 63 pixels, then of 64, 128 and so on to 1728. */
const WHITE_RUNS = codes(`00110101 000111 0111 1000 1011 1100 1110 1111 10011 10100 00111 01000 001000 000011 110100
  110101 101010 101011 0100111 0001100 0001000 0010111 0000011 0000100 0101000 0101011 0010011 0100100 0011000 00000010
  00000011 00011010 00011011 00010010 00010011 00010100 00010101 00010110 00010111 00101000 00101001 00101010 00101011
  00101100 00101101 00000100 00000101 00001010 00001011 01010010 01010011 01010100 01010101 00100100 00100101 01011000
  01011001 01011010 01011011 01001010 01001011 00110010 00110011 00110100
  11011 10010 010111 0110111 00110110 00110111 01100100 01100101 01101000 01100111 011001100 011001101 011010010
  011010011 011010100 011010101 011010110 011010111 011011000 011011001 011011010 011011011 010011000 010011001
  010011010 011000 010011011`);
const BLACK_RUNS = codes(`0000110111 010 11 10 011 0011 0010 00011 000101 000100 0000100 0000101 0000111 00000100
  00000111 000011000 0000010111 0000011000 0000001000 00001100111 00001101000 00001101100 00000110111 00000101000
  00000010111 00000011000 000011001010 000011001011 000011001100 000011001101 000001101000 000001101001 000001101010
  000001101011 000011010010 000011010011 000011010100 000011010101 000011010110 000011010111 000001101100 000001101101
  000011011010 000011011011 000001010100 000001010101 000001010110 000001010111 000001100100 000001100101 000001010010
  000001010011 000000100100 000000110111 000000111000 000000100111 000000101000 000001011000 000001011001 000000101011
  000000101100 000001011010 000001100110 000001100111
  0000001111 000011001000 000011001001 000001011011 000000110011 000000110100 000000110101 0000001101100 0000001101101
  0000001001010 0000001001011 0000001001100 0000001001101 0000001110010 0000001110011 0000001110100 0000001110101
  0000001110110 0000001110111 0000001010010 0000001010011 0000001010100 0000001010101 0000001011010 0000001011011
  0000001100100 0000001100101`);
/** A change that is from 3 pixels left of the one above it to 3 pixels right. */
const VERTICAL = codes("0000010 000010 010 1 011 000011 0000011");
const [PASS, HORIZONTAL, END_OF_LINE] = codes("0001 001 000000000001");

/** A page's pixels in the coding of ITU-T T.6, which describes each row by the one above. At most 1728 pixels wide. */
export function group4(bitmap: Bitmap): Buffer {
  const width = bitmap.right;
  const bits = new Bits();
  // The coding looks up to three changes past a row's last, and finds them at its end.
  let above = new Int32Array(width + 4).fill(width);
  let changes = new Int32Array(width + 4);
  for (let row = 0; row < bitmap.bottom; row++) {
    const count = bitmap.changesIn(row, changes);
    changes.fill(width, count, count + 3);
    codeRow(bits, changes, above, width);
    [above, changes] = [changes, above];
  }
  bits.put(END_OF_LINE);
  bits.put(END_OF_LINE);
  return bits.end();
}

/** The names are the standard's: a0 is the pixel reached, a1 and a2 the next changes, and b1 and b2 those above. */
function codeRow(bits: Bits, changes: Int32Array, above: Int32Array, width: number): void {
  // A change at an even place in either list is to black.
  for (let a0 = -1, a = 0, b = 0; a0 < width; ) {
    while ((above[b] ?? width) <= a0) b++;
    const alike = b + ((a ^ b) & 1);
    const a1 = changes[a] ?? width;
    const b1 = above[alike] ?? width;
    const b2 = above[alike + 1] ?? width;
    if (b2 < a1) {
      bits.put(PASS);
      a0 = b2;
    } else if (Math.abs(a1 - b1) <= 3) {
      bits.put(VERTICAL[a1 - b1 + 3]);
      a0 = a1;
      a++;
    } else {
      const a2 = changes[a + 1] ?? width;
      bits.put(HORIZONTAL);
      bits.putRun(a1 - Math.max(a0, 0), a & 1 ? BLACK_RUNS : WHITE_RUNS);
      bits.putRun(a2 - a1, a & 1 ? WHITE_RUNS : BLACK_RUNS);
      a0 = a2;
      a += 2;
    }
  }
}

/** High bit first. */
class Bits {
  #bytes = Buffer.alloc(1 << 15);
  #length = 0;
  #waiting = 0;
  #waitingCount = 0;

  put(code = 1): void {
    const count = 31 - Math.clz32(code);
    this.#waiting = (this.#waiting << count) | (code ^ (1 << count));
    for (this.#waitingCount += count; this.#waitingCount >= 8; this.#waitingCount -= 8) {
      if (this.#length === this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], 2 * this.#length);
      this.#bytes[this.#length++] = this.#waiting >> (this.#waitingCount - 8);
    }
  }

  putRun(pixels: number, runs: readonly number[]): void {
    if (pixels >= 64) this.put(runs[63 + (pixels >> 6)]);
    this.put(runs[pixels & 63]);
  }

  /** Fills the last byte with zeros. */
  end(): Buffer {
    this.put(1 << (-this.#waitingCount & 7));
    return Buffer.from(this.#bytes.subarray(0, this.#length));
  }
}
