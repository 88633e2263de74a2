// Methods are handed these, and do not import them. So the pane, which reads the methods'
// definitions but never fits, loads none of the kernels.
export { chooseLandmarks } from "./density/choose-landmarks";
export { cutDensityTree } from "./density/cut";
export { growDensityTree, mostDensityRows } from "./density/density-tree";
export { bisectingSearch } from "./methods/bisecting";
export { gridSearch } from "./methods/grid";
export { miniBatchSearch } from "./methods/mini-batch";
export { somSearch } from "./methods/som";
export { flooredColumns, smallComponents } from "./mixture/guards";
export { likeliest, probabilitiesOf } from "./mixture/probabilities";
export { searchMixtures } from "./mixture/search";
export { measureVariables } from "./mixture/variables";
export { classicSearch } from "./search/classic";
export { averageLinks, centroidLinks, completeLinks } from "./trees/by-matrix";
export { singleLinks } from "./trees/single";
export { wardLinks } from "./trees/ward";
export { straysAmong } from "./refine/balance/strays";
