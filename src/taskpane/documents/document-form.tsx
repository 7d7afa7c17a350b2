import { Button, Field, Input, makeStyles, Textarea, tokens } from "@fluentui/react-components";
import { useRef, useState, type ReactElement, type Ref } from "react";
import { countText } from "../../core/wording";
import type { Answers, Question, Reading } from "../../procedures/declarations/document-reader";
import { countRows } from "../../sheets/template";
import { FilePicker } from "../file-picker";
import { ButtonRow, More } from "../step";
import { FoundParts } from "./found-parts";

export interface Draft {
  readonly text: string;
  readonly answers: Answers;
}

interface Props {
  readonly box: Ref<HTMLTextAreaElement>;
  readonly questions: readonly Question[];
  /** What `reading` was made from. */
  readonly draft: Draft;
  readonly reading?: Reading;
  readonly onRead: (draft: Draft, file?: File) => void;
  readonly onLoad: () => void;
}

const useStyles = makeStyles({
  form: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: tokens.spacingVerticalS },
  text: { whiteSpace: "pre", fontSize: tokens.fontSizeBase200 },
});

export function DocumentForm({
  box,
  questions,
  draft,
  reading,
  onRead,
  onLoad,
}: Props): ReactElement {
  const styles = useStyles();
  const picker = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState(draft);
  const asked = questions.filter(
    (question) => reading?.unanswered.includes(question) || draft.answers[question.flag],
  );
  const others = questions.filter((question) => !asked.includes(question));
  const rows = countRows(reading?.additions ?? []);
  const canLoad = rows > 0 && typed === draft;
  const isPartial = reading?.found.some(({ hasErrors }) => hasErrors);
  const field = ({ flag, label, example }: Question): ReactElement => (
    <Field key={flag} label={label}>
      <Input
        value={typed.answers[flag] ?? ""}
        placeholder={example}
        onChange={(_, { value }) =>
          setTyped({ ...typed, answers: { ...typed.answers, [flag]: value } })
        }
      />
    </Field>
  );
  return (
    <div className={styles.form}>
      {reading && <FoundParts reading={reading} />}
      {asked.map(field)}
      {canLoad && (
        <Button appearance="primary" onClick={onLoad}>
          Cargar {countText(rows, "fila")}
          {isPartial && " sin errores"}
        </Button>
      )}
      <Field label="Texto">
        <Textarea
          ref={box}
          textarea={{ className: styles.text, wrap: "off", spellCheck: false }}
          rows={6}
          resize="vertical"
          value={typed.text}
          onChange={(_, { value }) => setTyped({ ...typed, text: value })}
        />
      </Field>
      {reading && others.length > 0 && (
        <More label="Corregir los datos leídos">{others.map(field)}</More>
      )}
      <FilePicker
        ref={picker}
        label="Archivo de texto"
        onPick={([file]) => onRead(typed, file)}
        isSingleText
      />
      <ButtonRow>
        <Button
          appearance={canLoad ? undefined : "primary"}
          disabled={typed.text.trim() === ""}
          onClick={() => onRead(typed)}
        >
          {reading ? "Volver a leer" : "Leer el texto"}
        </Button>
        <Button onClick={() => picker.current?.click()}>Abrir un .txt</Button>
      </ButtonRow>
    </div>
  );
}
