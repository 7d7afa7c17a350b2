import { tablesFrom } from "../support/formats";
import { forgetBundledRates } from "../support/made-up-rates";

forgetBundledRates();

/** Balances of as many holders, in a file that ends without a line break. */
function balances(...figures: (string | number)[]): string {
  const rows = figures.map((figure, at) => `1;T${at};AT;${figure}`);
  return ["Área de Demanda;Titular;Parte;Saldo (USD)", ...rows].join("\n");
}

async function codesOf(text: string) {
  return (await tablesFrom({ "datos.csv": text })).findings.map(({ code }) => code);
}

const NINE = [1, 2, 3, 4, 5, 6, 7, 8, 9];

test.each([
  ["a decimal short, where others are padded", balances("10.50", "7.25", "81.3")],
  ["without its decimal comma", balances("10,50", "7,25", "81")],
  ["without decimals, where all have several", balances(1.25, 2.125, 3.75, 4.25, 5)],
  ["at its decimal point", balances(10, 7.5, "81.")],
  ["a digit short of all the others", balances(...NINE.map((n) => n * 1111), 123)],
  ["two digits short of its own series", balances(5, ...NINE.map((n) => n * 1111), 12)],
  ["at its sign", balances(1, 2, 3, 4, "-")],
  ["in a date's year", "Venta,Fecha\n3.3,12/09/2017\n3.3,13/09/2017\n3.3,14/09/20"],
  [
    "before its last column",
    "Fecha,Venta,Nota\n12/09/2018,3.31,\n13/09/2018,3.32,\n14/09/2018,3.3",
  ],
  ["in a download", "DATE,WPSFD4131\n2018-01-01,201.000\n2018-02-01,201.400\n2018-03-01,201"],
])("a file cut %s is noticed, unless a line break ends it", async (_, text) => {
  expect(await codesOf(text)).toEqual(["ARCHIVO_CORTADO"]);
  expect(await codesOf(`${text}\n`)).toEqual([]);
});

test.each([
  ["is like the others", balances("10.50", "7.25", "81.30")],
  ["has lost only a zero, as others may have", balances(10.25, 7.75, 3.15, 81.3)],
  ["is whole among mixed ones", balances(10.25, 7, 3.5, 4.75, 81)],
  ["is the smallest of a few", balances(-12602, -12452, 500)],
  ["is zero", balances(...NINE.map((n) => n * 1111), 0)],
  ["is a date without padding", "Venta,Fecha\n3.3,2018-9-27\n3.3,2018-9-28\n3.3,2018-9-3"],
])("a last figure that %s raises no alarm", async (_, text) => {
  expect(await codesOf(text)).toEqual([]);
});
