// Node for Windows cannot use the pipes and files that Wine inherits from Linux. So this starts a line of cmd.exe with
// pipes of Windows's own. The file that it is given holds the request, and afterwards the outcome.
const { spawnSync } = require("node:child_process");
const { readFileSync, writeFileSync } = require("node:fs");
const { dirname } = require("node:path");

const file = process.argv[2];
const { line, variables } = JSON.parse(readFileSync(file, "utf8"));
Object.assign(process.env, variables, { PATH: `${dirname(process.execPath)};${process.env.PATH}` });
const { status, stdout, stderr, error } = spawnSync(line, { shell: true, maxBuffer: 1 << 28 });
if (error) throw error;
writeFileSync(file, JSON.stringify({ status, stdout: stdout.toString("base64"), stderr: stderr.toString() }));
