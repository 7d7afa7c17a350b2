import type { Command } from "commander";

const CASE_HELP = "libro o carpeta de un caso";
const OUTPUT = ["--salida <archivo.xlsx|.html>", "guarda el informe completo"] as const;
const JSON_FLAG = ["--json", "imprime el resultado como JSON"] as const;

type Review = typeof import("./review");

function run<T>(
  pick: (review: Review) => (target: T, options: object) => Promise<number>,
): (target: T, options: object) => Promise<void> {
  return async (target, options) => {
    process.exitCode = await pick(await import("./review"))(target, options);
  };
}

export function addReviewCommands(program: Command): void {
  program
    .command("auditar")
    .description("recalcula un libro desde sus datos y lista lo que se alteró")
    .argument("<libro>", "libro .xlsx ya liquidado")
    .option(...JSON_FLAG)
    .action(run((review) => review.auditar));

  program
    .command("comparar")
    .description("muestra qué cambia entre dos liquidaciones, y por qué")
    .argument("<a>", CASE_HELP)
    .argument("<b>", `${CASE_HELP}, o un archivo con una tabla publicada`)
    .option(...OUTPUT)
    .option(...JSON_FLAG)
    .action((a: string, b: string, options: object) =>
      run((review) => review.comparar)([a, b], options),
    );

  program
    .command("lecturas")
    .description("mide cuánto cambia el resultado con cada opción")
    .argument("<caso>", CASE_HELP)
    .option(...OUTPUT)
    .option(...JSON_FLAG)
    .action(run((review) => review.lecturas));

  program
    .command("memoria")
    .description("redacta la memoria de cálculo")
    .argument("<caso>", CASE_HELP)
    .requiredOption(...OUTPUT)
    .action(run((review) => review.memoria));
}
