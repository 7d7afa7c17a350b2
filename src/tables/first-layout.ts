/** The fields that the tables common to all procedures had in layout 1, for the fingerprint. */
export const COMMON_FIRST_TABLES: Readonly<Record<string, string>> = {
  Empresas: "code name",
  Barras: "code name",
  Sistemas: "code name",
  UsuariosLibres: "code name",
  Tolerancias: "name value",
};
