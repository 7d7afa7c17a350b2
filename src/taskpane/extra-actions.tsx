import { Checkbox } from "@fluentui/react-components";
import { Fragment, useState, type ReactElement } from "react";
import type { Workbook } from "../actions/workbook";
import { EXTRA_ACTIONS } from "../procedures/catalog";
import type { Procedure } from "../procedures/declarations/procedure";
import type { TableDefinition } from "../tables/table";
import { actionJob } from "./jobs";
import type { Jobs } from "./use-jobs";

interface Props {
  readonly workbook: Workbook;
  readonly chosen: Procedure | TableDefinition;
  readonly button: Jobs["button"];
}

/** The buttons that the norms offer for the chosen procedure or table. */
export function ExtraActions({ workbook, chosen, button }: Props): ReactElement {
  const [ticked, setTicked] = useState<Readonly<Record<string, boolean>>>({});
  const offered = EXTRA_ACTIONS.filter(({ offeredWith }) => offeredWith.includes(chosen));
  return (
    <>
      {offered.map((action) => {
        const isTicked = ticked[action.label] ?? false;
        return (
          <Fragment key={action.label}>
            {button(action.label, (task) => actionJob(workbook, action, isTicked, task))}
            {action.option && (
              <Checkbox
                label={action.option.label}
                checked={isTicked}
                onChange={(_, { checked }) =>
                  setTicked({ ...ticked, [action.label]: checked === true })
                }
              />
            )}
          </Fragment>
        );
      })}
    </>
  );
}
