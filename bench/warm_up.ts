import { type SomeType, typeOfWidth } from "../src/integer/all.ts";

const OTHER_WIDTHS = [4, 12, 20, 24, 31, 40, 48, 96, 160, 256];

/**
 * Runs twenty types of other widths and then the ten through the shared code, as a large program
 * would. One type alone flatters it.
 */
export function useAllTypes(): void {
  use(OTHER_WIDTHS.flatMap((bits) => [typeOfWidth(bits, true), typeOfWidth(bits, false)]));
  use([8, 16, 32, 64, 128].flatMap((bits) => [typeOfWidth(bits, true), typeOfWidth(bits, false)]));
}

function use(types: readonly SomeType[]): void {
  const bytes = new Uint8Array(32);
  const view = new DataView(bytes.buffer);
  for (let i = 0; i < 3000; i++) {
    for (const type of types) {
      const a = type.wrap(BigInt(i) * 0x9e3779b97f4a7c15f39cc0605cedc835n);
      const b = type.saturate(i & 127).or(1);
      const c = a.add(b).sub(3).mul(b).mul(5n).xor(a).and(a.not()).add(1).xor(7)
        .shl(i & 63).shr(i & 63).shrLogical(i & 7).rotateLeft(i).rotateRight(3);
      c.writeLittleEndian(bytes, 0);
      const little = type.readLittleEndian(bytes, 0);
      a.writeBigEndian(bytes, 0);
      type.readBigEndian(bytes, 0).divRem(b).quotient.compare(little);
      type.parse(a.toString()).overflowingMul(c).value.popCount();
      b.shr(1).checkedAdd(b.shr(2)).checkedSub(type.from(0)).saturatingAdd(a).saturatingSub(c).gt(
        a,
      );
      type.fromHex(a.toHex()).toHex({ upperCase: true, prefix: true });
      type.fromBinary(a.toBinary()).withBits(1, 2, c.extractBits(0, 2)).checkedMul(1);
      a.saturatingMul(b).carryingAdd(c, i % 3 === 0).value.borrowingSub(b, i % 5 === 0);
      a.writeBigEndian(view, 0);
      type.readBigEndian(view, 0).tryWriteLittleEndian(view, 0);
      type.tryReadLittleEndian(view, 0);
      type.readLittleEndian(bytes, { isUnsigned: !type.signed, length: type.byteCount });
    }
  }
}
