import { DECLARATION, RELATIONS_NAMESPACE, tag } from "./xml";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const DRAWING_TYPES: Readonly<Record<string, string>> = {
  drawing: "application/vnd.openxmlformats-officedocument.drawing",
  chart: "application/vnd.openxmlformats-officedocument.drawingml.chart",
};
const RELATIONS_TYPE = "application/vnd.openxmlformats-package.relationships+xml";

export interface Part {
  /** Relative to the folder of whatever points at it. */
  readonly path: string;
  /** The last word of both its relation's type and its content type. */
  readonly kind: string;
}

export function relationsXml(parts: readonly Part[]): string {
  const relations = parts.map(({ path, kind }, index) =>
    tag("Relationship", {
      Id: `rId${index + 1}`,
      Type: `${RELATIONS_NAMESPACE}/${kind}`,
      Target: path,
    }),
  );
  return (
    DECLARATION + tag("Relationships", { xmlns: `${PACKAGE}/relationships` }, relations.join(""))
  );
}

/** `parts` are the workbook's, under `xl/`. */
export function contentTypesXml(parts: readonly Part[]): string {
  const overrides = [{ path: "workbook.xml", kind: "sheet.main" }, ...parts].map(({ path, kind }) =>
    tag("Override", {
      PartName: `/xl/${path}`,
      ContentType: `${DRAWING_TYPES[kind] ?? `${OFFICE_TYPE}.${kind}`}+xml`,
    }),
  );
  const types = tag(
    "Types",
    { xmlns: `${PACKAGE}/content-types` },
    tag("Default", { Extension: "rels", ContentType: RELATIONS_TYPE }),
    tag("Default", { Extension: "xml", ContentType: "application/xml" }),
    overrides.join(""),
  );
  return DECLARATION + types;
}
