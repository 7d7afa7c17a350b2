import { groupBy } from "../../core/grouping";
import { at } from "../../core/term";
import { listText } from "../../core/wording";
import type { Section } from "../review/report";
import type { Bridge } from "./bridge";
import { waterfallOf } from "./waterfall";

/** A column for each bridge, and the last one drawn. A cause that moves none of them is only named. */
function sectionOf(bridges: readonly Bridge[]): Section {
  const drawn = at(bridges, bridges.length - 1);
  const { title, unit, places, detail } = drawn;
  const lines = drawn.steps.map((step, index) => ({
    step,
    values: bridges.map(({ steps }) => at(steps, index).value),
  }));
  const shown = lines.filter(({ step, values }) => step.kind === "level" || values.some(Boolean));
  const idle = lines.filter((line) => line.step.kind === "cause" && !shown.includes(line));
  const bars = waterfallOf(shown.map(({ step }) => step));
  const isCut = shown.some(({ step }, index) => {
    const { kind, from, to } = at(bars, index);
    return kind === "level" && from === to && step.value !== 0;
  });
  const remarks = [
    "Las causas se atribuyen en este orden y suman exactamente la variación.",
    idle.length > 0 && `Sin efecto: ${listText(idle.map(({ step }) => `«${step.label}»`))}.`,
    isCut && "La escala del gráfico no parte de cero.",
  ];
  return {
    title: `${title} (${unit})`,
    text: remarks.filter(Boolean).join(" "),
    headers: ["Concepto", "Qué mide", ...bridges.map((bridge) => bridge.detail ?? unit)],
    rows: shown.map(({ step, values }) => [step.label, step.definition ?? "", ...values]),
    places,
    waterfall: { header: detail === undefined ? "" : `Cascada en ${detail}`, bars },
  };
}

/** One holder's bridges, as a section for each of their tables. */
export function bridgeSections(bridges: readonly Bridge[]): Section[] {
  return [...groupBy(bridges, ({ table }) => table).values()].map(sectionOf);
}
