const SPELLINGS: Readonly<Record<string, string>> = {
  area: "área",
  liquidacion: "liquidación",
  instalacion: "instalación",
  compensacion: "compensación",
  auditoria: "auditoría",
  regimen: "régimen",
  maximos: "máximos",
  anio: "año",
  variacion: "variación",
  tension: "tensión",
  ...Object.fromEntries(
    "iea iae iaf ctt cma it mat at mt usd ppm ppb pebp pebf pemp pemf pcspt ptsgt flt coes"
      .split(" ")
      .map((acronym) => [acronym, acronym.toUpperCase()]),
  ),
};

/** A name of `--json` as people read it: "saldo_compensacion" is "Saldo compensación". */
export function resultLabel(name: string): string {
  const text = name
    .split("_")
    .map((word) => SPELLINGS[word] ?? word)
    .join(" ");
  return text.charAt(0).toUpperCase() + text.slice(1);
}
