// The build compiles everything twice, and for the Quad module reads "./quad" here.
export * from "./double";
