import { UserError } from "../../core/user-error";

/** Webpack fetches the files of every `import()` through it, and tries again at the next one. */
declare let __webpack_chunk_load__: (id: string) => Promise<unknown>;

// Files are named by their content, so a pane left open while a release is published asks for
// names that are gone. Closing the pane does not restart a shared runtime; closing the workbook does.
const NOT_FETCHED =
  "No se pudo descargar una parte de Liquida. Revise su conexión y vuelva a intentarlo. Si sigue fallando, puede haber una versión nueva: guarde el libro, ciérrelo y vuelva a abrirlo.";

/** Puts into words any later failure to fetch a part of the add-in. */
export function explainChunkErrors(): void {
  const load = __webpack_chunk_load__;
  __webpack_chunk_load__ = (id) =>
    load(id).catch((cause: unknown) => {
      throw new UserError(NOT_FETCHED, { cause });
    });
}
