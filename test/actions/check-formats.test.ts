import { checkFormats } from "../../src/actions/check-formats";
import { UNATTENDED } from "../../src/core/task";
import { tableOf } from "../../src/actions/mapping/profile";
import { filesOf } from "../support/cases";
import { exampleOf } from "../support/formats";

const FORMATS = ["Formato1", "Formato2"].map((formato) => tableOf({ formato }));
const HALF_FILLED = [
  ["Parámetro", "Valor"],
  ["Procedimiento", "SST-SCT"],
];

test("formats are crossed before export, whatever the workbook's liquidation lacks", async () => {
  const { Formato1, Formato2, Peajes } = exampleOf("056-2020");
  const doubts = async (transfers) => {
    const tables = { Parametros: HALF_FILLED, Formato1, Formato2: transfers, Peajes };
    const findings = await checkFormats(filesOf(tables), FORMATS, UNATTENDED);
    return findings.filter(({ severity }) => severity !== "aviso").map(({ code }) => code);
  };
  expect(await doubts(Formato2)).toEqual([]);
  const doubled = Formato2[1].with(6, String(Number(Formato2[1][6]) * 2));
  expect(await doubts(Formato2.with(1, doubled))).toEqual(["TRANSFERENCIA_DISTINTA"]);
});
