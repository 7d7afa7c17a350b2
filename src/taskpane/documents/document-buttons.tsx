import type { ReactElement } from "react";
import type { Workbook } from "../../actions/workbook";
import { DOCUMENT_READERS } from "../../procedures/catalog";
import type { Procedure } from "../../procedures/declarations/procedure";
import type { Jobs } from "../use-jobs";

interface Props {
  readonly workbook: Workbook;
  readonly procedure: Procedure;
  readonly jobs: Pick<Jobs, "button" | "start">;
}

/** A button for each published text that the chosen procedure can take its tables from. */
export function DocumentButtons({ workbook, procedure, jobs }: Props): ReactElement {
  const { button, start } = jobs;
  return (
    <>
      {DOCUMENT_READERS.filter(({ offeredWith }) => offeredWith.includes(procedure)).map((reader) =>
        button(reader.label, async () =>
          (await import("./document-jobs")).askForDocument({ workbook, reader, start }),
        ),
      )}
    </>
  );
}
