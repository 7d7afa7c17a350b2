import { ExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { describeWorkbookContract } from "../contract";
import { useOfficeJs } from "./host/in-jsdom";

useOfficeJs();

describeWorkbookContract("ExcelWorkbook", () => Promise.resolve(new ExcelWorkbook()));
