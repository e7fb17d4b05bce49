export * from "@me/analysis";
