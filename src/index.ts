// Each function under its Excel name. It takes what Excel passes (ranges as arrays of rows, dates
// as 1900 serials, null for an omitted argument) and throws `ArgumentError` where Excel shows #VALUE!.
import * as deadlines from "./functions/deadlines";

export { ArgumentError } from "./procedures/declarations/functions/declaration";
export * from "./procedures/common/functions";
export * from "./procedures/sst/functions";
export * from "./procedures/contracts/functions";
export * from "./procedures/png/functions";
export * from "./procedures/tariffs/functions";

export const PLAZOS = deadlines.PLAZOS.call;
