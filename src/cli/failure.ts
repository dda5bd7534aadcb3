import { createRequire } from "node:module";

/** Something that the person at the terminal can mend. Its message is all that is shown. */
export class Failure extends Error {
  override name = "Failure";
}

const SYSTEM_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of that path is not a folder",
  EEXIST: "a file is in the way",
  EISDIR: "that is a folder, not a file",
  EACCES: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EADDRINUSE: "another program is using that port. Stop it, or set DOORSHEET_PORT",
  EADDRNOTAVAIL: "this machine has no such address. Check DOORSHEET_HOST",
};

/** Puts `subject`, such as a file's name, before each line of whatever error `work` ends in. */
export function about<Result>(subject: string, work: () => Result): Result {
  const fail = (error: unknown): never => {
    if (error instanceof Failure) throw error;
    throw new Failure(
      messageOf(error).replace(/^/gm, () => `${subject}: `),
      { cause: error },
    );
  };
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(fail) as Result) : result;
  } catch (error) {
    return fail(error);
  }
}

/** SQLite's binding was compiled for another Node, or never, since npm did not run its install script. */
const BINDING_FAULT = /better_sqlite3\.node/;

function bindingAdvice({ message }: Error): string {
  const [folder] = createRequire(import.meta.url)
    .resolve("better-sqlite3")
    .split(/[\\/]node_modules[\\/]better-sqlite3[\\/]/);
  const approve = message.includes("Could not locate") ? "`npm approve-scripts better-sqlite3` and " : "";
  return `SQLite is not built for Node ${process.versions.node}. Run ${approve}\`npm rebuild better-sqlite3\` in ${folder}.`;
}

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (BINDING_FAULT.test(error.message)) return bindingAdvice(error);
  return ("code" in error && SYSTEM_FAULTS[String(error.code)]) || error.message;
}
