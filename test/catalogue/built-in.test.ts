import { join } from "node:path";
import { ROOT } from "../support/files.js";
import { declareFolder } from "./declare.js";

await declareFolder(join(ROOT, "generated"), {});
