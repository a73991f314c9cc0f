import { redact } from "../../../src/packages/index";
import { catalogue } from "../../../src/support/errors";

export const TOKEN_VARIABLE = "STUDLESS_REGISTRY_IMPORT_TOKEN";

export const importError = catalogue({
  "not-an-index": (index: string) => ({
    message: `${redact(index)} has no config.json`,
    hint: "Name the root folder of a Wally index, or its git URL",
  }),
  "no-archive-folder": (folder: string) => ({
    message: `There is no folder ${folder}`,
    hint: "Pass `--archives` a folder that holds SCOPE/NAME/VERSION.zip",
  }),
  "no-import-api": (index: string) => ({
    message: `The config.json of ${redact(index)} has no URL under \`api\``,
    hint: "Pass `--api URL`, `--archives DIR` or `--no-archives`",
  }),
  "import-refused": (api: string, answer: string) => ({
    message: `${redact(api)} refuses downloads (${answer})`,
    hint: `Set ${TOKEN_VARIABLE} to a token that may read, and run this again. It resumes`,
  }),
});
