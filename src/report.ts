export { type ReportOptions, toCsv, toHtml, toJson, toSvg, toText, toTsv } from "@me/report/library";
