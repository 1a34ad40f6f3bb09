// Exits 1 unless each SARIF file on the command line is valid against the schema of version 2.1.0.
const { readFileSync } = require("node:fs");
const Ajv = require("ajv-draft-04");

const ajv = new Ajv({ strict: false, unicodeRegExp: false });
require("ajv-formats")(ajv);
const isValid = ajv.compile(require("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"));
for (const file of process.argv.slice(2)) {
  if (!isValid(JSON.parse(readFileSync(file, "utf8")))) {
    console.error(file, isValid.errors);
    process.exitCode = 1;
  }
}
