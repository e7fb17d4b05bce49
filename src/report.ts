export { type ReportOptions, toCsv, toHtml, toJson, toSvg, toText, toTsv, toXlsx } from "@me/report/library";
