// An address with a type, so that the kernels can write labels[row] and not load<i32>(...).

@unmanaged
export class Numbers<T> {
  @inline @operator("[]") get(index: i32): T {
    return load<T>(this.address(index));
  }

  @inline @operator("[]=") set(index: i32, value: T): void {
    store<T>(this.address(index), value);
  }

  @inline from(index: i32): Numbers<T> {
    return changetype<Numbers<T>>(this.address(index));
  }

  @inline address(index: i32 = 0): usize {
    return changetype<usize>(this) + (usize(index) << alignof<T>());
  }

  @inline clear(length: i32): void {
    memory.fill(this.address(), 0, usize(length) << alignof<T>());
  }
}

export type F64s = Numbers<f64>;
export type F32s = Numbers<f32>;
export type I32s = Numbers<i32>;

const CACHE_LINE: u64 = 64;
let end: u64 = 0;

/** Until it is given a place. */
export function nowhere<T>(): Numbers<T> {
  return changetype<Numbers<T>>(0);
}

export function freeAll(): void {
  end = CACHE_LINE;
}

/** Its contents are whatever was there before. */
export function allocate<T>(length: i32): Numbers<T> {
  const numbers = changetype<Numbers<T>>(usize(end));
  end = (end + (u64(length) << alignof<T>()) + CACHE_LINE - 1) & ~(CACHE_LINE - 1);
  return numbers;
}

/** Grows the memory to hold all that was allocated; false if it cannot. */
export function commit(): bool {
  const missingPages = i32(end >> 16) + 1 - memory.size();
  return missingPages <= 0 || memory.grow(missingPages) >= 0;
}
