import { UserError } from "../../core/user-error";

const TOO_LARGE = ["RequestPayloadSizeLimitExceeded", "ResponsePayloadSizeLimitExceeded"];

const TOO_LARGE_ADVICE =
  "Una fila tiene más datos de los que Excel puede transferir de una vez. Acorte sus textos o abra el libro en Excel de escritorio.";
const CONNECTION_ADVICE =
  "Se perdió la conexión con Excel. Vuelva a abrir el libro e inténtelo de nuevo.";
const OVERLOAD_ADVICE = "Excel está ocupado. Espere un momento e inténtelo de nuevo.";

const ADVICE: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode:
    "Está editando una celda. Pulse Entrar o Esc en la hoja e inténtelo de nuevo.",
  AccessDenied:
    "Excel no permite el cambio: el libro está protegido o es de solo lectura. Desprotéjalo o guarde una copia editable.",
  InactiveWorkbook: "Hay otro libro en primer plano. Vuelva a este libro e inténtelo de nuevo.",
  WriteNotSupportedWhenModalDialogOpen:
    "Excel tiene un cuadro de diálogo abierto. Ciérrelo e inténtelo de nuevo.",
  ItemNotFound:
    "Una hoja se eliminó o cambió de nombre durante el trabajo. Revise el libro e inténtelo de nuevo.",
  ItemAlreadyExists:
    "Ya hay una hoja con el nombre que Liquida necesita. Cámbiele el nombre e inténtelo de nuevo.",
  MemoryLimitReached:
    "Excel se quedó sin memoria. Cierre otros libros o abra este en Excel de escritorio.",
  RequestPayloadSizeLimitExceeded: TOO_LARGE_ADVICE,
  ResponsePayloadSizeLimitExceeded: TOO_LARGE_ADVICE,
  ConnectionFailure: CONNECTION_ADVICE,
  InvalidOrTimedOutSession: CONNECTION_ADVICE,
  ActivityLimitReached: OVERLOAD_ADVICE,
  Timeout: OVERLOAD_ADVICE,
};

/** Excel refused a batch. The actions before the refused one stay done. */
export class ExcelRefusal extends UserError {
  constructor(
    readonly code: string,
    cause?: Error,
  ) {
    const unforeseen = `Excel rechazó la operación (${code}: ${cause?.message ?? "sin detalle"}). Inténtelo de nuevo; si se repite, cierre y vuelva a abrir el libro.`;
    super(ADVICE[code] ?? unforeseen, { cause });
  }
}

export function isTooLarge(error: unknown): boolean {
  return error instanceof ExcelRefusal && TOO_LARGE.includes(error.code);
}

/** Office.js errors become Spanish `UserError`s; any other passes through. */
export function explained(error: unknown): unknown {
  return error instanceof OfficeExtension.Error ? new ExcelRefusal(error.code, error) : error;
}
