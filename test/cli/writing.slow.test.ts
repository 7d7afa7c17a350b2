import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { writeNew } from "../../src/cli/files";
import { checkNotInput, checkOutsideInputs } from "../../src/cli/overlap";
import { writeXlsx } from "../../src/workbook/file/write-xlsx";
import { sgtCase } from "../procedures/contracts/small-case";
import { ROOT } from "../support/cases";
import { useCli } from "../support/cli";
import { exampleOf } from "../support/formats";

const { at, liquida, writeCase } = useCli();
const PLIEGOS = path.join(ROOT, "examples/pliegos-2017");

/** Every name under the scratch folder, hidden ones too, with its content. */
function everything(folder = at("")): Record<string, unknown> {
  return Object.fromEntries(
    fs.readdirSync(folder, { withFileTypes: true }).map((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isSymbolicLink()) return [entry.name, fs.readlinkSync(file)];
      return [entry.name, entry.isFile() ? fs.readFileSync(file, "base64") : everything(file)];
    }),
  );
}

function withFault(fault: string, command: string) {
  const start = [
    "-r",
    path.join(__dirname, "failing-disk.js"),
    path.join(ROOT, "dist/node/cli.js"),
  ];
  const args = command.split(" ").map((word) => (word === "pliegos" ? PLIEGOS : word));
  return spawnSync(process.execPath, [...start, ...args], {
    cwd: at(""),
    encoding: "utf8",
    env: { ...process.env, LIQUIDA_TEST_FAULT: fault },
  });
}

beforeAll(() => {
  const { Formato1, Peajes } = exampleOf("056-2020");
  const { Contratos: cells, ...others } = sgtCase();
  writeCase("mes", { Formato1, Peajes });
  writeCase("caso", others);
  const workbook = writeXlsx([{ name: "Contratos", cells, columns: [], styles: [] }]);
  fs.writeFileSync(at("caso/Contratos.xlsx"), workbook);
  for (const name of ["antes.xlsx", "antes.html", "antes.ics", "antes.txt"])
    fs.writeFileSync(at(name), "lo anterior");
  fs.writeFileSync(at("antes.csv"), "Área de Demanda,Titular,Vigente desde,MAT,AT,MT\n");
  fs.writeFileSync(at("feriados.ics"), "Fecha,Tipo\n");
  fs.symlinkSync("caso/Contratos.xlsx", at("enlace.xlsx"));
  fs.linkSync(at("caso/Contratos.xlsx"), at("duro.xlsx"));
  fs.symlinkSync("mes", at("atajo"));
  fs.mkdirSync(at("enlazado"));
  fs.symlinkSync("../mes", at("enlazado/mes"));
});

test.each([
  ["liquidar caso --salida antes.xlsx", 1],
  ["importar mes --salida nueva/libro.xlsx", 1],
  ["completar mes --salida nueva/libro.xlsx", 1],
  ["exportar mes --salida antes.txt", 1],
  ["exportar mes --salida nueva", 1],
  ["plantilla SGT --salida nueva/honda", 3],
  ["plantilla SGT --salida mes", 3],
  ["comparar caso caso --salida antes.html", 1],
  ["lecturas caso --salida antes.xlsx", 1],
  ["memoria caso --salida antes.html", 1],
  ["siguiente caso --salida libro.xlsx", 1],
  ["peajes pliegos --salida antes.csv", 1],
  ["plazos Titular 2021 --salida antes.ics", 1],
])("%s leaves everything as it was when the disk fills", (command, nth) => {
  const before = everything();
  expect(withFault(`ENOSPC ${nth}`, command)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("no queda espacio"),
  });
  expect(everything()).toEqual(before);
});

test.each([
  ["SIGINT", "plantilla SGT --salida nueva/honda", 3],
  ["SIGTERM", "plazos Titular 2021 --salida antes.ics", 1],
])("%s during %s leaves nothing behind, and still ends it", (signal, command, nth) => {
  const before = everything();
  expect(withFault(`${signal} ${nth}`, command).signal).toBe(signal);
  expect(everything()).toEqual(before);
});

test.each([
  ["liquidar caso --salida caso/Contratos.xlsx", /mismo libro/],
  ["comparar caso caso --salida enlace.xlsx", /mismo libro/],
  ["lecturas caso --salida duro.xlsx", /mismo libro/],
  ["memoria caso --salida caso/Contratos.xlsx", /mismo libro/],
  ["siguiente caso --salida enlace.xlsx", /mismo libro/],
  ["plazos Titular 2021 --feriados feriados.ics --salida feriados.ics", /mismo libro/],
  ["exportar mes --salida atajo/Formato1.csv", /mismo libro/],
  ["exportar mes --salida atajo/envio", /carpeta que se lee/],
  ["importar mes --salida mes/todo.xlsx", /carpeta que se lee/],
  ["completar atajo --salida mes/todo.xlsx", /carpeta que se lee/],
  ["importar caso --salida duro.xlsx", /ya existe/],
  ["plantilla SGT --salida caso", /ya existe/],
  ["peajes caso --salida caso/Revisiones.csv", /no se modificó/],
])("%s is refused, and touches nothing", (command, message) => {
  const before = everything();
  expect(liquida(...command.split(" "))).toMatchObject({
    code: 2,
    err: expect.stringMatching(message),
  });
  expect(everything()).toEqual(before);
});

test("a folder is the same through any link, and a similar name is another", async () => {
  const check = (output: string, target: string) => checkOutsideInputs(at(output), [at(target)]);
  await expect(check("mes/a/b.txt", "enlazado")).rejects.toThrow("carpeta que se lee");
  await expect(check("mes/..envio/b.txt", "mes")).rejects.toThrow("carpeta que se lee");
  await expect(check("mes2/b.txt", "mes")).resolves.toBeUndefined();
  await expect(check("mes/b.txt", "mes/Formato1.csv")).resolves.toBeUndefined();
  await expect(checkNotInput(at("duro.xlsx"), [at("enlace.xlsx")])).rejects.toThrow("mismo libro");
});

test("results may be kept in the case's folder, and replaced there", () => {
  const folder = writeCase("propio", sgtCase());
  const alone = liquida("liquidar", folder, "--salida", "propio/libro.xlsx", "--json").json();
  for (let time = 0; time < 2; time += 1)
    expect(liquida("memoria", folder, "--salida", "propio/memoria.xlsx").code).toBe(0);
  const again = liquida("liquidar", folder, "--salida", "propio/libro.xlsx", "--json");
  expect(again.json()).toEqual(alone);
});

test("a replaced file keeps its permissions and the link that leads to it", () => {
  fs.writeFileSync(at("privado.ics"), "", { mode: 0o600 });
  fs.symlinkSync("privado.ics", at("calendario.ics"));
  expect(liquida("plazos", "Titular", "2021", "--salida", "calendario.ics").code).toBe(0);
  expect(fs.readlinkSync(at("calendario.ics"))).toBe("privado.ics");
  expect(fs.readFileSync(at("privado.ics"), "utf8")).toContain("BEGIN:VCALENDAR");
  expect(fs.statSync(at("privado.ics")).mode & 0o777).toBe(0o600);
});

test.each([
  ["carpeta.ics", /es una carpeta/],
  ["antes.txt/plazos.ics", /Revise la ruta/],
  [`${"n".repeat(300)}.ics`, /demasiado largo/],
])("an output that cannot be written is explained (%#)", (output, message) => {
  fs.mkdirSync(at("carpeta.ics"), { recursive: true });
  const before = everything();
  expect(liquida("plazos", "Titular", "2021", "--salida", output).err).toMatch(message);
  expect(everything()).toEqual(before);
});

test("files already in place are taken back when a later one cannot be", async () => {
  const before = everything();
  const files = ["varios/a.csv", `varios/${"n".repeat(300)}.csv`];
  await expect(writeNew(files.map((file) => [at(file), "x"]))).rejects.toThrow("demasiado largo");
  expect(everything()).toEqual(before);
});
