import type { Command } from "commander";

// Commander speaks English and has no translations, so its few phrases are replaced here.
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/^Usage:/m, "Uso:"],
  [/^Arguments:/m, "Argumentos:"],
  [/^Options:/m, "Opciones:"],
  [/^Commands:/m, "Comandos:"],
  [/\[options\]/g, "[opciones]"],
  [/\[command\]/g, "[comando]"],
  [/error: unknown command (.*)/, "No existe el comando $1."],
  [/error: unknown option (.*)/, "No existe la opción $1."],
  [/error: missing required argument (.*)/, "Falta el argumento $1."],
  [/error: required option (.*) not specified/, "Falta la opción $1."],
  [/error: option (.*) argument missing/, "Falta el valor de la opción $1."],
  [
    /error: too many arguments.*/,
    "Sobran argumentos. Si una ruta tiene espacios, escríbala entre comillas.",
  ],
  [/\(Did you mean (?:one of )?(.*)\?\)/, "¿Quiso decir $1?"],
];

function translate(text: string): string {
  return PHRASES.reduce((result, [english, spanish]) => result.replace(english, spanish), text);
}

export function inSpanish(program: Command): Command {
  return program
    .configureOutput({
      writeOut: (text) => process.stdout.write(translate(text)),
      writeErr: (text) => process.stderr.write(translate(text)),
    })
    .helpOption("-h, --help", "muestra esta ayuda")
    .helpCommand("help [comando]", "muestra la ayuda de un comando")
    .showHelpAfterError("Use --help para ver la ayuda.");
}
