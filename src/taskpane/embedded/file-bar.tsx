import {
  Button,
  FluentProvider,
  makeStyles,
  Spinner,
  Text,
  tokens,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import { DocumentAddRegular, FolderOpenRegular, SaveRegular } from "@fluentui/react-icons";
import {
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ChangeEvent,
  type ReactElement,
} from "react";
import { darkScheme } from "../dark-scheme";
import type { Desk } from "./desk";
import { DiscardDialog } from "./discard-dialog";
import { FileNoticeBar } from "./file-notice";
import type { CopyState } from "./keeper";
import { onShortcut } from "./keyboard";
import { RecoveryOffer } from "./recovery-offer";
import { useFiles } from "./use-files";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    alignItems: "center",
    gap: tokens.spacingHorizontalXS,
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  brand: { color: tokens.colorBrandForeground1, marginRight: tokens.spacingHorizontalM },
  name: { color: tokens.colorNeutralForeground3, marginInline: tokens.spacingHorizontalM },
});

const COPY_TEXTS: Readonly<Record<CopyState, string>> = {
  none: "",
  kept: "Copia de recuperación en este navegador",
  failed: "No se pudo dejar una copia de recuperación: use Guardar",
};

interface Props {
  readonly desk: Desk;
  readonly opening: Promise<readonly string[]>;
}

export function FileBar({ desk, opening }: Props): ReactElement {
  const styles = useStyles();
  const files = useFiles(desk, opening);
  const [copy, setCopy] = useState<CopyState>("none");
  useEffect(() => desk.watchCopy(setCopy), [desk]);
  useEffect(() => onShortcut("s", () => files.busy ?? files.save()));
  const picker = useRef<HTMLInputElement>(null);
  const [toConfirm, setToConfirm] = useState<{ readonly proceed: () => void }>();
  const isDark = useSyncExternalStore(darkScheme.subscribe, darkScheme.isOn);
  const isUnsaved = useSyncExternalStore(desk.changes.subscribe, desk.changes.areUnsaved);
  const caption = `${desk.fileName}${isUnsaved ? " · sin guardar" : ""}`;
  useEffect(() => {
    document.title = caption ? `${caption} · Liquida` : "Liquida";
  }, [caption]);

  const replace = (proceed: () => void): void =>
    desk.hasUnsavedWork() ? setToConfirm({ proceed }) : proceed();
  const onPick = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    const file = target.files?.[0];
    // Otherwise picking the same file again would not count as a change.
    target.value = "";
    if (file) replace(() => files.open(file));
  };
  const look = { appearance: "subtle", disabled: files.busy !== undefined } as const;

  return (
    <FluentProvider theme={isDark ? webDarkTheme : webLightTheme}>
      <div className={styles.bar}>
        <Text size={400} weight="semibold" className={styles.brand}>
          Liquida
        </Text>
        <Button {...look} icon={<FolderOpenRegular />} onClick={() => picker.current?.click()}>
          Abrir
        </Button>
        <Button {...look} icon={<SaveRegular />} onClick={files.save}>
          Guardar
        </Button>
        <Button {...look} icon={<DocumentAddRegular />} onClick={() => replace(files.openNew)}>
          Nuevo
        </Button>
        <input ref={picker} type="file" accept=".xlsx,.xlsm,.xls" hidden onChange={onPick} />
        <Text truncate wrap={false} className={styles.name}>
          {caption}
        </Text>
        <Text size={200} truncate wrap={false} className={styles.name}>
          {COPY_TEXTS[copy]}
        </Text>
        {files.busy && <Spinner size="extra-tiny" label={files.busy} />}
      </div>
      <RecoveryOffer
        isBusy={look.disabled}
        onRecover={(work, done) =>
          replace(() => {
            files.recover(work);
            done();
          })
        }
      />
      {files.notice && <FileNoticeBar notice={files.notice} onDismiss={files.dismiss} />}
      {toConfirm && (
        <DiscardDialog
          fileName={desk.fileName}
          onCancel={() => setToConfirm(undefined)}
          onDiscard={() => {
            setToConfirm(undefined);
            toConfirm.proceed();
          }}
        />
      )}
    </FluentProvider>
  );
}
