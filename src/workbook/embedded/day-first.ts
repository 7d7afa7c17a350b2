import { NumberValueObject } from "@univerjs/preset-sheets-core";

const DAY_FIRST = new Map([
  ["yyyy/mm/dd;@", "dd/mm/yyyy"],
  ["yyyy/mm/dd hh:mm", "dd/mm/yyyy hh:mm"],
]);

const create = NumberValueObject.create.bind(NumberValueObject);

/** DATE, EDATE, TODAY and NOW give their result a format with the year first, whatever the locale. */
export function putDayFirst(): void {
  NumberValueObject.create = (value, pattern) =>
    create(value, pattern && (DAY_FIRST.get(pattern) ?? pattern));
}
