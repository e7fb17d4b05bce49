/** The part of jsfive that we use. It ships no types. */
declare module "jsfive" {
  export interface ObjectHeader {
    readonly offset: number;
    readonly is_dataset: boolean;
    readonly shape: number[];
    readonly chunks: number[] | null;
    readonly dtype: unknown;
    find_msg_type(type: number): Map<string, number>[];
    unpack_attribute(offset: number): [name: string, value: unknown];
    _attr_value(type: unknown, buffer: ArrayBuffer, count: number, offset: number): unknown[];
    get_links(): Record<string, number>;
    get_data(): (number | bigint | undefined)[];
  }

  export class File {
    constructor(buffer: ArrayBuffer);
    readonly _dataobjects: ObjectHeader;
  }

  export const Filters: Map<number, (packed: ArrayBuffer, width: number) => ArrayBuffer>;
}
