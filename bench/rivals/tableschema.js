// Frictionless, casting each cell of a Formato 1 to its type and nothing more. Prints the number of rows.
const { closeSync, openSync, readSync } = require("node:fs");
const { Table } = require("tableschema");

const TYPES =
  "string integer string string string number string string integer integer string number number string";

function headersOf(file) {
  const [descriptor, start] = [openSync(file, "r"), Buffer.alloc(1000)];
  readSync(descriptor, start);
  closeSync(descriptor);
  return start.toString().split(/\r?\n/)[0].split(",");
}

async function main(file) {
  const fields = headersOf(file).map((name, index) => ({ name, type: TYPES.split(" ")[index] }));
  const table = await Table.load(file, { schema: { fields }, delimiter: "," });
  let rows = 0;
  const stream = await table.iter({ stream: true });
  stream.on("data", () => (rows += 1)).on("end", () => console.log(rows));
}

main(process.argv[2]);
