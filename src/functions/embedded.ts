// Gives the embedded spreadsheet the LIQ functions, passing them what Excel would pass.
import {
  ArrayValueObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import { BooleanNumber, DateSystem, type Nullable } from "@univerjs/presets";
import { DATE_FORMAT } from "../tables/types/date";
import type { Spreadsheet } from "../workbook/embedded/spreadsheet";
import {
  ArgumentError,
  NAMESPACE,
  type Answer,
  type FunctionDeclaration,
  type Spill,
} from "../procedures/declarations/functions/declaration";

const ONLY_1900 =
  "Este libro usa el sistema de fechas 1904 y la función necesita el de 1900. Copie los datos a un libro nuevo.";

/** Why a LIQ function in the selected cell gives #VALUE!, if one does. */
export type ErrorExplainer = () => Promise<string | undefined>;

type Rows = Nullable<BaseValueObject>[][];

function fullName({ name }: FunctionDeclaration): string {
  return `${NAMESPACE}.${name}`;
}

function rowsOf(argument: BaseValueObject): Rows {
  if (!argument.isArray()) return [[argument]];
  const array = argument as ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => array.get(row, column)),
  );
}

/** Univer passes even one cell as a range. */
function toArgument(rows: Rows, takesRange: boolean): unknown {
  const values = rows.map((row) =>
    row.map((cell) => (!cell || cell.isNull() ? null : cell.getValue())),
  );
  const isSingle = values.length === 1 && values[0]?.length === 1;
  return isSingle && !takesRange ? values[0]?.[0] : values;
}

/** Cell by cell, because `createByArray` would read a code such as "12" as a number. */
function spilled(rows: Spill): ArrayValueObject {
  const calculateValueList = rows.map((row) =>
    row.map((cell) =>
      typeof cell === "string" ? StringValueObject.create(cell) : NumberValueObject.create(cell),
    ),
  );
  const size = { rowCount: rows.length, columnCount: rows[0]?.length ?? 0 };
  const nowhere = { unitId: "", sheetId: "", row: -1, column: -1 };
  return ArrayValueObject.create({ calculateValueList, ...size, ...nowhere });
}

/** Built like Univer's own functions: its API for custom ones turns a blank into 0. */
class LiqFunction extends BaseFunction {
  constructor(
    private readonly declaration: FunctionDeclaration,
    private readonly onRefusal: (message: string) => void,
  ) {
    super(fullName(declaration));
  }

  override calculate(...given: BaseValueObject[]): BaseValueObject {
    const ranges = given.map(rowsOf);
    // As in Excel, an error in an argument is the result, and the function is not called.
    const error = ranges.flat(2).find((cell) => cell && cell.isError());
    if (error) return error;
    try {
      const answer = this.call(ranges);
      if (typeof answer !== "number") return spilled(answer);
      const format = this.declaration.returnsDate ? DATE_FORMAT : "";
      return NumberValueObject.create(answer, format);
    } catch (failure) {
      // Nothing may escape: an exception would stall the whole calculation.
      if (!(failure instanceof ArgumentError)) console.error(failure);
      const reason = failure instanceof ArgumentError ? failure.message : "Error interno.";
      this.onRefusal(`${fullName(this.declaration)} · ${reason}`);
      return ErrorValueObject.create(ErrorType.VALUE);
    }
  }

  private call(ranges: readonly Rows[]): Answer {
    const { parameters, usesDates, call } = this.declaration;
    if (usesDates && this.getDateSystem() === DateSystem.Date1904)
      throw new ArgumentError(ONLY_1900);
    const args = ranges.map((rows, index) => toArgument(rows, parameters[index]?.range ?? false));
    const omitted = parameters.slice(args.length).map(() => null);
    return call(...args, ...omitted);
  }
}

function helpOf(declaration: FunctionDeclaration): IFunctionInfo {
  // Commas separate the example's arguments, except inside {…} and (…).
  const examples = declaration.example.match(/(?:\{.*?\}|\(.*?\)|[^,])+/g) ?? [];
  return {
    functionName: fullName(declaration),
    functionType: FunctionType.User,
    description: declaration.description,
    abstract: declaration.description,
    functionParameter: declaration.parameters.map(({ name, description, optional }, index) => ({
      name,
      detail: description,
      example: examples[index] ?? "",
      require: optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  };
}

/** Evaluates the selected cell again, off the sheet, if it shows #VALUE!. */
async function replaySelectedError({ api }: Spreadsheet): Promise<void> {
  const book = api.getActiveWorkbook();
  const cell = book?.getActiveCell();
  const formula = cell?.getRawValue() === ErrorType.VALUE && cell.getFormula();
  if (!book || !cell || !formula) return;
  const cells = { [cell.getRow()]: { [cell.getColumn()]: [formula] } };
  await api.getFormula().executeFormulas({ [book.getId()]: { [cell.getSheetId()]: cells } });
}

/** Univer must have had a workbook, which starts its formula engine. */
export function registerFunctions(
  spreadsheet: Spreadsheet,
  declarations: readonly FunctionDeclaration[],
): ErrorExplainer {
  let latestRefusal: string | undefined;
  const remember = (message: string): void => void (latestRefusal = message);
  const executors = declarations.map((declaration) => new LiqFunction(declaration, remember));
  spreadsheet.services.get(IFunctionService).registerExecutors(...executors);
  spreadsheet.services.get(IDescriptionService).registerDescriptions(declarations.map(helpOf));

  // Univer's errors carry no message, and one stored by cell would go stale as cells move.
  return async () => {
    latestRefusal = undefined;
    await replaySelectedError(spreadsheet);
    return latestRefusal;
  };
}
