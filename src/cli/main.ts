import { Command, CommanderError } from "commander";
import { PROCEDURES } from "../actions/procedures";
import { UserError } from "../formats/user-error";
import { PRODUCT_VERSION } from "../sheets/version";
import { liquidar } from "./liquidar";
import { addDeadlinesCommand } from "./plazos";
import { addTollsCommand } from "./peajes";
import { EXIT } from "./report";
import { addReviewCommands } from "./review-commands";
import { addNextCommand } from "./siguiente";
import { inSpanish } from "./spanish-help";
import { validar } from "./validar";

type Handler<T, O> = (target: T, options: O) => Promise<number>;

/** Loaded on demand, so that one command does not pay for another's libraries. */
function run<T, O>(
  load: () => Promise<Handler<T, O>> | Handler<T, O>,
): (target: T, options: O) => Promise<void> {
  return async (target, options) => {
    process.exitCode = await (await load())(target, options);
  };
}

const CASE_HELP = "libro (.xlsx, .xls) o carpeta de archivos CSV";
const FILES_HELP = "archivos (.csv, .txt, .xlsx, .xls) o carpetas";
const DECIMAL = [
  "--decimal <punto|coma>",
  "separador decimal de las columnas que no lo muestran",
] as const;
const JSON_HELP = "imprime los resultados y los hallazgos como JSON";

const program = inSpanish(new Command("liquida"))
  .description("Liquidaciones de las tarifas eléctricas del Perú (Osinergmin).")
  .version(PRODUCT_VERSION, "-V, --version", "muestra la versión")
  .addHelpText(
    "after",
    "\nCódigos de salida: 0, sin errores; 1, errores en los datos; 2, no se pudo ejecutar.",
  )
  .exitOverride();

program
  .command("liquidar")
  .description("valida un caso y lo liquida")
  .argument("<caso>", CASE_HELP)
  .option("--salida <archivo.xlsx>", "guarda los datos y el cálculo, con fórmulas de Excel")
  .option(...DECIMAL)
  .option("--json", JSON_HELP)
  .action(run(() => liquidar));

program
  .command("validar")
  .description("revisa un caso o formatos sueltos, y los cruza entre sí")
  .argument("<archivos...>", FILES_HELP)
  .option("--formato <id>", "revisa solo esa tabla, como Formato1")
  .option(...DECIMAL)
  .option("--json", JSON_HELP)
  .action(run(() => validar));

program
  .command("importar")
  .description("reúne archivos en un libro normalizado, con el origen de cada fila")
  .argument("<archivos...>", FILES_HELP)
  .requiredOption("--salida <archivo.xlsx>", "libro nuevo")
  .option("--formato <id>", "tabla que contienen, si no se reconoce sola")
  .option(...DECIMAL)
  .option("--json", JSON_HELP)
  .action(run(async () => (await import("./importar")).importar));

program
  .command("completar")
  .description("llena el peaje y la facturación del Formato 1 y genera el Formato 2")
  .argument("<archivos...>", `${FILES_HELP}, con el Formato 1 y Peajes`)
  .requiredOption("--salida <archivo.xlsx>", "libro nuevo")
  .option("--reemplazar", "recalcula también lo ya llenado")
  .option(...DECIMAL)
  .option("--json", JSON_HELP)
  .action(run(async () => (await import("./importar")).completar));

program
  .command("exportar")
  .description("escribe un formato oficial como lo pide su norma")
  .argument("<archivos...>", FILES_HELP)
  .option("--formato <id>", "formato que se exporta; puede omitirse si hay uno solo")
  .option("--salida <archivo|carpeta>", "si se omite, la carpeta actual")
  .option("--como <xlsx|xls|txt>", "tipo de archivo; si se omite, el de la norma")
  .option("--separador <tab|pipe|punto-y-coma>", "de un archivo de texto; si se omite, tab")
  .option("--periodo <AAAAMM>", "solo las filas de ese mes")
  .option("--empresa <CCC>", "código de la concesionaria del SGT, para el nombre AAAA_CCC")
  .option("--forzar", "exporta aunque haya errores")
  .option(...DECIMAL)
  .option("--json", JSON_HELP)
  .action(run(async () => (await import("./exportar")).exportar));

program
  .command("plantilla")
  .description("crea las plantillas de un procedimiento, o la de una tabla")
  .argument(
    "[procedimiento]",
    `${PROCEDURES.map(({ id }) => id).join(", ")}; si se omite, ${PROCEDURES[0].id}`,
  )
  .option("--salida <archivo.xlsx|carpeta>", "libro, o carpeta para un CSV por tabla")
  .option("--formato <id>", "una sola tabla, como Formato2")
  .option("--ejemplo", "las llena con el ejemplo")
  .action(run(async () => (await import("./plantilla")).plantilla));

program
  .command("abrir")
  .description("abre Liquida en el navegador, sin Excel")
  .argument("[caso]", `${CASE_HELP}; si se omite, el ejemplo`)
  .option("--puerto <número>", "puerto local")
  .option("--sin-navegador", "solo imprime la dirección")
  .action(run(async () => (await import("./abrir")).abrir));

addReviewCommands(program);
addNextCommand(program);
addDeadlinesCommand(program);
addTollsCommand(program);

function fail(error: unknown): void {
  if (error instanceof UserError) console.error(error.message);
  else if (!(error instanceof CommanderError))
    console.error("Liquida falló de forma inesperada. Detalle técnico:", error);
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.clean : EXIT.couldNotRun;
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

program.parseAsync().catch(fail);
