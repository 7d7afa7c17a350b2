// Univer's SUMIFS compares every row with every criterion, unless a criterion is a list: then it
// looks the rows up in an index that it keeps for the whole calculation. A liquidation has
// thousands of SUMIFS over the same columns. Those by plain codes are summed here, and the others
// handed over with each criterion as a list of two.
import {
  ArrayValueObject,
  FUNCTION_NAMES_MATH,
  functionMath,
  NumberValueObject,
  type BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  type FunctionVariantType,
} from "@univerjs/preset-sheets-core";
import type { Ctor } from "@univerjs/presets";
import { equalRows } from "./equal-rows";

const NOWHERE = { unitId: "", sheetId: "", row: -1, column: -1 };

const [Sumifs] = functionMath.find(([, name]) => name === FUNCTION_NAMES_MATH.SUMIFS) as [
  Ctor<BaseFunction>,
  string,
];

/** The criterion's text or number, if it is a single one. A blank is 0, as in Excel. */
function singleValue(criterion: FunctionVariantType): BaseValueObject | undefined {
  const given = criterion.isReferenceObject()
    ? (criterion as BaseReferenceObject).toArrayValueObject()
    : (criterion as BaseValueObject);
  if (given.isNull()) return NumberValueObject.create(0);
  if (!given.isArray()) return given.isString() || given.isNumber() ? given : undefined;
  const array = given as ArrayValueObject;
  const first = array.getRowCount() * array.getColumnCount() === 1 && array.get(0, 0);
  return first ? singleValue(first) : undefined;
}

function twice(value: BaseValueObject): ArrayValueObject {
  const list = { calculateValueList: [[value, value]], rowCount: 1, columnCount: 2, ...NOWHERE };
  return ArrayValueObject.create(list, value.getDateSystem());
}

function columnOf(argument: FunctionVariantType | undefined): ArrayValueObject | undefined {
  if (!argument?.isReferenceObject()) return undefined;
  const array = (argument as BaseReferenceObject).toArrayValueObject();
  return array.getColumnCount() === 1 ? array : undefined;
}

/** Undefined where Univer must decide: other shapes, other criteria, or an error among the sums. */
function plainSum(summed: BaseValueObject, given: BaseValueObject[]): BaseValueObject | undefined {
  const amounts = columnOf(summed);
  const pairs = given.flatMap((argument, at) => {
    const [column, criterion] = [at % 2 === 0 ? columnOf(argument) : undefined, given[at + 1]];
    const isEven = column && column.getRowCount() === amounts?.getRowCount();
    return isEven && criterion ? [[column, criterion] as const] : [];
  });
  const rows = pairs.length * 2 === given.length ? equalRows(pairs) : undefined;
  const found = rows?.flatMap((row) => amounts?.get(row, 0) || []);
  if (!found || found.some((value) => value.isError())) return undefined;
  return found
    .filter((value) => value.isNumber())
    .reduce((sum, value) => sum.plus(value), NumberValueObject.create(0));
}

export class IndexedSumifs extends Sumifs {
  override calculate(summed: BaseValueObject, ...pairs: BaseValueObject[]): BaseValueObject {
    const single = pairs.map((argument, at) => (at % 2 === 0 ? argument : singleValue(argument)));
    if (!single.every((argument) => argument !== undefined))
      return super.calculate(summed, ...pairs) as BaseValueObject;
    const plain = plainSum(summed, single);
    if (plain) return plain;
    const listed = single.map((argument, at) => (at % 2 === 0 ? argument : twice(argument)));
    const result = super.calculate(summed, ...listed) as BaseValueObject;
    return result.isArray() ? (result as ArrayValueObject).getFirstCell() : result;
  }
}
