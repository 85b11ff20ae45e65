import { startExplorer } from "./explorer/explorer.js";
import { startFileTool } from "./file/file-tool.js";

startFileTool();
startExplorer();
