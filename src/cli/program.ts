// Every command, with its arguments and flags.
import { Command } from "commander";
import { listText } from "../core/wording";
import { DOCUMENT_READERS, NAMED_EXAMPLES, PROCEDURES, EXTRA_ACTIONS } from "../procedures/catalog";
import { ROLES } from "../procedures/deadlines";
import type { DocumentReader } from "../procedures/declarations/document-reader";
import type { ExtraAction } from "../procedures/declarations/extra-action";
import { PRODUCT_VERSION } from "../sheets/version";
import { SAMPLE_TABLE } from "./arguments";
import { inSpanish } from "./spanish-help";

/** Takes the command's arguments and then its options, and gives the exit code. */
type Handler<A extends unknown[]> = (...args: A) => Promise<number>;

/** Loaded on demand, so that one command does not pay for another's libraries. */
function run<A extends unknown[]>(load: () => Promise<Handler<A>>): (...args: A) => Promise<void> {
  return async (...args) => {
    process.exitCode = await (await load())(...args);
  };
}

const EXAMPLES_HELP = `o un ejemplo por su nombre (${NAMED_EXAMPLES.map(({ example }) => example.id).join(", ")})`;
const CASE_HELP = "libro (.xlsx, .xls) o carpeta de archivos CSV";
const FILES_HELP = "archivos (.csv, .txt, .xlsx, .xls) o carpetas";
const DECIMAL = [
  "--decimal <punto|coma>",
  "separador decimal de las columnas que no lo muestran",
] as const;
const SHEET = ["--hoja <nombre>", "solo en esa hoja o archivo"] as const;
const ROW = ["--fila <número>", "solo en esa fila"] as const;
const PREVIOUS = [
  "--anterior <caso>",
  "libro o carpeta del periodo anterior: advierte de los saldos, peajes y elementos que no lo continúan",
] as const;
const PROFILE = [
  "--perfil <perfil.json>",
  "convierte los archivos de otro sistema; vea «mapear»",
] as const;
const REVIEWED_HELP = "libro o carpeta de un caso";
const REPORT = ["--salida <archivo.xlsx|.html|.docx>", "guarda el informe completo"] as const;
const REVIEW_JSON_HELP = "imprime el resultado como JSON";
const JSON_HELP = "imprime los resultados y los hallazgos como JSON";

export const program = inSpanish(new Command("liquida"))
  .description("Liquidaciones de las tarifas eléctricas del Perú (Osinergmin).")
  .version(PRODUCT_VERSION, "-V, --version", "muestra la versión")
  .addHelpText(
    "after",
    "\nCódigos de salida: 0, sin errores; 1, errores en los datos; 2, no se pudo ejecutar.",
  )
  .exitOverride();

program
  .command("preparar")
  .description("escribe un caso con lo que Liquida aporta y las filas que faltan por llenar")
  .argument("<caso>", `${CASE_HELP}; basta con Parametros`)
  .requiredOption("--salida <archivo.xlsx>", "libro nuevo; nunca reemplaza uno que exista")
  .option(...DECIMAL)
  .action(run(async () => (await import("./preparar")).preparar));

program
  .command("liquidar")
  .description("valida un caso y lo liquida")
  .argument("<caso>", CASE_HELP)
  .option("--salida <archivo.xlsx>", "guarda los datos y el cálculo, con fórmulas de Excel")
  .option(...PREVIOUS)
  .option(...DECIMAL)
  .option("--json", JSON_HELP)
  .action(run(async () => (await import("./liquidar")).liquidar));

program
  .command("validar")
  .description("revisa un caso o formatos sueltos, y los cruza entre sí")
  .argument("<archivos...>", FILES_HELP)
  .option("--formato <id>", `revisa solo esa tabla, como ${SAMPLE_TABLE}`)
  .option(...PREVIOUS)
  .option(...PROFILE)
  .option(...DECIMAL)
  .option("--json", JSON_HELP)
  .action(run(async () => (await import("./validar")).validar));

program
  .command("corregir")
  .description(
    "muestra las correcciones que Liquida conoce y, con --salida, las aplica a una copia",
  )
  .argument("<caso>", CASE_HELP)
  .option("--salida <archivo.xlsx>", "libro nuevo, ya corregido")
  .option("--codigo <código>", "solo los hallazgos de ese código; si se omite, los errores")
  .option(...SHEET)
  .option(...ROW)
  .option("--dice <texto>", "solo las celdas que dicen eso")
  .option("--valor <valor>", "el valor correcto de las celdas elegidas")
  .option(...PREVIOUS)
  .option(...DECIMAL)
  .action(run(async () => (await import("./corregir")).corregir));

program
  .command("aceptar")
  .description("da por buena una advertencia, con su motivo, mientras no cambie su cifra")
  .argument("<caso>", "libro .xlsx o carpeta de archivos CSV")
  .requiredOption("--codigo <código>", "código de la advertencia")
  .requiredOption("--motivo <texto>", "por qué la cifra es correcta")
  .option(...SHEET)
  .option(...ROW)
  .option(...PREVIOUS)
  .option("--salida <archivo.xlsx>", "copia del libro; una carpeta no la necesita")
  .option(...DECIMAL)
  .action(run(async () => (await import("./aceptar")).aceptar));

program
  .command("importar")
  .description("reúne archivos en un libro normalizado, con el origen de cada fila")
  .argument("<archivos...>", FILES_HELP)
  .requiredOption("--salida <archivo.xlsx>", "libro nuevo")
  .option("--formato <id>", "tabla que contienen, si no se reconoce sola")
  .option(...PROFILE)
  .option(...DECIMAL)
  .option("--json", JSON_HELP)
  .action(run(async () => (await import("./importar")).importar));

program
  .command("mapear")
  .description("propone el perfil que convierte un archivo de otro sistema en una tabla")
  .argument("<archivo>", "archivo (.csv, .txt, .xlsx, .xls) tal como sale del sistema")
  .requiredOption("--formato <id>", `tabla en que se convierte, como ${SAMPLE_TABLE}`)
  .option("--salida <perfil.json>", "archivo nuevo; si se omite, lo imprime")
  .action(run(async () => (await import("./mapear")).mapear));

program
  .command("exportar")
  .description("escribe un formato oficial como lo pide su norma")
  .argument("<archivos...>", FILES_HELP)
  .option("--formato <id>", "formato que se exporta; puede omitirse si hay uno solo")
  .option("--salida <archivo|carpeta>", "si se omite, la carpeta actual")
  .option("--como <xlsx|xls|txt>", "tipo de archivo; si se omite, el de la norma")
  .option("--separador <tab|pipe|punto-y-coma>", "de un archivo de texto; si se omite, tab")
  .option("--periodo <AAAAMM>", "solo las filas de ese mes")
  .option("--empresa <CCC>", "código de la empresa, si el archivo se llama AAAA_CCC")
  .option("--forzar", "exporta aunque haya errores")
  .option(...DECIMAL)
  .option("--json", JSON_HELP)
  .action(run(async () => (await import("./exportar")).exportar));

program
  .command("plantilla")
  .description("crea las plantillas de un procedimiento, o la de una tabla")
  .argument(
    "[procedimiento]",
    `${PROCEDURES.map(({ id }) => id).join(", ")}; ${EXAMPLES_HELP}; si se omite, ${PROCEDURES[0].id}`,
  )
  .option("--salida <archivo.xlsx|carpeta>", "libro, o carpeta para un CSV por tabla")
  .option("--formato <id>", `una sola tabla, como ${SAMPLE_TABLE}`)
  .option("--ejemplo", "las llena con el ejemplo")
  .action(run(async () => (await import("./plantilla")).plantilla));

program
  .command("abrir")
  .description("abre Liquida en el navegador, sin Excel")
  .argument("[caso]", `${CASE_HELP}; ${EXAMPLES_HELP}; si se omite, el ejemplo`)
  .option("--puerto <número>", "puerto local")
  .option("--sin-navegador", "solo imprime la dirección")
  .action(run(async () => (await import("./abrir")).abrir));

program
  .command("auditar")
  .description("recalcula un libro desde sus datos y lista lo que se alteró")
  .argument("<libro>", "libro .xlsx ya liquidado")
  .option("--json", REVIEW_JSON_HELP)
  .action(run(async () => (await import("./review")).auditar));

program
  .command("comparar")
  .description("muestra qué cambia entre dos liquidaciones, y por qué")
  .argument("<a>", REVIEWED_HELP)
  .argument(
    "<b>",
    `${REVIEWED_HELP}, o un archivo con una tabla publicada; con esta, --salida .docx o .html redacta el borrador de las observaciones`,
  )
  .option(...REPORT)
  .option("--json", REVIEW_JSON_HELP)
  .action(run(async () => (await import("./review")).comparar));

program
  .command("lecturas")
  .description("mide cuánto cambia el resultado con cada opción")
  .argument("<caso>", REVIEWED_HELP)
  .option(...REPORT)
  .option("--json", REVIEW_JSON_HELP)
  .action(run(async () => (await import("./review")).lecturas));

program
  .command("ficha")
  .description("explica en una página el resultado de un titular, y por qué cambió")
  .argument("<caso>", REVIEWED_HELP)
  .argument("[titular]", "código del titular, el contrato o la distribuidora; si se omite, todos")
  .option(...REPORT)
  .option("--anterior <caso>", "libro o carpeta del periodo anterior, para separar más causas")
  .action(run(async () => (await import("./ficha")).ficha));

program
  .command("memoria")
  .description("redacta la memoria de cálculo")
  .argument("<caso>", REVIEWED_HELP)
  .requiredOption(...REPORT)
  .option("--titular <código>", "solo la de ese titular, contrato o distribuidora")
  .option("--anterior <caso>", "el del periodo anterior, para separar más causas del titular")
  .action(run(async () => (await import("./review")).memoria));

program
  .command("siguiente")
  .description("crea el caso del año o de la revisión siguiente")
  .argument("<caso>", CASE_HELP)
  .requiredOption("--salida <archivo.xlsx>", "libro nuevo; nunca reemplaza uno que exista")
  .option(...DECIMAL)
  .action(run(async () => (await import("./siguiente")).siguiente));

program
  .command("plazos")
  .description("lista los plazos de un año, en días hábiles del Perú")
  .argument("<rol>", listText(ROLES, "o"))
  .argument("[año]", "si se omite, el actual")
  .option("--salida <archivo.ics>", "los guarda para un calendario")
  .option("--feriados <archivo|caso>", "tabla Feriados que corrige los días hábiles")
  .option("--preliquidacion <fecha>", "día en que se publicó, para el plazo de las observaciones")
  .option("--json", "los imprime como JSON")
  .action(run(async () => (await import("./plazos")).plazos));

function declareAction(action: ExtraAction): void {
  const { name, description, needs, addsTo } = action.command;
  const command = program.command(name).description(description);
  if (addsTo) {
    command
      .argument("<caso>", `libro o carpeta con ${needs}`)
      .option(
        "--salida <archivo.csv>",
        `se crea o recibe las filas nuevas; si se omite, ${addsTo.name}.csv`,
      )
      .action(run(async () => (await import("./add-to-csv")).addingToCsv(action, addsTo)));
    return;
  }
  command
    .argument("<archivos...>", `${FILES_HELP}, con ${needs}`)
    .requiredOption("--salida <archivo.xlsx>", "libro nuevo");
  if (action.option) command.option(`--${action.option.flag}`, action.option.help);
  command
    .option(...PROFILE)
    .option(...DECIMAL)
    .option("--json", JSON_HELP)
    .action(run(async () => (await import("./importar")).importingFor(action)));
}

function declareReader(reader: DocumentReader): void {
  const command = program
    .command(reader.command.name)
    .description(reader.command.description)
    .argument("<texto>", "archivo de texto, copiado del PDF o del Word")
    .option(
      "--salida <archivo.xlsx|carpeta>",
      "libro nuevo, o carpeta de un caso, a cuyos CSV se agregan las filas; si se omite, solo muestra lo que encontró",
    );
  for (const { flag, label, example } of reader.questions)
    command.option(
      `--${flag} <valor>`,
      `${label.toLowerCase()} (${example}), si el texto no lo dice`,
    );
  command
    .option("--forzar", "guarda lo leído sin errores aunque otras partes los tengan")
    .action(run(async () => (await import("./read-document")).readingWith(reader)));
}

EXTRA_ACTIONS.forEach(declareAction);
DOCUMENT_READERS.forEach(declareReader);
