type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) ? true
  : false;

/** `sameType<A, B>(true)` compiles only where the two are identical, so `any` does not pass. */
export function sameType<A, B>(_same: Same<A, B>): void {}
