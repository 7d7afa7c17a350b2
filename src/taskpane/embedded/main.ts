// The pane is loaded and the first workbook read while the browser compiles the spreadsheet, which
// is most of the code.
import { mountPane } from "../mount";
import { fetchHandedFile } from "./handover";
import { readOpened } from "./opened-file";
import "./page.css";

const first = fetchHandedFile().then(readOpened);
// The page tells of a failure, once it is there.
first.catch(() => undefined);
void import("./page").then(({ startPage }) => startPage(first, mountPane));
