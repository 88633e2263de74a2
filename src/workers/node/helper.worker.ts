import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { HelperJob } from "../threads/helper-job";

if (parentPort) expose(new HelperJob(), nodeEndpoint(parentPort));
