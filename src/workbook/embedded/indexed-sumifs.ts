// Univer's SUMIFS compares every row with every criterion, unless a criterion is a list: then it
// looks the rows up in an index that it keeps for the whole calculation. A liquidation has
// thousands of SUMIFS over the same columns, so each criterion is handed over as a list of two.
import {
  ArrayValueObject,
  FUNCTION_NAMES_MATH,
  functionMath,
  type BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  type FunctionVariantType,
} from "@univerjs/preset-sheets-core";
import type { Ctor } from "@univerjs/presets";

const NOWHERE = { unitId: "", sheetId: "", row: -1, column: -1 };

const [Sumifs] = functionMath.find(([, name]) => name === FUNCTION_NAMES_MATH.SUMIFS) as [
  Ctor<BaseFunction>,
  string,
];

/** The criterion's text or number, if it is a single one. */
function singleValue(criterion: FunctionVariantType): BaseValueObject | undefined {
  const given = criterion.isReferenceObject()
    ? (criterion as BaseReferenceObject).toArrayValueObject()
    : (criterion as BaseValueObject);
  if (!given.isArray()) return given.isString() || given.isNumber() ? given : undefined;
  const array = given as ArrayValueObject;
  const first = array.getRowCount() * array.getColumnCount() === 1 && array.get(0, 0);
  return first ? singleValue(first) : undefined;
}

function twice(value: BaseValueObject): ArrayValueObject {
  const list = { calculateValueList: [[value, value]], rowCount: 1, columnCount: 2, ...NOWHERE };
  return ArrayValueObject.create(list, value.getDateSystem());
}

export class IndexedSumifs extends Sumifs {
  override calculate(summed: BaseValueObject, ...pairs: BaseValueObject[]): BaseValueObject {
    const listed = pairs.map((argument, index) => {
      if (index % 2 === 0) return argument;
      const value = singleValue(argument);
      return value && twice(value);
    });
    if (!listed.every((argument) => argument !== undefined))
      return super.calculate(summed, ...pairs) as BaseValueObject;
    const result = super.calculate(summed, ...listed) as BaseValueObject;
    return result.isArray() ? (result as ArrayValueObject).getFirstCell() : result;
  }
}
