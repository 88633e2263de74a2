import { expose } from "comlink";
import { AnalysisJob } from "./analysis-job";
import { webThreads } from "./threads/web-threads";

expose(new AnalysisJob(webThreads()));
