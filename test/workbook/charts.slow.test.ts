import { strFromU8, unzipSync } from "fflate";
import { area } from "../../src/sheets/sheet-data";
import { writeXlsx } from "../../src/workbook/file/write-xlsx";
import { convert } from "../support/libreoffice";
import { charted, LINE } from "./chart-samples";

test("LibreOffice finds each chart of a file, with its ranges", async () => {
  const sheets = [
    charted("Nada"),
    charted("Año 1", LINE, { ...LINE, kind: "column", place: area(15, 0, 10, 4) }),
  ];
  const parts = unzipSync(await convert(writeXlsx(sheets), "xlsx"));
  const [line, column] = [1, 2].map((number) => strFromU8(parts[`xl/charts/chart${number}.xml`]));
  expect(line).toMatch(
    /Precios &amp; peajes.*<c:lineChart>.*Año 1&apos;!\$B\$1:\$B\$2.*\$C\$1:\$C\$2/s,
  );
  expect(column).toMatch(/<c:barDir val="col"\/>.*\$A\$1:\$A\$2/s);
});
