import { sum, type Define, type Dialect, type Expression } from "../../common/dialect";

/** Values that are all equal leave less than this share of their mean's square, through rounding. */
const FLAT_SHARE = 1e-26;

/** The dialect, for a row that is known to have a cluster, but may have gaps. */
export interface RowArithmetic extends Omit<Dialect, "define"> {
  define: Define;
  hasGaps: boolean;
  /** `result` if there is a `value`, and else a gap. */
  keepingGap: (value: Expression, result: Expression) => Expression;
  /** The sum of a term for each value that is there. */
  sumOver: (values: Expression[], term: (at: number) => Expression) => Expression;
  /** A sum of squares around a mean, as 0 if it is only rounding. */
  beyondRounding: (squares: Expression, mean: Expression, weight: Expression) => Expression;
}

export function rowArithmetic(
  dialect: Dialect,
  isSound: Expression,
  hasGaps: boolean,
): RowArithmetic {
  const { when, isPresent, squared } = dialect;
  const ifPresent = (value: Expression, result: Expression, otherwise: Expression): Expression =>
    hasGaps ? when(isPresent(value), result, otherwise) : result;
  return {
    ...dialect,
    hasGaps,
    define: (name, expressions) => dialect.define(name, expressions, isSound),
    keepingGap: (value, result) =>
      result === value ? value : ifPresent(value, result, dialect.nothing),
    sumOver: (values, term) => sum(values.map((value, at) => ifPresent(value, term(at), "0"))),
    beyondRounding: (squares, mean, weight) =>
      when(
        `${squares}>${String(FLAT_SHARE).toUpperCase()}*${weight}*${squared(mean)}`,
        squares,
        "0",
      ),
  };
}
