/** What a cuadro does not print, and its resolution may not either. */
export const QUESTIONS = {
  resolution: { flag: "numero", label: "Número de la resolución", example: "060-2017" },
  from: { flag: "desde", label: "Rige desde", example: "dd/mm/aaaa" },
  to: { flag: "hasta", label: "Rige hasta", example: "dd/mm/aaaa" },
} as const;
