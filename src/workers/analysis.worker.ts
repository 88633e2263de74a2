import { expose } from "comlink";
import { AnalysisJob } from "./analysis-job";

expose(new AnalysisJob());
