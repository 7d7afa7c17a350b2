import Facturacion from "../../../examples/formatos/sgt/Facturacion.csv";

export const FORMATS_EXAMPLE = { Facturacion };
