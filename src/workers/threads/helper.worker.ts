import { expose } from "comlink";
import { HelperJob } from "./helper-job";

expose(new HelperJob());
