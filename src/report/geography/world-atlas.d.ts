// Declared by name, or the compiler would read megabytes of coordinates to infer their types.
declare module "world-atlas/countries-50m.json" {
  import type { mesh } from "topojson-client";

  const atlas: Parameters<typeof mesh>[0];
  export default atlas;
}

declare module "world-atlas/countries-10m.json" {
  export { default } from "world-atlas/countries-50m.json";
}
