import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** For each of the server's processes, so that a query which multiplies fails and harms nothing. */
const MEMORY_CAP_KB = 1_000_000;
const DEBIAN = "/usr/lib/postgresql";

export interface Postgres {
  /** What the statements print. */
  run: (sql: string) => string;
  stop: () => Promise<void>;
}

/** Debian keeps the server off the PATH. */
function program(name: string): string {
  if (!existsSync(DEBIAN)) return name;
  return join(DEBIAN, String(Math.max(...readdirSync(DEBIAN).map(Number))), "bin", name);
}

/** PostgreSQL refuses to run as root. */
function owner(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const [uid, gid] = ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "nobody"])));
  return { uid, gid };
}

/** A server of its own in a temporary folder, reached only by a socket in that folder. */
export async function startPostgres(): Promise<Postgres> {
  const folder = mkdtempSync(join(tmpdir(), "cluster-analysis-"));
  const user = owner();
  if (user) chownSync(folder, user.uid, user.gid);
  // Without the PG variables, which could name another server.
  const options = { ...user, cwd: folder, env: { PATH: process.env.PATH } };
  const remove = () => rmSync(folder, { recursive: true });
  try {
    const flags = ["-D", "data", "-U", "test", "-A", "trust", "-E", "UTF8", "--locale=C.UTF-8"];
    execFileSync(program("initdb"), [...flags, "--no-sync"], { ...options, stdio: "pipe" });
  } catch (error) {
    remove();
    throw error;
  }

  const settings = ["listen_addresses=", "fsync=off", "lc_messages=C"];
  const capped = ["-c", `ulimit -v ${MEMORY_CAP_KB} && exec "$@"`, "sh", program("postgres")];
  const flags = ["-D", "data", "-k", folder, ...settings.flatMap((one) => ["-c", one])];
  const server = spawn("sh", [...capped, ...flags], { ...options, stdio: "pipe" });
  const ended = once(server, "close").finally(remove);
  let log = "";
  await new Promise<void>((resolve, reject) => {
    server.stderr.on("data", (chunk) => {
      log += chunk;
      if (log.includes("ready to accept connections")) resolve();
    });
    void ended.then(() => reject(new Error(`PostgreSQL did not start: ${log}`)));
  });

  const client = ["-XqAt", "-v", "ON_ERROR_STOP=1", "-h", folder, "-U", "test", "postgres"];
  return {
    // A failed query's text in the log would fill the pipe, which nothing reads meanwhile.
    run: (sql) =>
      execFileSync(program("psql"), client, {
        ...options,
        input: `SET client_encoding = UTF8; SET log_min_error_statement = panic; ${sql}`,
        encoding: "utf8",
        // At the memory cap, the server may hang rather than fail.
        timeout: 60_000,
        stdio: "pipe",
      }),
    async stop() {
      server.kill("SIGQUIT");
      await ended;
    },
  };
}
