import Tabla1 from "../../../examples/formatos/084-2018/Tabla1.csv";
import Tabla3 from "../../../examples/formatos/084-2018/Tabla3.csv";
import Tabla4 from "../../../examples/formatos/084-2018/Tabla4.csv";
import Tabla5 from "../../../examples/formatos/084-2018/Tabla5.csv";

export const FORMATS_EXAMPLE = { Tabla1, Tabla3, Tabla4, Tabla5 };
