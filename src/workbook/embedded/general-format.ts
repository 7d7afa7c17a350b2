import { FontCache, SpreadsheetSkeleton } from "@univerjs/preset-sheets-core";
import { CellValueType, isDefaultFormat, type ICellData, type IStyleData } from "@univerjs/presets";
import { generalText } from "./general-text";

const PADDING_PIXELS = 4;

interface Drawn {
  readonly cellData?: ICellData;
  readonly fontString: string;
  displayText?: string;
}

interface Skeleton extends Pick<SpreadsheetSkeleton, "getCellWithCoordByIndex"> {
  _applyNumberDisplay: (row: number, column: number, drawn: Drawn, style: IStyleData) => void;
}

const skeleton = SpreadsheetSkeleton.prototype as unknown as Skeleton;
const univerDisplay = skeleton._applyNumberDisplay;

/**
 * Univer turns to an exponent whenever a number's every digit does not fit. It has no setting for
 * this, and its public hooks would also round what is copied, so its drawing step is wrapped.
 */
export function showGeneralAsExcel(): void {
  skeleton._applyNumberDisplay = function (this: Skeleton, row, column, drawn, style): void {
    univerDisplay.call(this, row, column, drawn, style);
    const isGeneral = isDefaultFormat(style.n ? style.n.pattern : undefined);
    // Univer sets a text only for the numbers that it fits.
    if (!isGeneral || drawn.displayText === undefined || typeof drawn.cellData?.v !== "number")
      return;
    if (drawn.cellData.t === CellValueType.BOOLEAN) return;
    const { startX, endX } = this.getCellWithCoordByIndex(row, column, false).mergeInfo;
    const fits = (text: string): boolean =>
      FontCache.getMeasureText(text, drawn.fontString).width <= endX - startX - PADDING_PIXELS;
    drawn.displayText = generalText(drawn.cellData.v, fits) ?? drawn.displayText;
  };
}
