import { writeFileSync } from "node:fs";
import { REFERENCE_PAGES } from "./reference";

for (const [file, text] of Object.entries(REFERENCE_PAGES)) writeFileSync(file, text);
