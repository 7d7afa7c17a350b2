import { useEffect, useState } from "react";
import type { Workbook } from "../../actions/workbook";
import { UserError } from "../../core/user-error";
import { draftOf, type Draft, type Form } from "../../functions/form/draft";
import { ArgumentError } from "../../procedures/declarations/functions/declaration";
import { noticeOf, type Notice } from "../use-work";

/** Long enough that a figure is not read from the sheet at each key. */
const PAUSE_MS = 250;

interface Preview {
  readonly draft?: Draft;
  readonly problem?: Notice;
}

export function problemOf(error: unknown): Notice {
  return error instanceof ArgumentError || error instanceof UserError
    ? { intent: "warning", title: "Revise los datos", text: error.message }
    : noticeOf(error);
}

/** The answer to the form as it stands, never to an earlier one. No form asks for none. */
export function usePreview(workbook: Workbook, form: Form | undefined): Preview {
  const [latest, setLatest] = useState<Preview & { readonly form: Form }>();
  useEffect(() => {
    if (!form) return;
    let isCurrent = true;
    const show = (preview: Preview): void => {
      if (isCurrent) setLatest({ ...preview, form });
    };
    const timer = setTimeout(() => {
      draftOf(workbook, form).then(
        (draft) => show({ draft }),
        (error: unknown) => show({ problem: problemOf(error) }),
      );
    }, PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [workbook, form]);
  if (!form || !latest) return {};
  const isSame = latest.form.entries === form.entries && latest.form.target === form.target;
  return isSame ? latest : {};
}
