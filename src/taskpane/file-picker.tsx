import type { ChangeEvent, ReactElement, Ref } from "react";

interface Props {
  readonly ref: Ref<HTMLInputElement>;
  readonly label: string;
  /** For one document, rather than data files. */
  readonly isSingleText?: boolean;
  readonly onPick: (files: [File, ...File[]]) => void;
}

/** A hidden input for data files, which a button opens through `ref`. */
export function FilePicker({ ref, label, isSingleText, onPick }: Props): ReactElement {
  const onChange = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    const [first, ...others] = Array.from(target.files ?? []);
    // Or choosing the same file again, once mended, would be no change.
    target.value = "";
    if (first) onPick([first, ...others]);
  };
  return (
    <input
      ref={ref}
      type="file"
      multiple={!isSingleText}
      hidden
      accept={isSingleText ? ".txt,.md" : ".csv,.txt,.tsv,.xlsx,.xlsm,.xls,.json,.html,.htm"}
      aria-label={label}
      onChange={onChange}
    />
  );
}
